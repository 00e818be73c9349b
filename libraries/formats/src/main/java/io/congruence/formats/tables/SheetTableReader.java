package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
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
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the Society of Actuaries' CSV export, or a plain table: ages, and a column for each table or each year. */
final class SheetTableReader {
    private static final Pattern AGE = Pattern.compile(
            "(attained ?)?(age|alter|ages)( ?atteint)?( ?\\(?[xy]\\)?)?|[xy]|age ?[/\\\\] ?(year|annee)");
    private static final String NUMERIC = "[-.,(\u2212]?\\d[^a-df-z]*";
    private static final String EXPORT = "Table Name:";

    private final Sheet sheet;
    private final Conventions conventions;
    private final Problems problems;

    private SheetTableReader(Sheet sheet, Conventions conventions, Problems problems) {
        this.sheet = sheet;
        this.conventions = conventions;
        this.problems = problems;
    }

    static TableFile read(InputFile file, Conventions conventions, Problems problems) {
        Sheet sheet = Sheet.open(
                file,
                conventions,
                SheetTableReader::starts,
                "this is not a table: it needs a column headed age, and rates beside it");
        List<Row> rows = new ArrayList<>();
        long[] cells = {0};
        sheet.forEachRow(row -> {
            cells[0] += Math.max(row.cells().size(), sheet.header().width());
            TableFile.requireRoom(file.name(), cells[0]);
            rows.add(row);
        });
        SheetTableReader reader = new SheetTableReader(sheet, conventions, problems);
        return sheet.header().cell(0).equals(EXPORT) ? reader.export(rows) : reader.plain(rows);
    }

    private static boolean starts(Row row) {
        return row.cell(0).equals(EXPORT)
                || (row.width() > row.first() + 1
                        && !row.cell(row.first()).endsWith(":")
                        && (agesIn(row).isPresent() || isData(row)));
    }

    private static OptionalInt agesIn(Row header) {
        return IntStream.range(0, header.width())
                .filter(column -> AGE.matcher(Words.folded(header.cell(column))).matches())
                .findFirst();
    }

    private static boolean isData(Row row) {
        return row.cell(row.first()).matches("\\d{1,3}")
                && row.cell(row.first() + 1).matches(NUMERIC);
    }

    private TableFile plain(List<Row> rows) {
        Row header = sheet.header();
        int ages = agesIn(header).orElse(header.first());
        boolean headed = !isData(header);
        if (!headed) {
            Optional<Row> other = sheet.titles().stream()
                    .filter(row -> row.width() > row.first() + 1)
                    .reduce((earlier, later) -> later);
            if (other.isPresent() || header.width() > ages + 2) {
                throw new BadInput(
                        sheet.fileName(), other.orElse(header).line(), "the columns must be headed, one of them age");
            }
            rows.add(0, header);
        }
        while (!rows.isEmpty() && isNote(rows.get(rows.size() - 1))) {
            problems.warn(new Problem(
                    sheet.fileName(), rows.remove(rows.size() - 1).line(), "", "text below the table is left out"));
        }
        List<Integer> columns = new ArrayList<>();
        for (int column : IntStream.range(header.first(), header.width())
                .filter(place -> place != ages)
                .toArray()) {
            if (rows.stream().anyMatch(row -> row.cell(column).matches(NUMERIC))) {
                columns.add(column);
            } else if (!header.cell(column).isEmpty()) {
                problems.warn(new Problem(
                        sheet.fileName(),
                        header.line(),
                        "",
                        "the column " + Words.quoted(header.cell(column)) + " has no numbers, and is left out"));
            }
        }
        List<Table> tables = headed
                        && columns.size() > 1
                        && columns.stream()
                                .allMatch(column -> header.cell(column).matches("\\d{4}"))
                ? List.of(table("", List.of("Age", "Year"), 0, header, rows, ages, columns))
                : columns.stream()
                        .map(column -> table(
                                headed ? header.cell(column) : "",
                                List.of("Age"),
                                0,
                                header,
                                rows,
                                ages,
                                List.of(column)))
                        .toList();
        String titles = sheet.titles().stream()
                .map(row -> String.join(" ", row.cells()))
                .collect(Collectors.joining(" "));
        return new TableFile(sheet.fileName(), sheet.fileName().replaceFirst(".*[/\\\\]", ""), "", titles, tables);
    }

    private static boolean isNote(Row row) {
        return row.width() == row.first() + 1 && row.cell(row.first()).matches("(?s).*\\p{L}{2}.*");
    }

    private TableFile export(List<Row> rows) {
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
                0,
                IntStream.range(1, axes.size() > 1 ? header.width() : 2).boxed().toList());
    }

    private static Optional<Row> labelled(List<Row> rows, String label) {
        return rows.stream().filter(row -> row.cell(0).endsWith(label)).findFirst();
    }

    private static String text(List<Row> rows, String label) {
        return labelled(rows, label).map(row -> row.cell(1)).orElse("");
    }

    /**
     * Builds one table. {@code outerKeys} is the column of the outer axis, usually age, and {@code columns} hold the
     * values.
     */
    private Table table(
            String description,
            List<String> axes,
            int scaling,
            Row header,
            List<Row> rows,
            int outerKeys,
            List<Integer> columns) {
        String file = sheet.fileName();
        Cells texts = new Cells("");
        List<List<Integer>> keys = new ArrayList<>();
        for (Row row : rows) {
            if (row.width() > Math.max(2, header.width()) || row.first() < header.first()) {
                throw new BadInput(
                        file, row.line(), "the row has too many cells; put rates with a decimal comma in quotes");
            }
            int outer = TableFile.key(file, row.line(), row.cell(outerKeys));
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
