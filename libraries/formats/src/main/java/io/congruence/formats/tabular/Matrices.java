package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of numbers without a header, as programs write them: a text file, or the sheets of a workbook that is opened once. */
public final class Matrices {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final InputFile file;
    private final List<Worksheet> sheets;

    /** The rows of a text file, once they are known. */
    private @Nullable RowSource text;

    /** Receives each row's number, from 0, and the values of the columns that were asked for. */
    public interface Action {
        void accept(int row, double[] values);
    }

    public Matrices(InputFile file) {
        this.file = file;
        sheets = Worksheet.isWorkbook(file) ? Worksheet.all(file) : List.of();
    }

    /** A block of a text file. */
    Matrices(InputFile file, RowSource block) {
        this.file = file;
        sheets = List.of();
        text = block;
    }

    /** The number of cells in the first row; 0 if there is none. */
    public int width(String sheet) {
        int[] width = {0};
        source(sheet).forEach(row -> {
            width[0] = row.width();
            return false;
        });
        return width[0];
    }

    /** A finite number without separators of thousands. Throws {@link BadInput}, which names the column. */
    public static double number(String file, Row row, int column, String name) {
        String text = row.cell(column);
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new BadInput(List.of(new Problem(
                    file,
                    row.line(),
                    name,
                    text.isEmpty() ? "the value is missing" : Words.quoted(text) + " is not a finite number")));
        }
        return value;
    }

    /**
     * Streams the first rows and columns, and refuses a matrix that has fewer.
     *
     * @param sheet how its name starts. A workbook of one sheet, like a text file, needs none
     * @param rowsAre and {@code columnsAre}: for messages, such as "scenarios"
     */
    public void read(String sheet, int rows, String rowsAre, int columns, String columnsAre, Action action) {
        RowSource source = source(sheet);
        String name = file.name() + (source instanceof Worksheet own ? ", sheet " + own.name() : "");
        ReadingNotes reading = ReadingLog.start(file.name(), source.form());
        reading.note((sheet.isEmpty() ? "" : sheet + ": ") + "the rows are " + rowsAre + ", and columns A to "
                + Words.letter(columns - 1) + " are " + columnsAre + ", in decimals");
        int[] read = {0};
        source.forEach(row -> {
            if (row.width() < columns) {
                throw new BadInput(
                        name,
                        row.line(),
                        "the set is too short: the row has " + row.width() + " " + columnsAre + ", and " + columns
                                + " are needed");
            }
            double[] values = new double[columns];
            Arrays.setAll(values, column -> number(name, row, column, "column " + (column + 1)));
            reading.row(row.line());
            if (row.width() > columns) {
                reading.leftOut("the columns after " + Words.letter(columns - 1));
            }
            action.accept(read[0]++, values);
            return read[0] < rows;
        });
        if (read[0] < rows) {
            throw new BadInput(
                    name,
                    0,
                    "the set is too short: it has " + read[0] + " " + rowsAre + ", and " + rows + " are needed");
        }
    }

    private RowSource source(String sheet) {
        if (sheets.size() == 1 && !sheets.get(0).name().matches("\\d_.*")) {
            return sheets.get(0);
        }
        if (!sheets.isEmpty()) {
            return sheets.stream()
                    .filter(own -> !sheet.isEmpty() && own.name().startsWith(sheet))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(
                            file.name(),
                            0,
                            sheet.isEmpty()
                                    ? "the workbook must have one sheet"
                                    : "the workbook lacks the sheet " + sheet));
        }
        if (text == null) {
            Charset charset = DelimitedText.readings(file).get(0).charset();
            text = new DelimitedText(file, charset, separator(file, charset));
        }
        return text;
    }

    /** A comma separates only if nothing else does, since it may be the decimal mark. */
    static char separator(InputFile file, Charset charset) {
        String start = file.characters(charset, reader -> {
            char[] first = new char[200];
            return new String(first, 0, Math.max(0, reader.read(first)));
        });
        return Stream.of(';', '\t', '|')
                .filter(mark -> start.indexOf(mark) >= 0)
                .findFirst()
                .orElse(',');
    }
}
