package io.congruence.formats.members;

import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The middles of bands such as 25-29 in a column of ages or of service. An open band is as wide as the one beside it. */
final class Bands {
    private static final int MOST_LABELS = 1000;

    private Bands() {}

    /** By label; empty if the column has no band. Says how they are read. */
    static Map<String, Double> middles(String file, Cells cells, NumberColumn numbers, Problems problems) {
        Map<String, Optional<Span>> labels = new LinkedHashMap<>();
        for (int row = 0; row < cells.size() && labels.size() < MOST_LABELS; row++) {
            if (Double.isNaN(numbers.value(row)) && !cells.isNoValue(row)) {
                labels.computeIfAbsent(cells.text(row), Span::of);
            }
        }
        List<Span> closed = labels.values().stream()
                .flatMap(Optional::stream)
                .filter(span -> !span.isOpen() && !span.isPoint())
                .toList();
        // Where bands share their ends, as 20-25 and 25-30 do, each stops short of its last figure.
        boolean shared = closed.stream().anyMatch(one -> closed.stream().anyMatch(other -> other.from() == one.to()));
        Map<String, Double> middles = new HashMap<>();
        StringJoiner open = new StringJoiner(", ", "; ", "").setEmptyValue("");
        labels.forEach((label, read) -> read.filter(span -> !span.isPoint()).ifPresent(span -> {
            double width = closed.stream()
                    .min(Comparator.comparingDouble(other -> Math.abs(other.from() + other.to() - 2 * span.bound())))
                    .map(other -> other.to() - other.from())
                    .orElse(0.0);
            double to =
                    Double.isInfinite(span.to()) ? span.from() + width : span.to() + (shared && span.isOpen() ? 1 : 0);
            double from = Double.isInfinite(span.from())
                    ? (cells.name().equals(Column.SERVICE.word()) ? 0 : Math.max(0, to - width))
                    : span.from();
            middles.put(label, (from + to) / 2);
            if (span.isOpen()) {
                open.add(Words.quoted(label) + " at " + Numbers.plain((from + to) / 2));
            }
        }));
        if (!middles.isEmpty()) {
            cells.readAs("bands, at their middles" + open);
            problems.warn(new Problem(file, 0, cells.name(), "bands are read at their middles" + open));
        }
        return middles;
    }
}
