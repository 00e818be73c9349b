package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeSet;
import org.apache.logging.log4j.spi.Provider;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;

/** What the sheets of an xls workbook (Excel 97 to 2003) share: texts, formats and the date system. */
final class XlsWorkbook {
    private final InputFile file;
    private final XlsRecords records;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    /** The number format of each cell style. */
    private final List<Integer> styles = new ArrayList<>();

    private SSTRecord texts = new SSTRecord();
    private boolean from1904;

    private XlsWorkbook(InputFile file) throws IOException {
        this.file = file;
        records = new XlsRecords(file);
        if (records.type(0) != BOFRecord.sid || new BOFRecord(records.open(0)).getVersion() != BOFRecord.VERSION) {
            throw new BadInput(file.name(), 0, XlsRecords.TOO_OLD);
        }
        for (int at = 0; records.type(at) != EOFRecord.sid; at = records.next(at)) {
            switch (records.type(at)) {
                case FilePassRecord.sid -> throw new BadInput(file.name(), 0, XlsRecords.PASSWORD);
                case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(records.open(at)));
                case DateWindow1904Record.sid ->
                    from1904 = new DateWindow1904Record(records.open(at)).getWindowing() == 1;
                case ExtendedFormatRecord.sid ->
                    styles.add(Short.toUnsignedInt(new ExtendedFormatRecord(records.open(at)).getFormatIndex()));
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(records.open(at));
                    int id = format.getIndexCode() & 0xFFFF;
                    formats.put(id, CellFormat.of(id, format.getFormatString()));
                }
                case SSTRecord.sid -> texts = readTexts(at);
                default -> {}
            }
        }
    }

    /** POI logs through Log4j, which complains on standard error unless the application has set it up. */
    static void silenceUnusedLogging() {
        if (System.getProperty("log4j.provider") == null
                && ServiceLoader.load(Provider.class).stream().findAny().isEmpty()) {
            System.setProperty("log4j2.simplelogLevel", "OFF");
            System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        }
    }

    static List<Worksheet> sheets(InputFile file) {
        silenceUnusedLogging();
        return Worksheet.guarded(file, () -> {
            XlsWorkbook workbook = new XlsWorkbook(file);
            // Sheets that overlapped could make a small file take any time to read.
            List<Worksheet> sheets = new ArrayList<>();
            TreeSet<Integer> starts = new TreeSet<>();
            workbook.sheets.forEach(sheet -> starts.add(sheet.getPositionOfBof()));
            if (starts.size() < workbook.sheets.size()) {
                throw new IOException("two sheets start at one place");
            }
            for (BoundSheetRecord sheet : workbook.sheets) {
                int limit = Objects.requireNonNullElse(starts.higher(sheet.getPositionOfBof()), Integer.MAX_VALUE);
                sheets.add(new XlsSheet(file, workbook, sheet, limit));
            }
            return sheets;
        });
    }

    private SSTRecord readTexts(int start) {
        int end = records.next(start);
        while (records.type(end) == ContinueRecord.sid) {
            end = records.next(end);
        }
        RecordInputStream counts = records.open(start);
        counts.readInt();
        long stated = Integer.toUnsignedLong(counts.readInt());
        WorkbookGuard.limitSharedText(file, end - start, stated);
        return new SSTRecord(records.open(start));
    }

    XlsRecords records() {
        return records;
    }

    boolean countsDaysFrom1904() {
        return from1904;
    }

    String text(int index) {
        if (index < 0 || index >= texts.getNumUniqueStrings()) {
            throw new BadInput(file.name(), 0, "the workbook is damaged: a cell refers to a text that it lacks");
        }
        return texts.getString(index).getString();
    }

    CellFormat format(short style) {
        int index = Short.toUnsignedInt(style);
        return index < styles.size()
                ? formats.computeIfAbsent(styles.get(index), id -> CellFormat.of(id, null))
                : CellFormat.PLAIN;
    }
}
