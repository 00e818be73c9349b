package io.congruence.formats.tables;

import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the rows or the columns of a plain table are counted by, with the headers that say so. */
enum Axis {
    AGE(
            "Age",
            "(attained ?|exact )?(age|alter|ages)( ?atteint| group| band| (last|nearest)( birthday)?)?( ?\\(?([xy]|(in )?years)\\)?)?|[xy]|age ?[/\\\\] ?(year|annee)"),
    DURATION(
            "Duration",
            "((completed )?years? of )?(credited )?service( years| ?\\(years\\))?|duration|yos|annees? de service|anciennete|dienstjahre?"),
    YEAR(
            "Year",
            "(calendar |birth )?year|year of birth|cohort|period|time( ?period)?|annee( de naissance)?|generation|(kalender|geburts)?jahr|jahrgang|year ?[/\\\\] ?age");

    /** The keys that a label stands for, and whether it goes on beyond them. */
    record Keys(List<Integer> each, boolean openBelow, boolean openAbove) {
        int first() {
            return each.get(0);
        }

        int last() {
            return each.get(each.size() - 1);
        }
    }

    /** No band of ages or of service is wider. */
    static final int OLDEST = 150;

    final String word;
    private final Pattern headers;

    Axis(String word, String headers) {
        this.word = word;
        this.headers = Pattern.compile(headers);
    }

    boolean heads(String header) {
        return header.length() < 40
                && headers.matcher(Words.folded(header).replace('_', ' ')).matches();
    }

    OptionalInt in(Row header) {
        return IntStream.range(0, header.width())
                .filter(column -> heads(header.cell(column)))
                .findFirst();
    }

    /** Whether a cell is a key of this axis: a year such as 2034+, or else an age or a band of ages. */
    boolean holds(String label) {
        return whole(label)
                .filter(span -> this == YEAR
                        ? span.bound() >= 1000 && (span.isPoint() || span.isOpen())
                        : span.bound() <= OLDEST)
                .isPresent();
    }

    private static Optional<Span> whole(String label) {
        return Span.of(label)
                .filter(span -> span.bound() % 1 == 0
                        && (span.isOpen() || (span.to() % 1 == 0 && span.to() - span.from() <= OLDEST)));
    }

    /** The keys that a label stands for: each year of a band, and the end that an open band gives. Service "under 3" is 0, 1 and 2. Throws {@link BadInput}. */
    Keys keys(String label, String file, int line) {
        Optional<Span> read = Cells.isNumber(label) ? Optional.empty() : whole(label);
        if (read.isEmpty()) {
            return new Keys(List.of(TableFile.key(file, line, label)), false, false);
        }
        Span span = read.get();
        int from = this == DURATION && Double.isInfinite(span.from()) && span.to() <= OLDEST ? 0 : (int) span.bound();
        int to = Double.isInfinite(span.to()) ? from : Math.max(from, (int) span.to());
        return new Keys(
                IntStream.rangeClosed(from, to).boxed().toList(),
                Double.isInfinite(span.from()),
                Double.isInfinite(span.to()));
    }
}
