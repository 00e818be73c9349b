package io.congruence.formats.market;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A history with a row for each series and a column for each date, as the World Bank and Eurostat give it. */
final class DatesAcross {
    private static final int FEWEST_DATES = 6;

    private DatesAcross() {}

    /** Whether a row has different dates side by side, after the columns that name the series. */
    static boolean isHeader(Row row) {
        List<Integer> dated = dated(row);
        return dated.size() >= FEWEST_DATES
                && dated.get(0) > 0
                && dated.get(dated.size() - 1) - dated.get(0) < dated.size()
                && dated.stream().map(row::cell).distinct().count() == dated.size();
    }

    private static List<Integer> dated(Row row) {
        return IntStream.range(0, row.width())
                .filter(place -> Months.isDate(row.cell(place)))
                .boxed()
                .toList();
    }

    static List<SeriesCells> series(Sheet sheet, Conventions conventions, Problems problems) {
        Row header = sheet.header();
        List<Integer> places = dated(header);
        List<Optional<DateLabel>> dates = Months.read(sheet, cells("date", header, places), conventions, problems);
        List<Row> rows = new ArrayList<>();
        BitSet others = new BitSet();
        sheet.forEachRow(row -> {
            if (row.width() > header.width() && sheet.isSeparated()) {
                problems.error(new Problem(
                        sheet.fileName(),
                        row.line(),
                        "",
                        "the row has more cells than the header; put numbers that hold commas in quotes"));
            } else if (row.width() > places.get(0)) {
                rows.add(row);
            } else {
                others.set(row.line());
            }
        });
        sheet.leaveOut("rows without values", others, problems);
        sheet.reading().note("each row is a series, and the header holds the dates");
        // The name is the first column that tells all the rows apart, or else all the columns before the dates.
        List<Integer> naming = IntStream.range(0, places.get(0))
                .filter(place -> rows.stream()
                                .map(row -> row.cell(place))
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .count()
                        == rows.size())
                .mapToObj(List::of)
                .findFirst()
                .orElse(IntStream.range(0, places.get(0)).boxed().toList());
        return rows.stream()
                .map(row -> {
                    String name = naming.stream()
                            .map(row::cell)
                            .collect(Collectors.joining(" "))
                            .strip();
                    return new SeriesCells(
                            name,
                            row.cells().subList(0, places.get(0)),
                            -1,
                            () -> List.of(new SeriesCells.Part(dates, cells(name, row, places))));
                })
                .toList();
    }

    private static Cells cells(String name, Row row, List<Integer> places) {
        Cells cells = new Cells(name);
        places.forEach(place -> cells.add(row, place));
        return cells;
    }
}
