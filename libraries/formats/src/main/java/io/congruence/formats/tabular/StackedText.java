package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Encoding;
import io.congruence.formats.InputFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A text file of matrices without headers, one below the other. One quick pass finds where each row starts and how many
 * numbers it has, so that only the rows that are wanted need to be parsed. Rows are counted from 0, without empty lines.
 */
public final class StackedText {
    /** De Nederlandsche Bank's 100,000 scenarios take a little more than the 1 GiB of other text files. */
    private static final int MOST_MIB = 2048;

    private static final int MOST_LINES = 3_000_000;
    private static final int LONGEST_ROW = 1 << 20;

    private final InputFile file;
    private final DelimitedText text;
    private long[] starts = new long[256];
    private int[] lines = new int[256];
    private int[] widths = new int[256];
    private int rows;

    /** Throws {@link BadInput}. */
    public StackedText(InputFile file) {
        this.file = file.atMost(MOST_MIB, "a file of stacked blocks");
        Charset charset = Encoding.of(file).charset();
        text = new DelimitedText(file, charset, Matrices.separator(file, charset));
        file.characters(charset, this::index);
    }

    private int index(Reader reader) throws IOException {
        char separator = text.separator();
        char[] buffer = new char[1 << 16];
        long position = 0;
        long start = 0;
        int line = 1;
        int cell = 1;
        int width = 0;
        char previous = 0;
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; i++) {
                char c = buffer[i];
                if (c >= '0' && c <= '9') {
                    width = cell;
                } else if (c == separator) {
                    cell++;
                } else if (c == '\n' || c == '\r') {
                    add(start, line, width);
                    line += c == '\n' && previous == '\r' ? 0 : 1;
                    start = position + i + 1;
                    cell = 1;
                    width = 0;
                }
                previous = c;
            }
            position += count;
            if (position - start > LONGEST_ROW) {
                throw new BadInput(file.name(), line, "the row is longer than a million characters");
            }
            if (line > MOST_LINES + 1) {
                throw new BadInput(file.name(), 0, "the file has more than 3,000,000 lines, which is the limit");
            }
        }
        add(start, line, width);
        return rows;
    }

    private void add(long start, int line, int width) {
        if (width == 0) {
            return;
        }
        if (rows == starts.length) {
            starts = Arrays.copyOf(starts, 2 * rows);
            lines = Arrays.copyOf(lines, 2 * rows);
            widths = Arrays.copyOf(widths, 2 * rows);
        }
        starts[rows] = start;
        lines[rows] = line;
        widths[rows++] = width;
    }

    public String fileName() {
        return file.name();
    }

    /** How many rows have a number. */
    public int rows() {
        return rows;
    }

    /** The cells up to a row's last number, without any padding after it. */
    public int width(int row) {
        return widths[row];
    }

    public int line(int row) {
        return lines[row];
    }

    /** So many rows from the first, as a matrix of their own. */
    public Matrices block(int first, int count) {
        return new Matrices(file, new RowSource() {
            @Override
            public void forEach(Predicate<Row> action) {
                file.characters(text.charset(), reader -> read(reader, first, first + count, action));
            }

            @Override
            public String form() {
                return text.form();
            }
        });
    }

    private boolean read(Reader reader, int from, int to, Predicate<Row> action) throws IOException {
        BufferedReader rest = new BufferedReader(reader, 1 << 16);
        boolean goesOn = rest.skip(starts[from]) == starts[from];
        Pattern separator = Pattern.compile(Pattern.quote(String.valueOf(text.separator())));
        for (int row = from, line = lines[from]; row < to && goesOn; line++) {
            String whole = rest.readLine();
            if (whole == null) {
                return false;
            }
            if (line == lines[row]) {
                List<String> cells = separator
                        .splitAsStream(whole)
                        .limit(widths[row++])
                        .map(cell -> Row.trim(cell.replace("\"", "")))
                        .toList();
                goesOn = action.test(new Row(line, cells, Set.of()));
            }
        }
        return goesOn;
    }
}
