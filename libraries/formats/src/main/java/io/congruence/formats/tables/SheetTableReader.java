package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tables.TableFile.Table;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.KeyColumn;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the tables of a text file or a workbook: the Society of Actuaries' export, or plain ones, which may stand below each other. */
final class SheetTableReader {
    private static final Pattern NUMERIC = Pattern.compile("[-.,(\u2212]?\\d[^a-df-z]*");
    private static final Pattern CONTINUED = Pattern.compile("continued|cont'd|suite|fortsetzung|\\b(page|seite) \\d");

    /** Each further header costs a pass over the file. */
    private static final int MOST_HEADERS = 200;

    private final Sheet sheet;
    private final Conventions conventions;
    private final Problems found = new Problems();

    private SheetTableReader(Sheet sheet, Conventions conventions) {
        this.sheet = sheet;
        this.conventions = conventions;
    }

    static TableFile read(InputFile file, Conventions conventions, Problems problems) {
        Optional<Sheet> headed = Sheet.find(
                file,
                conventions,
                row -> ExportReader.starts(row) || isHeader(row),
                new KeyColumn("age", Axis.AGE::holds));
        Sheet sheet = headed.orElseGet(() -> Sheet.open(
                file,
                conventions,
                SheetTableReader::isData,
                "this is not a table: it needs a column headed age or service, and rates beside it"));
        List<Row> rows = new ArrayList<>();
        long[] cells = {0};
        sheet.forEachRow(row -> {
            cells[0] += Math.max(row.cells().size(), sheet.width());
            TableFile.requireRoom(file.name(), cells[0]);
            rows.add(row);
        });
        if (ExportReader.starts(sheet.header())) {
            return new ExportReader(sheet, conventions, problems).read(rows);
        }
        sheet.reading().startAgain();
        SheetTableReader reader = new SheetTableReader(sheet, conventions);
        List<Table> tables = reader.tables(headed.isPresent() ? reader.headed(rows) : List.of(reader.bare(rows)));
        reader.found.warnings().forEach(problems::warn);
        String titles = sheet.titles().stream().map(SheetTableReader::text).collect(Collectors.joining("\n"));
        return new TableFile(file.name(), file.name().replaceFirst(".*[/\\\\]", ""), "", titles, tables);
    }

    private static boolean isHeader(Row row) {
        return PlainLayout.axisOf(row).isPresent();
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    private static boolean isData(Row row) {
        return Axis.AGE.holds(row.cell(row.first())) && isNumeric(row.cell(row.first() + 1));
    }

    private static String text(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    }

    private List<Draft> headed(List<Row> rows) {
        List<Sheet> stack = sheet.stack(SheetTableReader::isHeader);
        if (stack.size() > MOST_HEADERS) {
            throw new BadInput(
                    sheet.fileName(), 0, "the file has more than " + MOST_HEADERS + " headers, one below another");
        }
        if (stack.size() == 1) {
            rows.forEach(row -> refuseSplitRate(
                    row, Math.max(sheet.width(), sheet.header().cells().size())));
        }
        List<Draft> drafts = new ArrayList<>();
        String title = "";
        for (Sheet part : stack) {
            String own = stack.size() == 1 ? "" : title(part);
            title = own.isEmpty() || CONTINUED.matcher(Words.folded(own)).find() ? title : own;
            for (Draft draft : new PlainLayout(part, found).drafts()) {
                draft.entitle(title);
                if (drafts.stream().noneMatch(earlier -> earlier.takesIn(draft))) {
                    drafts.add(draft);
                }
            }
        }
        return drafts;
    }

    /** The last line above a header that has a single text. */
    private static String title(Sheet part) {
        return part.titles().stream()
                .filter(row -> row.width() == row.first() + 1)
                .reduce((earlier, later) -> later)
                .map(SheetTableReader::text)
                .filter(text -> part.places().stream()
                        .noneMatch(place -> part.headingParts(place).contains(text)))
                .orElse("");
    }

    private void refuseSplitRate(Row row, int width) {
        if (sheet.isCommaSeparated()
                && row.cell(width).matches("\\d+%?")
                && row.cell(width - 1).matches("-?\\d+")) {
            throw new BadInput(
                    sheet.fileName(),
                    row.line(),
                    "the row has too many cells; put rates with a decimal comma in quotes");
        }
    }

    /** Ages and one column of values, without a header. */
    private Draft bare(List<Row> rows) {
        Row first = sheet.header();
        int ages = first.first();
        Optional<Row> other = sheet.titles().stream()
                .filter(row -> row.width() > row.first() + 1)
                .reduce((earlier, later) -> later);
        if (other.isPresent() || first.width() > ages + 2) {
            throw new BadInput(
                    sheet.fileName(),
                    other.orElse(first).line(),
                    "the columns must be headed, one of them age or service");
        }
        rows.addAll(
                0, Stream.concat(Stream.of(first), sheet.subheaders().stream()).toList());
        while (isNote(rows.get(rows.size() - 1))) {
            found.warn(new Problem(
                    sheet.fileName(), rows.remove(rows.size() - 1).line(), "", "text below the table is left out"));
        }
        sheet.reading().header(List.of(), Map.of());
        Draft draft = new Draft(sheet.fileName(), List.of(), "", List.of(Axis.AGE));
        draft.uses(ages, "age");
        draft.uses(ages + 1, "values");
        Cells values = new Cells("");
        BitSet margin = new BitSet();
        for (Row row : rows) {
            refuseSplitRate(row, ages + 2);
            margin.set(row.line(), row.first() < ages || row.width() > ages + 2);
            Axis.Keys keys = Axis.AGE.keys(row.cell(ages), sheet.fileName(), row.line());
            if (!Cells.isNoValue(row.cell(ages + 1))) {
                values.add(row, ages + 1);
                draft.add(keys, OptionalInt.empty(), values, values.size() - 1);
                sheet.reading().row(row.line());
            }
        }
        sheet.leaveOut("cells beside the table", margin, found);
        sheet.reading().took(ages, "age");
        sheet.reading().took(ages + 1, "values");
        return draft;
    }

    private static boolean isNote(Row row) {
        return row.width() == row.first() + 1 && row.cell(row.first()).matches("(?s).*\\p{L}{2}.*");
    }

    /** Reads the numbers of all the tables together, so that one's decimal mark can settle another's. */
    private List<Table> tables(List<Draft> drafts) {
        Map<Cells, NumberColumn.Kind> kinds = new LinkedHashMap<>();
        drafts.forEach(draft -> kinds.put(draft.texts(), NumberColumn.Kind.ANY));
        Map<Cells, NumberColumn> numbers = NumberColumn.read(sheet, kinds, conventions, found);
        found.refuseIfAny();
        List<Table> tables = new ArrayList<>();
        long cells = 0;
        for (Draft draft : drafts) {
            tables.add(draft.table(Objects.requireNonNull(numbers.get(draft.texts())), found));
            cells += tables.get(tables.size() - 1).values().size();
            TableFile.requireRoom(sheet.fileName(), cells);
        }
        found.refuseIfAny();
        return List.copyOf(tables);
    }
}
