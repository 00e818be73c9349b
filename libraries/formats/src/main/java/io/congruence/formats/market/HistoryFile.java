package io.congruence.formats.market;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Body;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of dates and series, such as a statistical office publishes. Nothing that is missing is ever filled in. */
public final class HistoryFile {
    private static final Pattern DATE_HEADER = Pattern.compile(
            "(observation|ref)?_?(date|datum)|month|mois|monat|period|periode|time_?period|year|annee|jahr");

    final String name;
    final Problems problems;
    private final Sheet sheet;
    private final Conventions conventions;
    private final Body body;
    private final int dates;

    /** The row of each month, in order. */
    private final NavigableMap<YearMonth, Integer> rows = new TreeMap<>();

    /** A column's values by month, without the blank ones. {@code signed} tells whether they were written with %. */
    record Series(String header, NavigableMap<YearMonth, Double> values, boolean signed) {}

    /** Throws {@link BadInput}. */
    public HistoryFile(InputFile file, Conventions conventions, Problems problems) {
        name = file.name();
        this.conventions = conventions;
        this.problems = problems;
        sheet = Sheet.open(
                file.atMost(16, "a history"),
                conventions,
                row -> row.width() > 1 && dateColumn(row).isPresent(),
                "no row names the columns, with date, month or year among them");
        dates = dateColumn(sheet.header()).orElseThrow();
        Map<Integer, String> columns = new HashMap<>();
        IntStream.range(0, sheet.header().width())
                .filter(place -> !sheet.header().cell(place).isEmpty())
                .limit(100)
                .forEach(place -> columns.put(place, sheet.header().cell(place)));
        columns.put(dates, sheet.header().cell(dates));
        body = new Body(sheet, columns, Body.Rows.keyedBy(dates), problems);
        Cells cells = body.column(dates);
        List<Optional<YearMonth>> months = Months.read(sheet, cells, conventions, problems);
        for (int row = 0; row < cells.size(); row++) {
            Integer earlier =
                    months.get(row).isPresent() ? rows.put(months.get(row).get(), row) : null;
            if (earlier != null) {
                problems.error(new Problem(
                        name,
                        cells.line(row),
                        cells.name(),
                        "line " + cells.line(earlier) + " is in the same month; give one row a month at most"));
            }
        }
        problems.refuseIfAny();
    }

    private static OptionalInt dateColumn(Row header) {
        return IntStream.range(0, header.width())
                .filter(place ->
                        DATE_HEADER.matcher(Words.key(header.cell(place))).matches())
                .findFirst();
    }

    /** The headers of the columns other than the dates. */
    List<String> headers() {
        return IntStream.range(0, Math.min(100, sheet.header().width()))
                .filter(place -> place != dates)
                .mapToObj(sheet.header()::cell)
                .filter(header -> !header.isEmpty())
                .toList();
    }

    Series series(String wanted) {
        List<String> found = headers().stream()
                .filter(header -> Words.key(header).equals(Words.key(wanted)))
                .toList();
        if (found.size() != 1) {
            throw new BadInput(
                    name,
                    sheet.header().line(),
                    found.isEmpty()
                            ? "there is no column " + Words.quoted(wanted) + "; " + Words.suggestion(wanted, headers())
                            : "two columns are headed " + Words.quoted(wanted));
        }
        Cells cells = body.column(sheet.header().cells().indexOf(found.get(0)));
        NumberColumn numbers = NumberColumn.read(sheet, Map.of(cells, Kind.ANY), conventions, problems)
                .get(cells);
        NavigableMap<YearMonth, Double> values = new TreeMap<>();
        rows.forEach((month, row) -> {
            if (numbers != null && !numbers.isEmpty(row) && Double.isNaN(numbers.value(row))) {
                problems.error(new Problem(name, cells.line(row), cells.name(), numbers.fault(row)));
            } else if (numbers != null && !numbers.isEmpty(row)) {
                values.put(month, numbers.value(row));
            }
        });
        problems.refuseIfAny();
        return new Series(
                cells.name(),
                values,
                rows.values().stream().anyMatch(row -> cells.text(row).endsWith("%")));
    }

    /** The months that have a row. */
    NavigableSet<YearMonth> months() {
        return rows.navigableKeySet();
    }

    Problem at(YearMonth month, String column, String message) {
        Integer row = rows.get(month);
        return new Problem(name, row == null ? 0 : body.column(dates).line(row), column, message);
    }
}
