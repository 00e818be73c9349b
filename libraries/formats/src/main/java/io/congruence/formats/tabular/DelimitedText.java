package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Encoding;
import io.congruence.formats.InputFile;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text with one separator, quoted as spreadsheets do. */
record DelimitedText(InputFile file, Charset charset, char separator) implements RowSource {
    private static final int MOST_MIB = 1024;
    private static final int MOST_LINES = 3_000_000;
    private static final int LONGEST_ROW = 1 << 20;

    /** The file as each possible separator would split it. Its size and lines are checked first, in constant memory. */
    static List<DelimitedText> readings(InputFile file) {
        Encoding encoding = Encoding.of(file.atMost(MOST_MIB, "a text file"));
        if (encoding.lines() > MOST_LINES) {
            throw new BadInput(
                    file.name(),
                    0,
                    String.format(
                            Locale.ROOT, "the file has %,d lines, and the limit is %,d", encoding.lines(), MOST_LINES));
        }
        return Stream.of(',', ';', '\t', '|')
                .map(separator -> new DelimitedText(file, encoding.charset(), separator))
                .toList();
    }

    @Override
    public String form() {
        return charset.name() + ", separated by "
                + switch (separator) {
                    case ',' -> "commas";
                    case ';' -> "semicolons";
                    case '\t' -> "tabs";
                    default -> "bars";
                };
    }

    static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    @Override
    public void forEach(Predicate<Row> action) {
        CSVFormat format = format(separator);
        file.characters(charset, reader -> {
            RowLimitReader text = new RowLimitReader(reader);
            try (CSVParser parser = CSVParser.parse(text, format)) {
                for (CSVRecord record : parser) {
                    String[] cells = record.values();
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] = Row.trim(cells[i]);
                    }
                    Row row = new Row(text.line, Arrays.asList(cells), Set.of());
                    text.startRow((int) parser.getCurrentLineNumber() + 1);
                    if (text.line > row.line() + 1) {
                        refuseSwallowedRows(row);
                    }
                    if (row.width() > 0 && !action.test(row)) {
                        break;
                    }
                }
            } catch (UncheckedIOException e) {
                throw new BadInput(
                        file.name(), text.line, "a quoted cell is not closed, or text follows its closing quote");
            }
            return true;
        });
    }

    /** Refuses a cell that seems to hold whole rows, which happens between two stray quotes. */
    private void refuseSwallowedRows(Row row) {
        for (String cell : row.cells()) {
            if (cell.lines().count() > 1
                    && cell.chars().filter(c -> c == separator).count()
                            >= Math.max(2, row.cells().size() - 1)) {
                throw new BadInput(
                        file.name(),
                        row.line(),
                        "a quoted cell runs on over what look like further rows; remove the stray quote");
            }
        }
    }

    /** Stops a row from filling the memory. */
    private final class RowLimitReader extends FilterReader {
        int line = 1;
        private long inRow;

        RowLimitReader(Reader in) {
            super(in);
        }

        void startRow(int at) {
            line = at;
            inRow = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            inRow += count;
            if (inRow > LONGEST_ROW) {
                throw new BadInput(
                        file.name(), line, "the row is longer than a million characters; is a quote left open?");
            }
            return count;
        }
    }
}
