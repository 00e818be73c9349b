package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions.DecimalMark;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of numbers, all read with one decimal mark. */
public final class NumberColumn {
    /** What a column's numbers are, which helps to decide whether the comma in 1,234 marks decimals or thousands. */
    public enum Kind {
        /** Money, which does not have three decimals. */
        AMOUNT,
        /** Years or anything else that never reaches a thousand. */
        SMALL,
        /** A rate: below a thousand, and perhaps followed by a sign for percent or per mille. */
        RATE,
        /** A head count, which may have a fraction. */
        COUNT,
        /** A number of any size and precision, perhaps with a sign for percent or per mille. */
        ANY,
        /** Like {@link #SMALL}, and perhaps written with units of time: 6M, or 71 yrs 4 mos. */
        YEARS
    }

    /** More than the days in a life, so a column with more different texts holds something else. */
    private static final int MOST_LABELS = 100_000;

    private final Cells cells;
    private final Kind kind;
    private final NumberText reader;

    private @Nullable CandidateReadings<DecimalMark> candidates;
    private final Optional<DecimalMark> proven;
    private DecimalMark mark;
    private double[] values = {};
    private String reason = "";

    private NumberColumn(Cells cells, Kind kind, Conventions conventions) {
        this.cells = cells;
        this.kind = kind;
        reader = new NumberText(kind == Kind.RATE || kind == Kind.ANY);
        Optional<DecimalMark> stated = conventions.decimal(cells.name());
        candidates = new CandidateReadings<>(
                cells, stated.map(List::of).orElse(List.of(DecimalMark.values())), reader::read);

        mark = candidates.best().get(0);
        proven = Optional.of(mark)
                .filter(unused -> stated.isEmpty())
                .filter(unused -> Objects.requireNonNull(candidates).best().size() == 1);
        stated.ifPresent(unused -> reason = ", as " + conventions.setting("decimal") + " says");
    }

    /**
     * Reads a table's numeric columns together, so that one column's decimal mark can settle another's. A column that
     * stays ambiguous is reported, and left out of the result.
     */
    public static Map<Cells, NumberColumn> read(
            Sheet sheet, Map<Cells, Kind> columns, Conventions conventions, Problems problems) {
        Map<Cells, NumberColumn> read = new LinkedHashMap<>();
        columns.forEach((cells, kind) -> read.put(cells, new NumberColumn(cells, kind, conventions)));
        Set<DecimalMark> hints = new HashSet<>(sheet.isCommaSeparated() ? Set.of(DecimalMark.POINT) : Set.of());
        read.values().forEach(column -> column.proven.ifPresent(hints::add));
        read.values()
                .removeIf(column -> problems.attempt(() -> column.decide(sheet, hints, conventions, problems))
                        .isEmpty());
        return read;
    }

    private NumberColumn decide(Sheet sheet, Set<DecimalMark> hints, Conventions conventions, Problems problems) {
        CandidateReadings<DecimalMark> readings = Objects.requireNonNull(candidates);
        candidates = null;
        int[] disputed = readings.disputed().toArray();
        if (disputed.length > 0) {
            String text = Words.quoted(cells.text(disputed[0]));
            Function<String, Problem> problem =
                    message -> new Problem(sheet.fileName(), cells.line(disputed[0]), cells.name(), message);
            Set<DecimalMark> asFraction = Arrays.stream(disputed)
                    .mapToObj(row -> cells.text(row).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)
                    .collect(Collectors.toSet());
            boolean small = kind == Kind.SMALL || kind == Kind.RATE || kind == Kind.YEARS;
            Set<DecimalMark> left = small ? asFraction : hints;
            if (left.size() != 1 || asFraction.size() > 1 || (kind == Kind.AMOUNT && asFraction.equals(left))) {
                throw new BadInput(List.of(
                        problem.apply(text + " could have decimals or thousands, and no value of the column tells; set "
                                + conventions.setting("decimal") + " to point or comma")));
            }
            mark = left.iterator().next();
            if (!small) {
                problems.warn(problem.apply(text + " is read as " + Numbers.plain(readings.values(mark)[disputed[0]])
                        + ", like the rest of the file; " + conventions.setting("decimal") + " decides"));
            }
        }
        readings.witness(mark).ifPresent(row -> reason = ", as line " + cells.line(row) + " has");
        values = readings.values(mark);
        if (!form().isEmpty()) {
            cells.readAs(form());
        }
        if (kind == Kind.YEARS) {
            readDurations();
        } else if ((kind == Kind.RATE || kind == Kind.ANY)
                && IntStream.range(0, values.length).anyMatch(cells::isSigned)) {
            cells.readAs("percent or per mille, as its cells show");
        }
        Set<String> currencies = new TreeSet<>(reader.currencies());
        if (currencies.contains("USD") || currencies.contains("CAD")) {
            currencies.remove("$");
        }
        if (currencies.size() > 1) {
            throw new BadInput(List.of(new Problem(
                    sheet.fileName(),
                    0,
                    cells.name(),
                    "the column mixes " + String.join(" and ", currencies) + "; give all amounts in one currency")));
        }
        return this;
    }

    private void readDurations() {
        Map<String, Double> known = new HashMap<>();
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row]) && !cells.isNoValue(row) && known.size() < MOST_LABELS) {
                values[row] = known.computeIfAbsent(
                        cells.text(row),
                        text -> Span.of(text)
                                .filter(span -> span.isPoint() && !Cells.isNumber(text))
                                .map(Span::from)
                                .orElse(Double.NaN));
            }
        }
        if (known.values().stream().anyMatch(Double::isFinite)) {
            cells.readAs("years, from labels with units of time");
        }
    }

    public boolean isEmpty(int row) {
        return cells.isNoValue(row);
    }

    /** NaN if the cell is empty or not a number. */
    public double value(int row) {
        return values[row];
    }

    /** Why a cell that is not empty has no value. */
    public String fault(int row) {
        String text = cells.text(row);
        boolean otherMark = !Double.isNaN(
                reader.read(text, false, mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT));
        return Words.quoted(text) + " is not a number"
                + (otherMark ? " with a decimal " + Words.of(mark) + reason : "");
    }

    /** Another cell, such as a total, in the column's convention. */
    public double read(Row row, int column) {
        return Cells.isNoValue(row.cell(column))
                ? Double.NaN
                : reader.read(row.cell(column), row.typed().contains(column), mark);
    }

    /**
     * The decimal mark, such as "decimal comma", for the report on how the file was read; empty if it made no
     * difference.
     */
    public String form() {
        return reason.isEmpty() ? "" : "decimal " + Words.of(mark);
    }
}
