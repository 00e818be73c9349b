package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Words;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** A sheet of an xlsx or xls workbook. A formula gives the value that was saved with it. */
sealed interface Worksheet extends RowSource permits XlsxSheet, XlsSheet {
    /** The text of a formula that was never calculated. */
    String NO_SAVED_VALUE = "#formula without a saved value";

    /** Tells by the first bytes, whatever the file is called. */
    static boolean isWorkbook(InputFile file) {
        return isXls(file) || file.startsWith(new byte[] {'P', 'K', 3, 4});
    }

    private static boolean isXls(InputFile file) {
        return file.startsWith(HexFormat.of().parseHex("d0cf11e0"));
    }

    /** The workbook is in memory, so nothing needs closing. Throws {@link BadInput}. */
    static List<Worksheet> all(InputFile file) {
        return isXls(file) ? XlsWorkbook.sheets(file) : XlsxSheet.all(file);
    }

    /** Work that a library does on a workbook. */
    interface Work<T> {
        T get() throws IOException, XMLStreamException;
    }

    /** Turns any failure of a library into a refusal, because neither has one exception for a damaged workbook. */
    static <T> T guarded(InputFile file, Work<T> work) {
        try {
            return work.get();
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInput(
                    file.name(),
                    0,
                    "the workbook is damaged, or not in one of Excel's usual forms; save it again as xlsx or CSV");
        }
    }

    String name();

    boolean isVisible();

    boolean countsDaysFrom1904();

    /** The number of hidden rows that held something when the sheet was last read. */
    int hiddenRows();

    /** Known before any row is read. */
    List<MergedCells> merged();

    @Override
    default String form() {
        return "the sheet " + Words.quoted(name()) + " of a workbook";
    }
}
