package io.congruence.formats.tabular;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A row that is not empty. Cells are trimmed.
 *
 * @param line on which the row starts, from 1
 * @param typed the columns in which a workbook holds a number or a date, and not text. Those are spelt 1234.5 and YYYY-MM-DD
 * @param formats by column, how a workbook shows each of those numbers, unless it is plain
 */
public record Row(int line, List<String> cells, Set<Integer> typed, Map<Integer, CellFormat> formats) {
    /** A row whose cells have no format. */
    public Row(int line, List<String> cells, Set<Integer> typed) {
        this(line, cells, typed, Map.of());
    }

    /** How a workbook shows the cell. The cell's text is always the value held: 0.0425 where 4.25% is shown. */
    public CellFormat format(int column) {
        return formats.getOrDefault(column, CellFormat.PLAIN);
    }

    /** The cell of a column counted from 0; empty where the row is shorter or the column is -1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The first column that holds something. */
    public int first() {
        int column = 0;
        while (column < cells.size() && cells.get(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** The number of columns up to the last that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Also removes no-break spaces, and the ="..." that keeps Excel from dropping an id's zeros. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        boolean wrapped = end - start >= 3 && cell.startsWith("=\"", start) && cell.charAt(end - 1) == '"';
        return wrapped ? cell.substring(start + 2, end - 1) : cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }
}
