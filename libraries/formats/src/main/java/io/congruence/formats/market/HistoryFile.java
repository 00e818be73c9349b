package io.congruence.formats.market;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.KeyColumn;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.ReadingNotes;
import io.congruence.formats.tabular.Scale;
import io.congruence.formats.tabular.Sheet;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of dates and series, such as a statistical office publishes. Nothing that is missing is ever filled in. */
public final class HistoryFile {
    /** The label of a series that takes up its whole table, and so needs no choosing. */
    static final String WHOLE_TABLE = "all months";

    private static final int LISTED_SERIES = 40;

    final String name;
    final Problems problems;
    private final Sheet sheet;
    private final Conventions conventions;
    private final List<SeriesCells> all;

    /** Throws {@link BadInput}. */
    public HistoryFile(InputFile file, Conventions conventions, Problems problems) {
        name = file.name();
        this.conventions = conventions;
        this.problems = problems;
        sheet = Sheet.open(
                file.atMost(16, "a history"),
                conventions,
                row -> DatesDown.isHeader(row) || DatesAcross.isHeader(row),
                "no row names the columns, with date, month or year among them",
                new KeyColumn("date", Months::isDate, true));
        all = DatesAcross.isHeader(sheet.header())
                ? DatesAcross.series(sheet, conventions, problems)
                : DatesDown.series(sheet, conventions, problems);
        problems.refuseIfAny();
    }

    /** The names of the series. */
    List<String> headers() {
        return all.stream().map(SeriesCells::name).toList();
    }

    /** The names of the series of which a name or label, in lower case and without spaces, matches a pattern. */
    List<String> labelled(String pattern) {
        return all.stream()
                .filter(series ->
                        series.names().anyMatch(label -> Words.key(label).matches(pattern)))
                .map(SeriesCells::name)
                .toList();
    }

    static String listed(List<String> names) {
        return names.stream().limit(LISTED_SERIES).collect(Collectors.joining(", "))
                + (names.size() > LISTED_SERIES ? " and " + (names.size() - LISTED_SERIES) + " more" : "");
    }

    /** By its name, or else by one of its labels, or else by its column's letter. */
    private SeriesCells find(String wanted) {
        String key = Words.key(wanted);
        List<SeriesCells> found = Stream.<Predicate<SeriesCells>>of(
                        series -> series.name().equals(wanted),
                        series -> Words.key(series.name()).equals(key),
                        series -> series.names().map(Words::key).anyMatch(key::equals),
                        series -> series.place() >= 0
                                && Words.letter(series.place()).equals(wanted))
                .map(test -> all.stream().filter(test).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() == 1) {
            return found.get(0);
        }
        String message;
        if (found.isEmpty()) {
            String advice = Words.suggestion(wanted, headers());
            message = "there is no column " + Words.quoted(wanted) + "; "
                    + (advice.startsWith("use one of") ? "use one of: " + listed(headers()) : advice);
        } else if (found.stream().map(SeriesCells::name).distinct().count() == 1
                && found.get(0).place() >= 0) {
            message = "two columns are headed " + Words.quoted(wanted) + "; give the letter of one: "
                    + listed(found.stream()
                            .map(series -> Words.letter(series.place()))
                            .toList());
        } else {
            message = Words.quoted(wanted) + " fits several series; name one of: "
                    + listed(found.stream().map(SeriesCells::name).toList());
        }
        throw new BadInput(name, sheet.header().line(), message);
    }

    Series series(String wanted) {
        SeriesCells source = find(wanted);
        List<SeriesCells.Part> parts = source.parts().get();
        Map<Cells, Kind> kinds = new LinkedHashMap<>();
        parts.forEach(part -> kinds.put(part.cells(), Kind.ANY));
        Map<Cells, NumberColumn> columns = NumberColumn.read(sheet, kinds, conventions, problems);
        problems.refuseIfAny();
        List<Observation> rows = new ArrayList<>();
        for (SeriesCells.Part part : parts) {
            Cells cells = part.cells();
            NumberColumn numbers = Objects.requireNonNull(columns.get(cells));
            IntStream.range(0, cells.size())
                    .forEach(row -> part.dates().get(row).ifPresent(date -> {
                        double value = numbers.isEmpty(row) ? Double.NaN : numbers.value(row);
                        if (!numbers.isEmpty(row) && Double.isNaN(value)) {
                            problems.error(new Problem(name, cells.line(row), source.name(), numbers.fault(row)));
                        }
                        rows.add(new Observation(date, cells.line(row), value, cells.isSigned(row)));
                    }));
        }
        problems.refuseIfAny();
        List<Observation> dated = ofOneFrequency(rows, source.name());
        NavigableMap<YearMonth, Integer> months = new TreeMap<>();
        dated.forEach(row -> months.put(row.date().month(), row.line()));
        return new Series(
                source.name(),
                source.names().map(Words::key).collect(Collectors.joining("|")),
                parts.stream().anyMatch(part -> part.cells().isFormattedInPercent())
                        ? Optional.of(Scale.PERCENT)
                        : scale(source),
                dated.stream().filter(row -> !Double.isNaN(row.value())).toList(),
                months);
    }

    private Optional<Scale> scale(SeriesCells source) {
        return Optional.of(source.place())
                .filter(place -> place >= 0)
                .flatMap(sheet::scale)
                .or(() -> source.names()
                        .flatMap(label -> Scale.in(label).stream())
                        .findFirst());
    }

    /** Some offices put years, quarters and months in one column. The most numerous kind is kept, in order of date. */
    private List<Observation> ofOneFrequency(List<Observation> rows, String header) {
        Function<Observation, DateLabel.Period> kind = row -> row.date().period() == DateLabel.Period.DAY
                ? DateLabel.Period.MONTH
                : row.date().period();
        Map<DateLabel.Period, List<Observation>> kinds =
                rows.stream().collect(Collectors.groupingBy(kind, TreeMap::new, Collectors.toList()));
        List<Observation> kept = kinds.values().stream()
                .max(Comparator.comparingLong(own ->
                        own.stream().filter(row -> !Double.isNaN(row.value())).count()))
                .orElse(List.of());
        kinds.forEach((period, own) -> {
            if (period != kind.apply(kept.get(0))) {
                sheet.leaveOut(
                        "the " + Words.of(period) + "s among the " + Words.of(kind.apply(kept.get(0))) + "s",
                        lines(own),
                        problems);
            }
        });
        List<Observation> sorted = kept.stream()
                .sorted(Comparator.comparing(row -> row.date().day()))
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).date().day().equals(sorted.get(i - 1).date().day())) {
                problems.error(at(
                        sorted.get(i),
                        header,
                        "line " + sorted.get(i - 1).line() + " is also dated "
                                + Words.quoted(sorted.get(i).date().text())
                                + "; give one row for each date, or a column that names the series of each row"));
            }
        }
        problems.refuseIfAny();
        return sorted;
    }

    static BitSet lines(Collection<Observation> rows) {
        BitSet lines = new BitSet();
        rows.forEach(row -> lines.set(row.line()));
        return lines;
    }

    /** Narrows the reading to the rows of these series from one month to another. */
    void use(List<Series> series, YearMonth first, YearMonth last) {
        reading()
                .keepRows(
                        lines(series.stream()
                                .flatMap(own -> own.byMonth().subMap(first, true, last, true).values().stream())
                                .toList()),
                        "rows of other dates or series, or without a value");
        reading().note("the months used are " + first + " to " + last);
    }

    ReadingNotes reading() {
        return sheet.reading();
    }

    /** Tells the user of a choice that was made for them, as a warning and in the reading. */
    void say(Series series, String choice) {
        problems.warn(new Problem(name, 0, series.header(), choice));
        note(series, choice);
    }

    void note(Series series, String words) {
        reading().note(Words.quoted(series.header()) + ": " + words);
    }

    Problem at(Observation value, String column, String message) {
        return new Problem(name, value.line(), column, message);
    }

    BadInput refusal(Series series, String message) {
        return new BadInput(List.of(new Problem(name, 0, series.header(), message)));
    }
}
