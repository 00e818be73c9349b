package io.congruence.formats.tabular;

import java.util.List;

/**
 * A row that is not empty. Cells are trimmed.
 *
 * @param line on which the row starts, from 1
 */
public record Row(int line, List<String> cells) {
    /** The cell of a column counted from 0; empty where the row is shorter or the column is -1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of columns up to the last that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
