package io.congruence.formats.tabular;

/** A block of a sheet that shows as one cell, whose value is at its top left. Lines count from 1, and columns from 0. */
record MergedCells(int firstLine, int lastLine, int firstColumn, int lastColumn) {
    /** The blocks that are kept for one sheet. They only help to read headers, so any further ones are passed over. */
    static final int MOST_PER_SHEET = 10_000;

    boolean covers(int line, int column) {
        return line >= firstLine && line <= lastLine && column >= firstColumn && column <= lastColumn;
    }
}
