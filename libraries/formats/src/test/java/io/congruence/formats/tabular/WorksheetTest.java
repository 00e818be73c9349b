package io.congruence.formats.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.CodepageRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorksheetTest {
    private static final String USUAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TEXT_CELL = "<row r='1'><c r='A1' t='s'><v>0</v></c></row>";

    /** One sheet, whose styles 1, 2 and 3 show a percent, an appended percent sign and a date. */
    private static Worksheet xlsx(String ids, String rows, String afterRows, String chart) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String[] parts = {
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/>"
                    + "<Override PartName='/xl/texts.xml' ContentType='" + type + "sharedStrings+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='" + ids + "'><sheets><sheet name='Flows' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='" + ids + "/worksheet' Target='one.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmt numFmtId='164' formatCode='0.0\"%\"'/><cellXfs><xf numFmtId='0'/><xf numFmtId='10'/>"
                    + "<xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/texts.xml",
            "<sst><si><t>R&amp;D</t></si></sst>",
            "xl/one.xml",
            "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>",
            "xl/charts/chart1.xml",
            "<c:chartSpace xmlns:c='urn:chart'>" + chart + "</c:chartSpace>"
        };
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return Worksheet.all(new InputFile("a.xlsx", bytes.toByteArray())).get(0);
    }

    private static List<Row> rows(Worksheet sheet) {
        List<Row> rows = new ArrayList<>();
        sheet.forEach(rows::add);
        return rows;
    }

    @Test
    void theValuesOfAChartAreNotTakenForCells() throws IOException {
        Worksheet sheet = xlsx(USUAL, TEXT_CELL, "", "<c:f>Flows!A1</c:f><c:pt><c:v>Payments</c:v></c:pt>");
        assertThat(rows(sheet).get(0).cells()).containsExactly("R&D");
    }

    @ParameterizedTest
    @ValueSource(strings = {USUAL, StrictParts.STRICT_IDS})
    void isoDatesAreDatesInUsualAndStrictWorkbooks(String ids) throws IOException {
        List<Row> rows = rows(xlsx(
                ids,
                TEXT_CELL + "<row r='3'><c r='A3' t='d' s='3'><v>1899-02-28T13:00:00Z</v></c><c r='C3'><v>2.5</v></c>"
                        + "<c r='D3' t='d'><f>A3+1</f><v>2031-03-04</v></c><c r='E3' t='d'><v>13:00:00</v></c>"
                        + "<c r='F3' t='d'/><c r='G3' t='inlineStr'><is><t>a &lt; b</t></is></c></row>",
                "",
                ""));
        assertThat(rows.get(0).cells()).containsExactly("R&D");
        assertThat(rows.get(1).line()).isEqualTo(3);
        assertThat(rows.get(1).cells()).containsExactly("1899-02-28", "", "2.5", "2031-03-04", "13:00:00", "", "a < b");
        assertThat(rows.get(1).typed()).containsExactlyInAnyOrder(0, 2, 3);
    }

    @Test
    void anXlsxSheetTellsItsFormatsAndMergedCells() throws IOException {
        Worksheet sheet = xlsx(
                USUAL,
                "<row><c><v>1</v></c><c s='1'><v>0.0375</v></c><c s='2'><v>3.75</v></c><c s='3'><v>36526</v></c></row>",
                "<mergeCells><mergeCell ref='B2:D3'/></mergeCells>",
                "");
        assertFormats(rows(sheet).get(0));
        assertThat(sheet.merged()).containsExactly(new MergedCells(2, 3, 1, 3));
    }

    private static void assertFormats(Row row) {
        assertThat(row.cells()).containsExactly("1", "0.0375", "3.75", "2000-01-01");
        assertThat(IntStream.range(0, 4).mapToObj(row::format))
                .containsExactly(CellFormat.PLAIN, CellFormat.PERCENT, CellFormat.PERCENT_SIGN, CellFormat.DATE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    0.0%;[Red]-0.0% | PERCENT
    0.00\\% | PERCENT_SIGN
    0.00" %" | PERCENT_SIGN
    0.00_% | PLAIN
    0.0 "% of pay" | PLAIN
    """)
    void onlyABarePercentSignScalesTheNumber(String code, CellFormat format) {
        assertThat(CellFormat.of(164, code)).isEqualTo(format);
    }

    /** The records of an xls workbook, without their container. */
    private static byte[] xlsRecords() throws IOException {
        XlsWorkbook.silenceUnusedLogging();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            workbook.createSheet("Notes");
            HSSFSheet sheet = workbook.createSheet("Données");
            workbook.setSheetHidden(0, true);
            HSSFRow row = sheet.createRow(0);
            double[] values = {1, 0.0375, 3.75, 36_526};
            String[] formats = {"General", "0.00%", "0.0\"%\"", "m/d/yy"};
            for (int column = 0; column < values.length; column++) {
                HSSFCellStyle style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(formats[column]));
                HSSFCell cell = row.createCell(column);
                cell.setCellValue(values[column]);
                cell.setCellStyle(style);
            }
            row = sheet.createRow(40_000);
            row.setZeroHeight(true);
            row.createCell(1).setCellValue(" Zürich ");
            row.createCell(2).setCellFormula("12*2262.55");
            row.getCell(2).setCellValue(12 * 2262.55);
            row.createCell(3).setCellFormula("\"a\"&\"b\"");
            row.getCell(3).setCellValue("ab");
            row.createCell(4).setCellErrorValue(FormulaError.DIV0);
            sheet.addMergedRegion(new CellRangeAddress(1, 2, 1, 3));
            return workbook.getBytes();
        }
    }

    private static byte[] container(String entry, byte[] content) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(content), entry);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            container.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static List<Worksheet> xls(byte[] bytes) {
        return Worksheet.all(new InputFile("a.xls", bytes));
    }

    /** The records, with two bytes replaced at this distance from the start of the first record of a type. */
    private static byte[] patched(short type, int distance, int value) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(xlsRecords()).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        while (bytes.getShort(at) != type) {
            at += 4 + bytes.getShort(at + 2);
        }
        return container(
                "Workbook", bytes.putShort(at + distance, (short) value).array());
    }

    @Test
    void anXlsSheetReadsLikeAnXlsxOne() throws IOException {
        byte[] records = xlsRecords();
        List<Worksheet> sheets = xls(container("Workbook", records));
        assertThat(sheets)
                .extracting(Worksheet::name, Worksheet::isVisible)
                .containsExactly(tuple("Notes", false), tuple("Données", true));
        List<Row> rows = rows(sheets.get(1));
        assertFormats(rows.get(0));
        assertThat(rows.get(1).line()).isEqualTo(40_001);
        assertThat(rows.get(1).cells()).containsExactly("", "Zürich", "27150.6", "ab", "#DIV/0!");
        assertThat(sheets.get(1).hiddenRows()).isEqualTo(1);
        assertThat(sheets.get(1).merged()).containsExactly(new MergedCells(2, 3, 1, 3));
    }

    @Test
    void xlsCellsThatWereWrittenOutOfOrderAreReadInOrder() throws IOException {
        List<Row> rows = rows(xls(patched(NumberRecord.sid, 4, 6)).get(1));
        assertThat(rows)
                .extracting(Row::line, row -> row.cell(0))
                .containsExactly(tuple(1, ""), tuple(7, "1"), tuple(40_001, ""));
    }

    @Test
    void anXlsWorkbookThatCannotBeReadIsRefusedWithItsCause() throws IOException {
        byte[] records = xlsRecords();
        byte[] sound = container("Workbook", records);
        byte[] overstated = sound.clone();
        // The count of allocation tables, each of which stands for 64 KiB.
        ByteBuffer.wrap(overstated).order(ByteOrder.LITTLE_ENDIAN).putInt(0x2C, 3000);
        Map<String, byte[]> files = Map.of(
                "has a password", patched(CodepageRecord.sid, 0, FilePassRecord.sid),
                "a password", container("EncryptedPackage", records),
                "Excel 95", container("Book", records),
                "no workbook", container("WordDocument", records),
                "too much text", patched(SSTRecord.sid, 10, 0x7000),
                "outside any sheet", patched(NumberRecord.sid, 6, 300),
                "far shorter than it says", overstated,
                "is damaged", container("Workbook", Arrays.copyOf(records, records.length - 200)));
        files.forEach((cause, bytes) -> assertThatThrownBy(() -> xls(bytes).forEach(WorksheetTest::rows))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause));
    }

    @Test
    void damageAnywhereInAnXlsWorkbookGivesRowsOrARefusal() throws IOException {
        byte[] records = xlsRecords();
        byte[] sound = container("Workbook", records);
        SplittableRandom random = new SplittableRandom(17);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = sound.clone();
            for (int i = 0; i < 5; i++) {
                bytes[random.nextInt(8, bytes.length)] = (byte) random.nextInt(256);
            }
            try {
                xls(bytes).forEach(WorksheetTest::rows);
            } catch (BadInput refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }
}
