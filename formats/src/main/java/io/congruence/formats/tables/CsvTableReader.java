package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import io.congruence.formats.tabular.CsvFile;
import io.congruence.formats.tabular.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the Society of Actuaries' CSV export, or a plain table: age and rate, or age and one column a year. */
final class CsvTableReader {
    private CsvTableReader() {}

    static TableFile read(InputFile file) {
        List<Row> rows = new ArrayList<>();
        CsvFile.forEachRow(file, rows::add);
        if (rows.isEmpty()) {
            throw new BadInput(file.name(), 0, "the file is empty");
        }
        return rows.get(0).cell(0).equals("Table Name:") ? export(file, rows) : plain(file, rows);
    }

    private static TableFile plain(InputFile file, List<Row> rows) {
        Row first = rows.get(0);
        if (first.width() < 2) {
            throw new BadInput(
                    file.name(), first.line(), "a table needs columns of age and rate, separated by a comma");
        }
        boolean headed = Numbers.decimal(first.cell(0)).isEmpty();
        boolean byYear = headed && first.width() > 2;
        if (headed && !first.cell(0).matches("(?iu)age|\u00e2ge|alter|x")) {
            throw new BadInput(
                    file.name(),
                    first.line(),
                    "the first column must be headed age, not " + Words.quoted(first.cell(0)));
        }
        List<Cell> cells = cells(file, byYear, first, rows.subList(headed ? 1 : 0, rows.size()));
        List<String> axes = byYear ? List.of("Age", "Year") : List.of("Age");
        String name = file.name().replaceFirst(".*[/\\\\]", "");
        return new TableFile(file.name(), name, "", List.of(new Table("", axes, 0, cells)));
    }

    private static TableFile export(InputFile file, List<Row> rows) {
        List<List<Row>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (Row row : rows) {
            if (row.cell(0).equals("Table #")) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(row);
        }
        List<Table> tables =
                parts.stream().skip(1).map(part -> exportedTable(file, part)).toList();
        String contentType =
                labelled(parts.get(0), "Content Type:").map(row -> row.cell(1)).orElse("");
        return new TableFile(file.name(), rows.get(0).cell(1), contentType, tables);
    }

    private static Table exportedTable(InputFile file, List<Row> rows) {
        Supplier<BadInput> incomplete =
                () -> new BadInput(file.name(), rows.get(0).line(), "the table lacks its axes or its values");
        Row names = labelled(rows, "AxisName:").orElseThrow(incomplete);
        Row header = labelled(rows, "Row\\Column").orElseThrow(incomplete);
        List<String> axes = List.copyOf(names.cells().subList(1, names.width()));
        return new Table(
                labelled(rows, "Table Description:").map(row -> row.cell(1)).orElse(""),
                axes,
                labelled(rows, "Scaling Factor:")
                        .map(row -> TableFile.key(file, row.line(), row.cell(1)))
                        .orElse(0),
                cells(file, axes.size() > 1, header, rows.subList(rows.indexOf(header) + 1, rows.size())));
    }

    private static Optional<Row> labelled(List<Row> rows, String label) {
        return rows.stream().filter(row -> row.cell(0).endsWith(label)).findFirst();
    }

    private static List<Cell> cells(InputFile file, boolean twoAxes, Row header, List<Row> rows) {
        List<Cell> cells = new ArrayList<>();
        for (Row row : rows) {
            if (row.width() > (twoAxes ? header.width() : 2)) {
                throw new BadInput(
                        file.name(), row.line(), "the row has too many cells; write rates with a decimal point");
            }
            int outer = TableFile.key(file, row.line(), row.cell(0));
            for (int column = 1; column < row.width(); column++) {
                if (!row.cell(column).isEmpty()) {
                    List<Integer> keys = twoAxes
                            ? List.of(outer, TableFile.key(file, header.line(), header.cell(column)))
                            : List.of(outer);
                    cells.add(TableFile.cell(file, row.line(), keys, row.cell(column)));
                }
            }
        }
        return cells;
    }
}
