package io.congruence.formats.tabular;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that the cells of each row stand under their headers, and tells a note in the margin from a cell that a separator has split. */
final class RowFit {
    private static final Pattern SPLIT_THOUSANDS =
            Pattern.compile("(?:^|,)[^,\\d]{0,4}\\d{1,3},\\d{3}(?:\\.\\d+)?(?:,|$)");
    private static final Pattern SPLIT_ANYHOW = Pattern.compile("\\d,\\d");
    private static final Pattern THOUSANDS = Pattern.compile("\\d,(?=\\d{3}(?!\\d))");

    private final Sheet sheet;
    private final Problems problems;
    private final int width;
    private final int length;
    private final int[] unheaded;

    /** The lines with cells that no header names. */
    private final BitSet margin = new BitSet();

    /** Lines with more cells than the header, though empty ones, in which a comma may have split a number. */
    private final List<Integer> splitThousands = new ArrayList<>();

    private final List<Integer> splitAnyhow = new ArrayList<>();
    private final Set<Integer> lengths = new HashSet<>();
    private boolean shortRows;

    RowFit(Sheet sheet, Set<Integer> wanted, Problems problems) {
        this.sheet = sheet;
        this.problems = problems;
        width = sheet.width();
        length = Math.max(width, sheet.header().cells().size());
        unheaded = IntStream.range(0, width)
                .filter(column -> sheet.stacked(column).isEmpty() && !wanted.contains(column))
                .toArray();
    }

    /** Reports a row that does not fit. */
    boolean fits(Row row) {
        int cells = row.cells().size();
        for (int column : unheaded) {
            if (!row.cell(column).isEmpty()) {
                margin.set(row.line());
            }
        }
        if (row.width() > width) {
            if (sheet.isSeparated() && !hasNoteInMargin(row)) {
                error(
                        row.line(),
                        "the row has " + row.width() + " cells and the header " + width
                                + "; put cells that hold the separator in quotes, or give the last column a header");
                return false;
            }
            margin.set(row.line());
            return true;
        }
        if (!sheet.isSeparated()) {
            return true;
        }
        lengths.add(cells);
        if (cells > length && sheet.isCommaSeparated()) {
            String joined = joined(row);
            if (SPLIT_THOUSANDS.matcher(joined).find()) {
                splitThousands.add(row.line());
            }
            if (SPLIT_ANYHOW.matcher(joined).find()) {
                splitAnyhow.add(row.line());
            }
        } else if (cells < sheet.header().width() && !shortRows) {
            shortRows = true;
            problems.warn(
                    new Problem(
                            sheet.fileName(),
                            row.line(),
                            "",
                            "this is the first row with fewer cells than the header; the missing ones are taken as empty, so check that the file is whole"));
        }
        return true;
    }

    /**
     * A spreadsheet gives every row as many cells as the longest, so there a note leaves the row as long as the header.
     * In a longer row, the note must stand beyond an empty cell, and split thousands must not explain the extra cells.
     */
    private boolean hasNoteInMargin(Row row) {
        boolean apart = row.cell(width).isEmpty();
        boolean words = row.cells().subList(width, row.width()).stream()
                .anyMatch(cell -> !cell.isEmpty() && !HeaderText.isValue(cell));
        if (row.cells().size() == length && lengths.stream().allMatch(other -> other == length)) {
            return apart || words;
        }
        return apart
                && words
                && (!sheet.isCommaSeparated()
                        || THOUSANDS.matcher(joined(row)).results().count() < row.width() - width);
    }

    private static String joined(Row row) {
        return row.cells().stream().map(cell -> cell.contains(",") ? "?" : cell).collect(Collectors.joining(","));
    }

    /** The row has nothing in the table, only beside it. */
    void beside(Row row) {
        margin.set(row.line());
    }

    /** Reports what can be told only from all the rows. */
    void report() {
        // If every row has the same number of cells, the exporting program added the empty ones, and only a clear case
        // such as 1,234 is refused. If the rows differ, any unquoted comma between digits has probably split a number.
        (lengths.size() > 1 ? splitAnyhow : splitThousands)
                .forEach(line ->
                        error(line, "the row has more cells than the header; put numbers that hold commas in quotes"));
        sheet.leaveOut("cells beside the table or without a header", margin, problems);
    }

    private void error(int line, String message) {
        problems.error(new Problem(sheet.fileName(), line, "", message));
    }
}
