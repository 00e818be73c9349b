package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;

/** A sheet of an xls workbook. Its cells are decoded a row at a time. */
final class XlsSheet implements Worksheet {
    private static final int MOST_COLUMNS = 256;

    /** The records that may stand between a formula and the text that it gives. */
    private static final Set<Short> FORMULA_PARTS =
            Set.of(ArrayRecord.sid, SharedFormulaRecord.sid, TableRecord.sid, ContinueRecord.sid);

    private final InputFile file;
    private final XlsWorkbook workbook;
    private final XlsRecords records;
    private final BoundSheetRecord sheet;
    private final List<MergedCells> merged = new ArrayList<>();
    private final BitSet hidden = new BitSet();

    /** For each record of cells, its row and then its offset, sorted: some programs write a sheet column by column. */
    private final long[] cells;

    private int hiddenRows;

    /** The sheet's records must end before the offset {@code limit}. */
    XlsSheet(InputFile file, XlsWorkbook workbook, BoundSheetRecord sheet, int limit) throws IOException {
        this.file = file;
        this.workbook = workbook;
        this.sheet = sheet;
        records = workbook.records();
        LongStream.Builder found = LongStream.builder();
        int at = sheet.getPositionOfBof();
        if (records.type(at) != BOFRecord.sid) {
            throw new IOException("no sheet starts here");
        }
        // A chart has its own beginning and end within the sheet, and a copy of its numbers between them.
        int depth = new BOFRecord(records.open(at)).getType() == BOFRecord.TYPE_WORKSHEET ? 1 : 0;
        while (depth > 0) {
            at = records.next(at);
            if (at >= limit) {
                throw new IOException("the sheet runs into the next");
            }
            int type = records.type(at);
            if (type == BOFRecord.sid || type == EOFRecord.sid) {
                depth += type == BOFRecord.sid ? 1 : -1;
            } else if (depth == 1) {
                index(at, found);
            }
        }
        cells = found.build().sorted().toArray();
    }

    private void index(int at, LongStream.Builder found) {
        switch (records.type(at)) {
            case NumberRecord.sid,
                    RKRecord.sid,
                    MulRKRecord.sid,
                    LabelSSTRecord.sid,
                    LabelRecord.sid,
                    BoolErrRecord.sid,
                    FormulaRecord.sid -> found.add(((long) records.row(at) << 32) | at);
            case RowRecord.sid -> hidden.set(records.row(at), new RowRecord(records.open(at)).getZeroHeight());
            case MergeCellsRecord.sid -> {
                MergeCellsRecord blocks = new MergeCellsRecord(records.open(at));
                for (int i = 0; i < blocks.getNumAreas() && merged.size() < MergedCells.MOST_PER_SHEET; i++) {
                    CellRangeAddress block = blocks.getAreaAt(i);
                    merged.add(new MergedCells(
                            block.getFirstRow() + 1,
                            block.getLastRow() + 1,
                            block.getFirstColumn(),
                            block.getLastColumn()));
                }
            }
            default -> {}
        }
    }

    @Override
    public String name() {
        return sheet.getSheetname();
    }

    @Override
    public boolean isVisible() {
        return !sheet.isHidden() && !sheet.isVeryHidden();
    }

    @Override
    public boolean countsDaysFrom1904() {
        return workbook.countsDaysFrom1904();
    }

    @Override
    public int hiddenRows() {
        return hiddenRows;
    }

    @Override
    public List<MergedCells> merged() {
        return merged;
    }

    @Override
    public void forEach(Predicate<Row> action) {
        hiddenRows = 0;
        int next = 0;
        while (next < cells.length) {
            int first = next;
            int index = (int) (cells[first] >> 32);
            while (next < cells.length && cells[next] >> 32 == index) {
                next++;
            }
            int end = next;
            Row row = Worksheet.guarded(file, () -> {
                WorkbookRow values = new WorkbookRow(countsDaysFrom1904());
                Arrays.stream(cells, first, end).forEach(cell -> decode((int) cell, values));
                return values.at(index + 1);
            });
            if (row.width() > 0) {
                hiddenRows += hidden.get(index) ? 1 : 0;
                if (!action.test(row)) {
                    return;
                }
            }
        }
    }

    private void decode(int at, WorkbookRow row) {
        switch (records.type(at)) {
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(records.open(at));
                number(row, cell.getColumn(), cell.getValue(), cell.getXFIndex());
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(records.open(at));
                number(row, cell.getColumn(), cell.getRKNumber(), cell.getXFIndex());
            }
            case MulRKRecord.sid -> {
                MulRKRecord run = new MulRKRecord(records.open(at));
                for (int i = 0; i < run.getNumColumns(); i++) {
                    number(row, run.getFirstColumn() + i, run.getRKNumberAt(i), run.getXFAt(i));
                }
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(records.open(at));
                row.text(inside(cell.getColumn()), workbook.text(cell.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(records.open(at));
                row.text(inside(cell.getColumn()), cell.getValue());
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(records.open(at));
                row.text(
                        inside(cell.getColumn()),
                        cell.isBoolean() ? String.valueOf(cell.getBooleanValue()) : error(cell.getErrorValue()));
            }
            default -> formula(at, row);
        }
    }

    private void formula(int at, WorkbookRow row) {
        FormulaRecord cell = new FormulaRecord(records.open(at));
        int column = inside(cell.getColumn());
        switch (cell.getCachedResultTypeEnum()) {
            case NUMERIC -> number(row, column, cell.getValue(), cell.getXFIndex());
            case BOOLEAN -> row.text(column, String.valueOf(cell.getCachedBooleanValue()));
            case ERROR -> row.text(column, error(cell.getCachedErrorValue()));
            default -> row.text(column, cell.hasCachedResultString() ? textAfter(at) : "");
        }
    }

    private String textAfter(int formula) {
        int at = records.next(formula);
        while (FORMULA_PARTS.contains((short) records.type(at))) {
            at = records.next(at);
        }
        return records.type(at) == StringRecord.sid ? new StringRecord(records.open(at)).getString() : NO_SAVED_VALUE;
    }

    private void number(WorkbookRow row, int column, double value, short style) {
        if (Double.isFinite(value)) {
            row.number(inside(column), BigDecimal.valueOf(value), workbook.format(style));
        } else {
            row.text(inside(column), FormulaError.NUM.getString());
        }
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : NO_SAVED_VALUE;
    }

    private int inside(int column) {
        if (column < 0 || column >= MOST_COLUMNS) {
            throw new BadInput(file.name(), 0, "the workbook is damaged: a cell lies outside any sheet");
        }
        return column;
    }
}
