package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The ways to find a header among the first rows of a file, from the plainest to the one that assumes most. */
record HeaderSearch(Predicate<Row> isHeader, Optional<KeyColumn> key) {
    /** The header must be among this many rows at the top. Titles and other blocks may come before it. */
    private static final int HEADER_WITHIN = 100;

    /** One way. It takes the first rows of a file. */
    interface Way {
        Optional<Headings> find(List<Row> top);
    }

    List<Way> ways() {
        return key.isEmpty()
                ? List.of(this::inOneRow, this::inSeveralRows)
                : List.of(this::inOneRow, this::inSeveralRows, this::withUnheadedKey, this::withUnknownKeyHeader);
    }

    /** Throws {@link BadInput} if a fault in the file ends the search. One below the header is met when the data are read. */
    static Optional<Headings> search(RowSource source, Way way) {
        List<Row> top = new ArrayList<>();
        try {
            source.forEach(row -> top.add(row) && top.size() < HEADER_WITHIN + 2 * Headings.MOST_ROWS);
        } catch (BadInput fault) {
            if (top.size() < HEADER_WITHIN) {
                return Optional.of(way.find(top).orElseThrow(() -> fault));
            }
        }
        return way.find(top);
    }

    /**
     * The first row that is a header, unless another follows before any data. The first was then part of a block above
     * the table, such as the line "Date, 2024-01-31", or the upper row of the header.
     */
    private Optional<Headings> inOneRow(List<Row> top) {
        int found = -1;
        for (int i = 0; i < Math.min(top.size(), HEADER_WITHIN); i++) {
            Row row = top.get(i);
            if (found >= 0 && mayBeData(row)) {
                break;
            }
            if (isHeader.test(row) && (found < 0 || supersedes(row, top.get(found)))) {
                found = i;
            }
        }
        return found < 0 ? Optional.empty() : Optional.of(new Headings(top, found, found, top.get(found)));
    }

    /** A row of units can pass for a header, as "date, %" does. */
    private static boolean supersedes(Row later, Row earlier) {
        return !later.cells().equals(earlier.cells())
                && !(HeaderText.isText(earlier)
                        && HeaderText.adjacent(earlier, later)
                        && HeaderText.filled(later).allMatch(HeaderText::isUnit));
    }

    /** Anything but words, or a name with one value. */
    private boolean mayBeData(Row row) {
        long withDigits = HeaderText.filled(row)
                .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                .count();
        long cells = HeaderText.filled(row).count();
        return HeaderText.isValue(row.cell(row.first()))
                || (cells > 1 && withDigits > (cells == 2 ? 1 : 0) && !isHeader.test(row));
    }

    /** Headings that are broken over lines, such as "Date of" above "birth". */
    private Optional<Headings> inSeveralRows(List<Row> top) {
        for (int to = 1; to < Math.min(top.size(), HEADER_WITHIN); to++) {
            for (int from = to - 1; from >= Math.max(0, to + 1 - Headings.MOST_ROWS); from--) {
                if (!HeaderText.adjacent(top.get(from), top.get(from + 1))
                        || !HeaderText.isText(top.get(from))
                        || !HeaderText.isText(top.get(to))) {
                    break;
                }
                Row joined = HeaderText.joined(top.subList(from, to + 1));
                if (isHeader.test(joined)) {
                    return Optional.of(new Headings(top, from, to, joined));
                }
            }
        }
        return Optional.empty();
    }

    /** The last row of headings before a column of keys starts under an empty cell. */
    private Optional<Headings> withUnheadedKey(List<Row> top) {
        KeyColumn keys = key.orElseThrow();
        for (int data = 1; data < Math.min(top.size(), HEADER_WITHIN + 1); data++) {
            int column = keyColumn(top.get(data), top.get(data - 1), keys);
            int at = data > 1
                            && HeaderText.filled(top.get(data - 1)).allMatch(HeaderText::isUnit)
                            && top.get(data - 2).first() > column
                    ? data - 2
                    : data - 1;
            Row row = top.get(at);
            if (row.first() > column
                    && top.get(data).width() > column + 1
                    && keys.holds().test(top.get(data).cell(column))) {
                List<String> cells = new ArrayList<>(row.cells());
                cells.set(column, keys.name());
                Row completed = new Row(row.line(), cells, Set.of());
                if (isHeader.test(completed)) {
                    List<Row> rows = new ArrayList<>(top);
                    rows.set(at, completed);
                    return Optional.of(new Headings(rows, at, at, completed));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The words above a first column of unmistakable keys. If the row straight above does not name the columns, it ends
     * a block of facts about each series, whose first row of words does.
     */
    private Optional<Headings> withUnknownKeyHeader(List<Row> top) {
        KeyColumn keys = key.orElseThrow();
        int data = IntStream.range(0, Math.min(top.size(), HEADER_WITHIN + 1))
                .filter(i -> keys.holds().test(top.get(i).cell(top.get(i).first())))
                .filter(i -> HeaderText.filled(top.get(i)).count() > 1)
                .findFirst()
                .orElse(0);
        if (!keys.underAnyHeader() || data == 0) {
            return Optional.empty();
        }
        int column = top.get(data).first();
        int at = -1;
        for (int i = data - 1; i >= 0 && at != data - 1; i--) {
            Row row = top.get(i);
            if (i < data - 1 && !HeaderText.adjacent(row, top.get(i + 1))) {
                break;
            }
            if (row.first() == column
                    && row.width() >= top.get(data).width()
                    && HeaderText.filled(row)
                            .skip(1)
                            .noneMatch(
                                    cell -> Cells.isNumber(cell) || keys.holds().test(cell))
                    && !HeaderText.filled(row).skip(1).allMatch(HeaderText::isUnit)) {
                at = i;
            }
        }
        if (at < 0) {
            return Optional.empty();
        }
        List<String> cells = new ArrayList<>(top.get(at).cells());
        cells.set(column, keys.name());
        Row completed = new Row(top.get(at).line(), cells, Set.of());
        return isHeader.test(completed) ? Optional.of(new Headings(top, at, data - 1, completed)) : Optional.empty();
    }

    /** The row's first cell, or the one before the headings start if the first is a word in the margin. */
    private static int keyColumn(Row data, Row above, KeyColumn keys) {
        return keys.holds().test(data.cell(data.first())) ? data.first() : Math.max(data.first(), above.first() - 1);
    }
}
