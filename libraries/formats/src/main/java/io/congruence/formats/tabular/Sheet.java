package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The table in a text file or a workbook, found among whatever stands around it. Every table that the product reads is
 * opened here. Columns are counted from 0.
 */
public final class Sheet {
    private static final int MOST_COLUMNS = 2000;

    private final InputFile file;
    private final RowSource source;
    private final Headings headings;
    private final ReadingNotes reading;

    /** The columns that this sheet is narrowed to, if it is. */
    private final Optional<Block> block;

    /** The last line of the table, where another stands below it. */
    private final int end;

    private Sheet(
            InputFile file, RowSource source, Headings headings, ReadingNotes reading, Optional<Block> block, int end) {
        this.file = file;
        this.source = source;
        this.headings = headings;
        this.reading = reading;
        this.block = block;
        this.end = end;
    }

    /**
     * Finds the separator or the sheet by finding the header. Throws {@link BadInput}.
     *
     * @param expected what to say if there is no header
     */
    public static Sheet open(InputFile file, Conventions conventions, Predicate<Row> isHeader, String expected) {
        return open(file, conventions, new HeaderSearch(isHeader, Optional.empty()), expected);
    }

    /** The same for a table whose column of keys may lack its header, which is then filled in. */
    public static Sheet open(
            InputFile file, Conventions conventions, Predicate<Row> isHeader, String expected, KeyColumn key) {
        return open(file, conventions, new HeaderSearch(isHeader, Optional.of(key)), expected);
    }

    /** The same, but empty if there is no header. */
    public static Optional<Sheet> find(
            InputFile file, Conventions conventions, Predicate<Row> isHeader, KeyColumn key) {
        return find(file, conventions, new HeaderSearch(isHeader, Optional.of(key)));
    }

    private static Sheet open(InputFile file, Conventions conventions, HeaderSearch search, String expected) {
        return find(file, conventions, search)
                .orElseThrow(() -> new BadInput(file.name(), 0, file.size() == 0 ? "the file is empty" : expected));
    }

    private static Optional<Sheet> find(InputFile file, Conventions conventions, HeaderSearch search) {
        return SheetSearch.find(file, conventions, search).map(found -> {
            Sheet sheet = new Sheet(
                    file,
                    found.source(),
                    found.headings(),
                    ReadingLog.start(file.name(), found.source().form()),
                    Optional.empty(),
                    Integer.MAX_VALUE);
            sheet.describe();
            return sheet;
        });
    }

    private void describe() {
        reading.header(
                headings.lines(),
                places().stream()
                        .collect(Collectors.toMap(
                                place -> place, place -> (heading(place) + " " + unit(place)).strip())));
        BitSet above = new BitSet();
        titles().forEach(row -> above.set(row.line()));
        headings.lines().forEach(above::clear);
        reading.leftOut("text above the table", above);
    }

    public static boolean isWorkbook(InputFile file) {
        return Worksheet.isWorkbook(file);
    }

    public String fileName() {
        return file.name();
    }

    public String form() {
        return source.form();
    }

    /** The row that the reader recognised. If only several rows together were recognised, they are joined by column. */
    public Row header() {
        return narrowed(headings.header);
    }

    /** The rows above the header. */
    public List<Row> titles() {
        return headings.titles;
    }

    /** A column's header with the texts straight above and below it: "Monthly" above "Pension" is "Monthly Pension". */
    public String stacked(int column) {
        return shows(column) ? headings.stacked(column) : "";
    }

    /** A column's header with the titles of the groups that it is in, such as "Males qx". */
    public String heading(int column) {
        return String.join(" ", headingParts(column));
    }

    /** The same from the top down, one text for each row of the header. */
    public List<String> headingParts(int column) {
        return shows(column) ? headings.parts(column) : List.of();
    }

    /** A column's cell in the row of units; empty if there is none. */
    public String unit(int column) {
        return headings.unit(column);
    }

    /** The scale that the row of units gives a column, or else its heading. */
    public Optional<Scale> scale(int column) {
        return Scale.in(unit(column)).or(() -> Scale.in(stacked(column))).or(() -> Scale.in(heading(column)));
    }

    /** The number of columns up to the last that has a heading. */
    public int width() {
        return block.map(own -> 1 + Math.max(own.key(), own.columns().stream().reduce(0, Math::max)))
                .orElse(headings.width());
    }

    /** The columns that have a heading. */
    public List<Integer> places() {
        return IntStream.range(0, Math.min(width(), MOST_COLUMNS))
                .filter(place -> !stacked(place).isEmpty())
                .boxed()
                .toList();
    }

    /** The tables that stand side by side, one for each column whose header is that of a key. */
    public List<Block> blocks(Predicate<String> isKeyHeader) {
        return Block.of(places(), place -> isKeyHeader.test(header().cell(place)) || isKeyHeader.test(stacked(place)));
    }

    /** This sheet with only a block's columns filled, in the same places. */
    public Sheet only(Block wanted) {
        return new Sheet(file, source, headings, reading, Optional.of(wanted), end);
    }

    /**
     * This table and those below it that have a header of their own, each as a sheet. It holds the rows in memory, so it is for small files.
     */
    public List<Sheet> stack(Predicate<Row> isHeader) {
        List<Row> rows = new ArrayList<>();
        scan(rows::add);
        List<Sheet> stack = new ArrayList<>();
        Headings own = headings;
        int start = 0;
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            if (start > 0 && isHeader.test(row) && at + 1 < rows.size() && !isHeader.test(rows.get(at + 1))) {
                stack.add(new Sheet(
                        file, source, own, reading, block, rows.get(start - 1).line()));
                own = new Headings(
                        rows.subList(start, Math.min(rows.size(), at + 2 + Headings.MOST_ROWS)),
                        at - start,
                        at - start,
                        row);
                own.span(worksheet(source).map(Worksheet::merged).orElse(List.of()));
                reading.note("another header is on line " + row.line());
                start = 0;
            } else if (row.line() > own.lastLine()
                    && HeaderText.filled(row).filter(HeaderText::isValue).count() > 1
                    && !isHeader.test(row)) {
                start = at + 1;
            }
        }
        stack.add(new Sheet(file, source, own, reading, block, end));
        return stack;
    }

    /** The same data laid out by a reader as a plain list. Each row keeps the line that it comes from, which is below the header's. */
    public Sheet rearranged(List<String> names, List<Row> rows) {
        Row header = new Row(headings.header.line(), names, Set.of());
        return new Sheet(
                file,
                new Rearranged(source, rows),
                new Headings(List.of(header), 0, 0, header),
                new ReadingNotes(file.name(), form()),
                Optional.empty(),
                Integer.MAX_VALUE);
    }

    private boolean shows(int column) {
        return block.isEmpty() || block.get().has(column);
    }

    private Row narrowed(Row row) {
        if (block.isEmpty()) {
            return row;
        }
        List<String> cells = IntStream.range(0, width())
                .mapToObj(column -> shows(column) ? row.cell(column) : "")
                .toList();
        return new Row(row.line(), cells, row.typed(), row.formats());
    }

    /** What is shown to a user who asks how the table was read. A reader adds what only it knows. */
    public ReadingNotes reading() {
        return reading;
    }

    /** Warns that something on these lines is left out, and notes it in the reading. Does nothing without lines. */
    public void leaveOut(String what, BitSet lines, Problems problems) {
        if (!lines.isEmpty()) {
            reading.leftOut(what, lines);
            problems.warn(new Problem(
                    fileName(),
                    lines.nextSetBit(0),
                    "",
                    what + " are left out" + (lines.cardinality() > 1 ? ", on " + Words.lines(lines) : "")));
        }
    }

    /** Gives the rows below the header, and counts each as taken. */
    public void forEachRow(Consumer<Row> action) {
        scan(row -> {
            reading.row(row.line());
            action.accept(row);
        });
    }

    void scan(Consumer<Row> action) {
        int header = headings.lastLine();
        source.forEach(row -> {
            Row own = row.line() > header ? narrowed(row.cells().size() == 1 ? unquoted(row) : row) : row;
            if (row.line() > header && (block.isEmpty() || own.width() > 0)) {
                action.accept(own);
            }
            return row.line() < end;
        });
    }

    /** A spreadsheet may quote only some lines whole. Such a cell has a part for each column, and is no sentence. */
    private Row unquoted(Row row) {
        if (!(source instanceof DelimitedText text) || row.cell(0).indexOf(text.separator()) < 0) {
            return row;
        }
        Row split = QuotedLines.split(row, text.separator());
        return split.cells().size() == headings.header.cells().size()
                        && HeaderText.filled(split).filter(HeaderText::isValue).count() > 1
                ? split
                : row;
    }

    /** The rows of headings below the recognised one. */
    public List<Row> subheaders() {
        return List.copyOf(headings.subheaders);
    }

    static Optional<Worksheet> worksheet(RowSource source) {
        if (source instanceof Rearranged list) {
            return worksheet(list.original());
        }
        RowSource inner = source instanceof QuotedLines quoted ? quoted.lines() : source;
        return inner instanceof Worksheet sheet ? Optional.of(sheet) : Optional.empty();
    }

    boolean isText() {
        return !(source instanceof Worksheet);
    }

    /** Whether a separator in a cell that is not quoted would split it. */
    public boolean isSeparated() {
        return source instanceof DelimitedText || source instanceof QuotedLines;
    }

    /** Spreadsheets separate by commas only where the decimal mark is a point. */
    public boolean isCommaSeparated() {
        RowSource own = source instanceof Rearranged list ? list.original() : source;
        return (own instanceof DelimitedText text && text.separator() == ',')
                || (own instanceof QuotedLines quoted && quoted.separator() == ',');
    }

    boolean countsDaysFrom1904() {
        return source instanceof Worksheet sheet && sheet.countsDaysFrom1904();
    }

    int hiddenRows() {
        return worksheet(source).map(Worksheet::hiddenRows).orElse(0);
    }
}
