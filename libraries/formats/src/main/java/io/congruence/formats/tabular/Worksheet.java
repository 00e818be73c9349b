package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class Worksheet implements RowSource {
    private static final int MOST_MIB = 512;
    private static final int MOST_ROWS = 1 << 20;

    /** Excel shows 15 digits, and saves the binary noise beyond them too. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|22|2[7-9]|3[0-6]|5[0-8]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

    private final InputFile file;
    private final ReadableWorkbook workbook;
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();
    private final boolean uncalculated;
    private int hiddenRows;

    private interface Work<T> {
        T get() throws IOException, XMLStreamException;
    }

    private Worksheet(
            InputFile file, ReadableWorkbook workbook, org.dhatim.fastexcel.reader.Sheet sheet, boolean uncalculated) {
        this.uncalculated = uncalculated;
        this.file = file;
        this.workbook = workbook;
        this.sheet = sheet;
    }

    static boolean isWorkbook(InputFile file) {
        if (file.startsWith(HexFormat.of().parseHex("d0cf11e0"))) {
            throw new BadInput(
                    file.name(),
                    0,
                    "this is an old .xls workbook, or one with a password; save it as xlsx without one, or as CSV");
        }
        return file.startsWith(new byte[] {'P', 'K', 3, 4});
    }

    /** The workbook is in memory, so nothing needs closing. */
    static List<Worksheet> all(InputFile file) {
        byte[] bytes = file.atMost(MOST_MIB, "a workbook").bytes();
        return guarded(file, () -> {
            WorkbookGuard.Findings findings = WorkbookGuard.check(file, bytes);
            ReadingOptions options = new ReadingOptions(findings.styled(), true);
            ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options);
            return workbook.getSheets()
                    .map(sheet -> new Worksheet(file, workbook, sheet, findings.uncalculated()))
                    .toList();
        });
    }

    /** Turns any failure of fastexcel into a refusal, because it has no one exception for a damaged workbook. */
    private static <T> T guarded(InputFile file, Work<T> work) {
        try {
            return work.get();
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInput(
                    file.name(),
                    0,
                    "the workbook is damaged, or not in Excel's usual xlsx form; save it again as xlsx or CSV");
        }
    }

    String name() {
        return String.valueOf(sheet.getName());
    }

    boolean isVisible() {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    boolean countsDaysFrom1904() {
        return workbook.isDate1904();
    }

    /** The number of hidden rows that held something when the sheet was last read. */
    int hiddenRows() {
        return hiddenRows;
    }

    @Override
    public String form() {
        return "the sheet " + Words.quoted(name()) + " of a workbook";
    }

    @Override
    public void forEach(Predicate<Row> action) {
        hiddenRows = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(file, sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            for (int count = 1; guarded(file, rows::hasNext); count++) {
                if (count > MOST_ROWS) {
                    throw new BadInput(file.name(), 0, "the sheet has more rows than Excel allows");
                }
                int least = count;
                Row row = guarded(file, () -> convert(rows.next(), least));
                if (row.width() > 0 && !action.test(row)) {
                    return;
                }
            }
        }
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row, int leastLine) {
        List<String> cells = new ArrayList<>(row.getCellCount());
        Set<Integer> typed = new HashSet<>();
        for (Cell cell : row) {
            if (cell != null && cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
                typed.add(cells.size());
                cells.add(spell(cell, number));
            } else if (cell != null
                    && cell.getValue() == null
                    && (cell.getType() == CellType.ERROR
                            || (cell.getType() == CellType.FORMULA && !isEmptyText(cell)))) {
                cells.add("#formula without a saved value");
            } else {
                cells.add(cell == null ? "" : Row.trim(cell.getText()));
            }
        }
        Row converted = new Row(Math.max(leastLine, row.getRowNum()), cells, typed);
        hiddenRows += row.isHidden() && converted.width() > 0 ? 1 : 0;
        return converted;
    }

    private boolean isEmptyText(Cell cell) {
        return !uncalculated && "".equals(cell.getRawValue());
    }

    private String spell(Cell cell, BigDecimal number) {
        Integer format = cell.getDataFormatId();
        if (format != null
                && number.signum() > 0
                && number.doubleValue() < DateText.LAST_SERIAL
                && dateFormats.computeIfAbsent(format, id -> isDate(id, cell.getDataFormatString()))) {
            return DateText.ofSerial(number.intValue(), countsDaysFrom1904()).toString();
        }
        return number.round(SHOWN).stripTrailingZeros().toPlainString();
    }

    private static boolean isDate(int id, @Nullable String format) {
        return format == null
                ? BUILT_IN_DATES.matcher(Integer.toString(id)).matches()
                : LITERALS.matcher(format).replaceAll("").matches("(?is).*(yy|d.*m|m.*d).*");
    }
}
