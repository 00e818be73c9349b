package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads the CSV that the Society of Actuaries' library of tables exports. */
record ExportReader(Sheet sheet, Conventions conventions, Problems problems) {
    static boolean starts(Row row) {
        return row.cell(0).equals("Table Name:");
    }

    TableFile read(List<Row> rows) {
        sheet.reading().startAgain();
        sheet.reading().header(List.of(), Map.of());
        List<List<Row>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (Row row : rows) {
            if (row.cell(0).equals("Table #")) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(row);
        }
        return new TableFile(
                sheet.fileName(),
                sheet.header().cell(1),
                text(parts.get(0), "Content Type:"),
                text(parts.get(0), "Comments:"),
                parts.stream().skip(1).map(this::exportedTable).toList());
    }

    private Table exportedTable(List<Row> rows) {
        Supplier<BadInput> incomplete =
                () -> new BadInput(sheet.fileName(), rows.get(0).line(), "the table lacks its axes or its values");
        Row names = labelled(rows, "AxisName:").orElseThrow(incomplete);
        Row header = labelled(rows, "Row\\Column").orElseThrow(incomplete);
        List<String> axes = List.copyOf(names.cells().subList(1, names.width()));
        int scaling = labelled(rows, "Scaling Factor:")
                .map(row -> TableFile.key(sheet.fileName(), row.line(), row.cell(1)))
                .orElse(0);
        return table(
                text(rows, "Table Description:"),
                axes,
                scaling,
                header,
                rows.subList(rows.indexOf(header) + 1, rows.size()),
                IntStream.range(1, axes.size() > 1 ? header.width() : 2).boxed().toList());
    }

    private static Optional<Row> labelled(List<Row> rows, String label) {
        return rows.stream().filter(row -> row.cell(0).endsWith(label)).findFirst();
    }

    private static String text(List<Row> rows, String label) {
        return labelled(rows, label).map(row -> row.cell(1)).orElse("");
    }

    /** The first column holds the outer axis, usually age, and {@code columns} hold the values. */
    private Table table(
            String description, List<String> axes, int scaling, Row header, List<Row> rows, List<Integer> columns) {
        String file = sheet.fileName();
        Cells texts = new Cells("");
        List<List<Integer>> keys = new ArrayList<>();
        for (Row row : rows) {
            sheet.reading().row(row.line());
            if (row.width() > Math.max(2, header.width())) {
                throw new BadInput(
                        file, row.line(), "the row has too many cells; put rates with a decimal comma in quotes");
            }
            int outer = TableFile.key(file, row.line(), row.cell(0));
            for (int column : columns) {
                if (!Cells.isNoValue(row.cell(column))) {
                    texts.add(row, column);
                    keys.add(
                            axes.size() > 1
                                    ? List.of(outer, TableFile.key(file, header.line(), header.cell(column)))
                                    : List.of(outer));
                }
            }
        }
        Problems found = new Problems();
        NumberColumn numbers = NumberColumn.read(sheet, Map.of(texts, NumberColumn.Kind.ANY), conventions, found)
                .get(texts);
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; numbers != null && i < keys.size(); i++) {
            if (Double.isNaN(numbers.value(i))) {
                found.error(new Problem(file, texts.line(i), description, numbers.fault(i)));
            }
            cells.add(new Cell(keys.get(i), numbers.value(i), texts.line(i)));
        }
        found.refuseIfAny();
        found.warnings().forEach(problems::warn);
        boolean signed =
                IntStream.range(0, texts.size()).anyMatch(i -> texts.text(i).matches("(?s).*[%\u2030]"));
        return new Table(description, axes, scaling, signed, cells);
    }
}
