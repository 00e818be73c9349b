package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of data below a header, in the wanted columns only. Totals, repeated headers, notes and other blocks are left
 * out, and the user is told. An empty line never ends the table.
 */
public final class Body {
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sous|sub|zwischen|gesamt)?[- ]?(totals?|totaux|totale|summe|somme|sum|gesamt|ergebnis|insgesamt)(?![a-z]).*|.*[^a-z](total|ergebnis)");
    private static final Pattern NOTE = Pattern.compile("(?=.*[a-z]{4}).*[ :].*|[-=_*]+");
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?s)[(\\[]?\\d{1,2}([)\\]] ?\\p{L}|\\.? \\p{L}+,? \\p{L}).*");
    private static final Pattern WORD = Pattern.compile("[a-z]{4,}");
    private static final Pattern MEAN = Pattern.compile("(average|mean|moyenne|durchschnitt|mittelwert)(?![a-z]).*");
    private static final int MOST_TOTALS = 10_000;

    /** Far beyond any code, number or date. */
    private static final int LONGEST_CELL = 200;

    private final Sheet sheet;
    private final Problems problems;
    private final Map<Integer, Cells> columns = new LinkedHashMap<>();
    private final List<Total> totals = new ArrayList<>();
    private final List<Integer> notes = new ArrayList<>();

    private final RowFit fit;

    /** The table's columns, from the first to before the last. What stands beyond them is beside the table. */
    private final int from;

    private final int to;
    private @Nullable BlockBelow below;
    private int previousLine;
    private int size;
    private int refused;

    /** How the reader of a table tells its rows of data from rows of totals. */
    public interface Rows {
        /** Whether a row that is labelled as a total lacks what only a row of data has. */
        boolean mayBeTotal(Row row);

        /** Whether it has amounts and nothing else, as a total without a label does. */
        boolean hasOnlyAmounts(Row row);

        /** The column in which every row of data has a date or a number; -1 if there is none. */
        default int key() {
            return -1;
        }

        /** In a table without a key, whether a row of the block below it could be one of its own. */
        default boolean mayBeData(Row row) {
            return true;
        }

        /** For a table whose every row of data has a date or a number in this column. */
        static Rows keyedBy(int column) {
            return new Rows() {
                @Override
                public int key() {
                    return column;
                }

                @Override
                public boolean mayBeTotal(Row row) {
                    return row.width() == row.first() + 1
                            ? !row.cell(row.first()).matches("[^\\s:]* ?\\d.*")
                            : row.cell(column).chars().noneMatch(Character::isDigit);
                }

                @Override
                public boolean hasOnlyAmounts(Row row) {
                    return false;
                }
            };
        }
    }

    private record Total(Row row, int rowsBefore, boolean labelled) {}

    /** Reads the rows. {@code wanted} gives the product's name for each column to keep, by its position from 0. */
    public Body(Sheet sheet, Map<Integer, String> wanted, Rows rows, Problems problems) {
        this(sheet, wanted, wanted.keySet(), rows, problems);
    }

    /** The table extends from its {@code own} columns to the next column without a header, on each side. */
    Body(Sheet sheet, Map<Integer, String> wanted, Set<Integer> own, Rows rows, Problems problems) {
        this.sheet = sheet;
        this.problems = problems;
        wanted.forEach((place, name) -> columns.put(place, new Cells(name, sheet.reading(), place)));
        fit = new RowFit(sheet, wanted.keySet(), problems);
        int first = own.stream().reduce(Math::min).orElse(0);
        int last = own.stream().reduce(0, Math::max);
        while (first > 0 && !sheet.stacked(first - 1).isEmpty()) {
            first--;
        }
        while (!sheet.stacked(last + 1).isEmpty()) {
            last++;
        }
        from = first;
        to = last + 1;
        sheet.subheaders().forEach(row -> warn(row.line(), "this row is read as part of the header"));
        Row header = sheet.header();
        sheet.scan(row -> add(row, header, rows));
        fit.report();
        if (below != null) {
            below.report(sheet, problems);
        } else if (!notes.isEmpty()) {
            warn(notes.get(0), "text below the table is left out");
            sheet.reading().leftOut("text below the table", lines(notes));
        }
        sheet.reading().leftOut("totals", lines(totalLines()));
        if (sheet.hiddenRows() > 0) {
            warn(0, "hidden rows are read like the others: " + sheet.hiddenRows());
        }
    }

    private static BitSet lines(List<Integer> numbers) {
        BitSet lines = new BitSet();
        numbers.forEach(lines::set);
        return lines;
    }

    private void add(Row row, Row header, Rows rows) {
        boolean apart = row.line() > previousLine + 1 || !notes.isEmpty();
        previousLine = row.line();
        int first = row.first();
        if (below != null) {
            below.add(row);
            return;
        }
        if (first >= to || (row.width() <= from && row.width() > first + 1)) {
            fit.beside(row);
            return;
        }
        if (row.cell(first).equals(header.cell(first))
                && row.cells().subList(0, row.width()).equals(header.cells().subList(0, header.width()))) {
            if (size > 0 && !notes.isEmpty()) {
                startBlockBelow(row, rows);
            }
            return;
        }
        String label = rows.mayBeTotal(row) ? Words.folded(row.cell(first)) : "";
        boolean isNote = row.width() == first + 1 && (isNote(label, apart) || isFootnote(row.cell(first)));
        if (!label.isEmpty() && MEAN.matcher(label).matches()) {
            warn(row.line(), "this row of averages is left out");
            sheet.reading().leftOut("averages, on line " + row.line());
        } else if ((!label.isEmpty() && TOTAL.matcher(label).matches())
                || (size > 0 && !isNote && rows.hasOnlyAmounts(row))) {
            totals.add(new Total(row, size, TOTAL.matcher(label).matches()));
            if (totals.size() > MOST_TOTALS) {
                throw new BadInput(
                        sheet.fileName(), row.line(), "the file has more than " + MOST_TOTALS + " rows of totals");
            }
        } else if (isNote) {
            notes.add(row.line());
        } else if (size > 0 && (apart || row.cell(first).endsWith(":")) && headsAnotherBlock(row, rows)) {
            startBlockBelow(row, rows);
        } else if (hasNoLongCell(row) && fit.fits(row)) {
            if (!notes.isEmpty()) {
                // Text between rows may describe the rows that follow, such as their status, so it cannot be skipped.
                notes.forEach(line ->
                        error(line, "text stands between the rows; remove it, or give what it says in a column"));
                notes.clear();
            }
            columns.forEach((place, cells) -> cells.add(row, place));
            sheet.reading().row(row.line());
            size++;
        } else {
            refused++;
        }
    }

    /** A single word could be what is left of a row of data, so it is a note only after an empty line or another note. */
    private boolean isNote(String label, boolean apart) {
        return !label.isEmpty()
                && (NOTE.matcher(label).matches()
                        || (apart && size > 0 && WORD.matcher(label).matches()));
    }

    /** Such as "1) Smoothed". Once the notes have begun, any words are one more. */
    private boolean isFootnote(String text) {
        return size > 0
                && (FOOTNOTE.matcher(text).matches()
                        || (!notes.isEmpty() && WORD.matcher(text).find()))
                && Span.of(text).isEmpty();
    }

    /** A row of words, or one with words where the key should be, as in "Source:, 2024 report". */
    private static boolean headsAnotherBlock(Row row, Rows rows) {
        String first = row.cell(row.first());
        return !Cells.isNoValue(first)
                && (HeaderText.isText(row) || first.endsWith(":") || row.first() == rows.key())
                && (rows.key() < 0
                        ? !rows.mayBeData(row)
                        : row.cell(rows.key()).chars().noneMatch(Character::isDigit) || first.endsWith(":"));
    }

    private void startBlockBelow(Row row, Rows rows) {
        below = new BlockBelow(
                notes.isEmpty() ? row.line() : notes.get(0), rows, Optional.ofNullable(columns.get(rows.key())));
    }

    private boolean hasNoLongCell(Row row) {
        for (Map.Entry<Integer, Cells> column : columns.entrySet()) {
            if (row.cell(column.getKey()).length() > LONGEST_CELL) {
                problems.error(new Problem(
                        sheet.fileName(),
                        row.line(),
                        column.getValue().name(),
                        "the cell is longer than " + LONGEST_CELL + " characters"));
                return false;
            }
        }
        return true;
    }

    /** Whether rows were reported as faulty, and so are not among these. */
    public boolean hasRefusedRows() {
        return refused > 0;
    }

    public int size() {
        return size;
    }

    /** A wanted column, which from now on counts as taken. */
    public Cells column(int place) {
        sheet.reading().took(place, peek(place).name());
        return peek(place);
    }

    /** A wanted column, which does not count as taken. */
    public Cells peek(int place) {
        return Objects.requireNonNull(columns.get(place));
    }

    List<Integer> places() {
        return columns.keySet().stream().sorted().toList();
    }

    public List<Integer> totalLines() {
        return totals.stream().map(total -> total.row().line()).toList();
    }

    /**
     * Checks each total in a column. It must equal, within 1, the sum of all the rows above it or of those since the
     * previous total, either plain or weighted by each row's head count.
     */
    public void reconcile(int place, NumberColumn numbers, IntToDoubleFunction weight) {
        double[] all = new double[2];
        int row = 0;
        for (Total total : totals) {
            double[] since = new double[2];
            for (; row < total.rowsBefore(); row++) {
                double value = Double.isNaN(numbers.value(row)) ? 0 : numbers.value(row);
                since[0] += value;
                since[1] += value * weight.applyAsDouble(row);
            }
            Arrays.setAll(all, i -> all[i] + since[i]);
            double stated = numbers.read(total.row(), place);
            // A total may be rounded to whole units. A total that stands above all the rows is not checked.
            boolean agrees =
                    DoubleStream.of(all[0], all[1], since[0], since[1]).anyMatch(sum -> Math.abs(sum - stated) <= 1);
            boolean isLabel = total.labelled() && place == total.row().first();
            if (!isLabel && !Cells.isNoValue(total.row().cell(place)) && total.rowsBefore() > 0 && !agrees) {
                Problem problem = new Problem(
                        sheet.fileName(),
                        total.row().line(),
                        column(place).name(),
                        (total.labelled() ? "the total" : "this row has only amounts, and is no total:") + " "
                                + Words.quoted(total.row().cell(place)) + " differs from the sum of the rows, "
                                + String.format(Locale.ROOT, "%,.2f", all[0]));
                if (total.labelled()) {
                    problems.warn(problem);
                } else {
                    problems.error(problem);
                }
            }
        }
    }

    private void error(int line, String message) {
        problems.error(new Problem(sheet.fileName(), line, "", message));
    }

    private void warn(int line, String message) {
        problems.warn(new Problem(sheet.fileName(), line, "", message));
    }
}
