package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    private record Found(RowSource source, Headings headings) {}

    private Sheet(InputFile file, Found found, ReadingNotes reading, Optional<Block> block) {
        this.file = file;
        source = found.source();
        headings = found.headings();
        this.reading = reading;
        this.block = block;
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

    private static Sheet open(InputFile file, Conventions conventions, HeaderSearch search, String expected) {
        String setting = conventions.setting("sheet");
        boolean workbook = Worksheet.isWorkbook(file);
        if (!workbook && conventions.sheet().isPresent()) {
            throw new BadInput(file.name(), 0, setting + " has no effect, because this is not a workbook; remove it");
        }
        List<? extends RowSource> sources = workbook ? sheets(file, conventions) : DelimitedText.readings(file);
        List<BadInput> faults = new ArrayList<>();
        List<Found> found = find(sources, search, faults);
        if (workbook && !faults.isEmpty()) {
            throw faults.get(0);
        }
        if (found.isEmpty()) {
            found = findInOtherForms(sources, search);
        }
        if (found.isEmpty()) {
            throw !faults.isEmpty() && faults.size() == sources.size()
                    ? faults.get(0)
                    : new BadInput(file.name(), 0, file.size() == 0 ? "the file is empty" : expected);
        }
        if (workbook && found.size() > 1) {
            throw new BadInput(
                    file.name(),
                    0,
                    "several sheets hold such a table; set " + setting + " to one of: "
                            + found.stream()
                                    .flatMap(one -> worksheet(one.source()).stream())
                                    .map(Worksheet::name)
                                    .collect(Collectors.joining(", ")));
        }
        Found best = Collections.min(
                found,
                Comparator.<Found>comparingInt(one -> one.headings().header.line())
                        .thenComparingInt(one -> -one.headings().header.width()));
        if (best.source() instanceof Worksheet own) {
            best.headings().span(own.merged());
        }
        Sheet sheet = new Sheet(
                file, best, ReadingLog.start(file.name(), best.source().form()), Optional.empty());
        sheet.describe(workbook ? sources.size() - 1 : 0);
        return sheet;
    }

    /** The sources that have a header by the plainest way that finds any. Those that cannot be read go to {@code faults}. */
    private static List<Found> find(List<? extends RowSource> sources, HeaderSearch search, List<BadInput> faults) {
        List<Found> found = new ArrayList<>();
        for (HeaderSearch.Way way : search.ways()) {
            faults.clear();
            for (RowSource source : sources) {
                try {
                    HeaderSearch.search(source, way).ifPresent(headings -> found.add(new Found(source, headings)));
                } catch (BadInput fault) {
                    faults.add(fault);
                }
            }
            if (!found.isEmpty()) {
                break;
            }
        }
        return found;
    }

    /** Tries rows that stand whole in one cell, and then columns set apart by spaces. */
    private static List<Found> findInOtherForms(List<? extends RowSource> sources, HeaderSearch search) {
        List<BadInput> ignored = new ArrayList<>();
        List<Found> quoted = find(
                sources.stream()
                        .flatMap(source -> QuotedLines.readings(source).stream())
                        .toList(),
                search,
                ignored);
        if (!quoted.isEmpty() || sources.isEmpty() || !(sources.get(0) instanceof DelimitedText text)) {
            return quoted;
        }
        return new Problems()
                .attempt(() -> SpacedText.readings(text.file(), text.charset())).orElse(List.of()).stream()
                        .map(spaced -> find(List.of(spaced), search, ignored))
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    private void describe(int otherSheets) {
        reading.header(
                headings.lines(),
                places().stream()
                        .collect(Collectors.toMap(
                                place -> place, place -> (heading(place) + " " + unit(place)).strip())));
        BitSet above = new BitSet();
        titles().forEach(row -> above.set(row.line()));
        headings.lines().forEach(above::clear);
        reading.leftOut("text above the table", above);
        if (otherSheets > 0) {
            reading.leftOut("other sheets, which hold no such table: " + otherSheets);
        }
    }

    public static boolean isWorkbook(InputFile file) {
        return Worksheet.isWorkbook(file);
    }

    private static List<Worksheet> sheets(InputFile file, Conventions conventions) {
        List<Worksheet> all = Worksheet.all(file);
        if (conventions.sheet().isEmpty()) {
            return all.stream().filter(Worksheet::isVisible).toList();
        }
        String name = conventions.sheet().get();
        return List.of(all.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> name.matches("[1-9]\\d{0,3}")
                        ? all.stream().skip(Long.parseLong(name) - 1).findFirst()
                        : Optional.empty())
                .orElseThrow(() -> new BadInput(
                        file.name(),
                        0,
                        "there is no sheet " + Words.quoted(name) + "; "
                                + Words.suggestion(
                                        name, all.stream().map(Worksheet::name).toList()))));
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
        return new Sheet(file, new Found(source, headings), reading, Optional.of(wanted));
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
            return true;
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

    private static Optional<Worksheet> worksheet(RowSource source) {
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
        return (source instanceof DelimitedText text && text.separator() == ',')
                || (source instanceof QuotedLines quoted && quoted.separator() == ',');
    }

    boolean countsDaysFrom1904() {
        return source instanceof Worksheet sheet && sheet.countsDaysFrom1904();
    }

    int hiddenRows() {
        return worksheet(source).map(Worksheet::hiddenRows).orElse(0);
    }
}
