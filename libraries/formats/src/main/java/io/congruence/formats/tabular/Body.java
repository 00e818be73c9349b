package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The rows of data below a header: without totals, repeated headers and footnotes, and in the wanted columns only. */
public final class Body {
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sous|sub|zwischen|gesamt)?[- ]?(totals?|totaux|totale|summe|somme|sum|gesamt|ergebnis|insgesamt)(?![a-z]).*|.*[^a-z](total|ergebnis)");
    private static final Pattern NOTE = Pattern.compile("(?=.*[a-z]{4}).*[ :].*|[-=_*]+");
    private static final Pattern MEAN = Pattern.compile("(average|mean|moyenne|durchschnitt|mittelwert)(?![a-z]).*");
    private static final Pattern SPLIT_THOUSANDS =
            Pattern.compile("(?:^|,)[^,\\d]{0,4}\\d{1,3},\\d{3}(?:\\.\\d+)?(?:,|$)");
    private static final Pattern SPLIT_ANYHOW = Pattern.compile("\\d,\\d");
    private static final int MOST_TOTALS = 10_000;

    /** Far beyond any code, number or date. */
    private static final int LONGEST_CELL = 200;

    private final Sheet sheet;
    private final Problems problems;
    private final Map<Integer, Cells> columns = new LinkedHashMap<>();
    private final List<Total> totals = new ArrayList<>();
    private final List<Integer> notes = new ArrayList<>();

    /** Lines with more cells than the header, though empty ones, in which a comma may have split a number. */
    private final List<Integer> splitThousands = new ArrayList<>();

    private final List<Integer> splitAnyhow = new ArrayList<>();
    private final Set<Integer> lengths = new HashSet<>();
    private boolean shortRows;
    private int size;
    private int refused;

    /** How the reader of a table tells its rows of data from rows of totals. */
    public interface Rows {
        /** Whether a row that is labelled as a total lacks what only a row of data has. */
        boolean mayBeTotal(Row row);

        /** Whether it has amounts and nothing else, as a total without a label does. */
        boolean hasOnlyAmounts(Row row);

        /** For a table whose every row of data has a date or a number in this column. */
        static Rows keyedBy(int column) {
            return new Rows() {
                @Override
                public boolean mayBeTotal(Row row) {
                    return row.width() == row.first() + 1
                            ? !row.cell(row.first()).matches("\\S* ?\\d.*")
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
        this.sheet = sheet;
        this.problems = problems;
        wanted.forEach((place, name) -> columns.put(place, new Cells(name)));
        sheet.forEachRow(row -> add(row, rows));
        // If every row has the same number of cells, the exporting program added the empty ones, and only a clear case
        // such as 1,234 is refused. If the rows differ, any unquoted comma between digits has probably split a number.
        (lengths.size() > 1 ? splitAnyhow : splitThousands)
                .forEach(line ->
                        error(line, "the row has more cells than the header; put numbers that hold commas in quotes"));
        if (!notes.isEmpty()) {
            warn(notes.get(0), "text below the table is left out");
        }
        if (sheet.hiddenRows() > 0) {
            warn(0, "hidden rows are read like the others: " + sheet.hiddenRows());
        }
    }

    private void add(Row row, Rows rows) {
        Row header = sheet.header();
        int first = row.first();
        if (row.cell(first).equals(header.cell(first))
                && row.cells().subList(0, row.width()).equals(header.cells().subList(0, header.width()))) {
            return;
        }
        String label = rows.mayBeTotal(row) ? Words.folded(row.cell(first)) : "";
        boolean isNote = row.width() == first + 1 && NOTE.matcher(label).matches();
        if (!label.isEmpty() && MEAN.matcher(label).matches()) {
            warn(row.line(), "this row of averages is left out");
        } else if ((!label.isEmpty() && TOTAL.matcher(label).matches())
                || (size > 0 && !isNote && rows.hasOnlyAmounts(row))) {
            totals.add(new Total(row, size, TOTAL.matcher(label).matches()));
            if (totals.size() > MOST_TOTALS) {
                throw new BadInput(
                        sheet.fileName(), row.line(), "the file has more than " + MOST_TOTALS + " rows of totals");
            }
        } else if (isNote) {
            notes.add(row.line());
        } else if (fits(row, header)) {
            if (!notes.isEmpty()) {
                // Text between rows may describe the rows that follow, such as their status, so it cannot be skipped.
                notes.forEach(line ->
                        error(line, "text stands between the rows; remove it, or give what it says in a column"));
                notes.clear();
            }
            columns.forEach((place, cells) -> cells.add(row, place));
            size++;
        } else {
            refused++;
        }
    }

    private boolean fits(Row row, Row header) {
        int cells = row.cells().size();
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
        if (!sheet.isText()) {
            return true;
        }
        lengths.add(cells);
        if (row.width() > header.width()) {
            error(
                    row.line(),
                    "the row has " + row.width() + " cells and the header " + header.width()
                            + "; put cells that hold the separator in quotes");
            return false;
        }
        if (cells > header.cells().size() && sheet.isCommaSeparated()) {
            String joined = row.cells().stream()
                    .map(cell -> cell.contains(",") ? "?" : cell)
                    .collect(Collectors.joining(","));
            noteIf(SPLIT_THOUSANDS, joined, splitThousands, row);
            noteIf(SPLIT_ANYHOW, joined, splitAnyhow, row);
        } else if (cells < header.width() && !shortRows) {
            shortRows = true;
            warn(
                    row.line(),
                    "this is the first row with fewer cells than the header; the missing ones are taken as empty, so check that the file is whole");
        }
        return true;
    }

    private static void noteIf(Pattern pattern, String joined, List<Integer> lines, Row row) {
        if (pattern.matcher(joined).find()) {
            lines.add(row.line());
        }
    }

    /** Whether rows were reported as faulty, and so are not among these. */
    public boolean hasRefusedRows() {
        return refused > 0;
    }

    public int size() {
        return size;
    }

    public Cells column(int place) {
        return Objects.requireNonNull(columns.get(place));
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
