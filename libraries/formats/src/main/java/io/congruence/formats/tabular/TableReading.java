package io.congruence.formats.tabular;

import java.util.List;

/**
 * What was taken from a file, and what was left out, for the user to check. It holds headers and line numbers, and no
 * member's data.
 *
 * @param form the encoding and separator, or the sheet
 * @param headerLines the lines of the header and of any row of units; empty if the table has no header
 * @param rows how many rows of data were taken
 * @param lines where they are, such as "5-90, 92"
 */
public record TableReading(
        String file,
        String form,
        List<Integer> headerLines,
        int rows,
        String lines,
        List<Taken> columns,
        List<String> leftOut,
        List<String> notes) {
    /**
     * A column that was taken.
     *
     * @param column its letter, as in a spreadsheet
     * @param usedAs the product's name for it
     * @param readAs its unit and spelling, where there was a choice
     */
    public record Taken(String column, String header, String usedAs, String readAs) {}
}
