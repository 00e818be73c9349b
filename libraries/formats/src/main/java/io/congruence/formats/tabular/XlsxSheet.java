package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A sheet of an xlsx workbook, whose rows fastexcel streams. */
final class XlsxSheet implements Worksheet {
    private static final int MOST_MIB = 512;
    private static final int MOST_ROWS = 1 << 20;

    private final InputFile file;
    private final ReadableWorkbook workbook;
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final WorkbookGuard.Findings findings;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private int hiddenRows;

    private XlsxSheet(
            InputFile file,
            ReadableWorkbook workbook,
            org.dhatim.fastexcel.reader.Sheet sheet,
            WorkbookGuard.Findings findings) {
        this.file = file;
        this.workbook = workbook;
        this.sheet = sheet;
        this.findings = findings;
    }

    static List<Worksheet> all(InputFile file) {
        byte[] bytes = file.atMost(MOST_MIB, "a workbook").bytes();
        return Worksheet.guarded(file, () -> {
            WorkbookGuard.Findings findings = WorkbookGuard.check(file, bytes);
            ReadableWorkbook workbook = new ReadableWorkbook(
                    new ByteArrayInputStream(StrictParts.rewritten(bytes, findings.strictParts())),
                    new ReadingOptions(findings.styled(), true));
            return workbook.getSheets()
                    .<Worksheet>map(sheet -> new XlsxSheet(file, workbook, sheet, findings))
                    .toList();
        });
    }

    @Override
    public String name() {
        return String.valueOf(sheet.getName());
    }

    @Override
    public boolean isVisible() {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    @Override
    public boolean countsDaysFrom1904() {
        return workbook.isDate1904();
    }

    @Override
    public int hiddenRows() {
        return hiddenRows;
    }

    @Override
    public List<MergedCells> merged() {
        return findings.merged().getOrDefault(sheet.getId(), List.of());
    }

    @Override
    public void forEach(Predicate<Row> action) {
        hiddenRows = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = Worksheet.guarded(file, sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            for (int count = 1; Worksheet.guarded(file, rows::hasNext); count++) {
                if (count > MOST_ROWS) {
                    throw new BadInput(file.name(), 0, "the sheet has more rows than Excel allows");
                }
                int least = count;
                Row row = Worksheet.guarded(file, () -> convert(rows.next(), least));
                if (row.width() > 0 && !action.test(row)) {
                    return;
                }
            }
        }
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row, int leastLine) {
        WorkbookRow cells = new WorkbookRow(countsDaysFrom1904());
        int column = 0;
        for (Cell cell : row) {
            if (cell == null) {
                cells.text(column, "");
            } else if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
                cells.number(column, number, format(cell));
            } else if (cell.getValue() instanceof String text && text.startsWith(StrictParts.DATE_MARK)) {
                cells.date(column, text.substring(StrictParts.DATE_MARK.length()));
            } else {
                cells.text(column, lacksValue(cell) ? NO_SAVED_VALUE : cell.getText());
            }
            column++;
        }
        Row converted = cells.at(Math.max(leastLine, row.getRowNum()));
        hiddenRows += row.isHidden() && converted.width() > 0 ? 1 : 0;
        return converted;
    }

    private boolean lacksValue(Cell cell) {
        return cell.getValue() == null
                && (cell.getType() == CellType.ERROR || (cell.getFormula() != null && !isEmptyText(cell)));
    }

    private boolean isEmptyText(Cell cell) {
        return !findings.uncalculated() && "".equals(cell.getRawValue());
    }

    private CellFormat format(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null
                ? CellFormat.PLAIN
                : formats.computeIfAbsent(id, unused -> CellFormat.of(id, cell.getDataFormatString()));
    }
}
