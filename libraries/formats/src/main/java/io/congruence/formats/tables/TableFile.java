package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.ReadingLog;
import io.congruence.formats.tabular.Sheet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A file of actuarial tables, as it stands. What its values mean is decided by whoever uses it.
 *
 * @param file the name that messages use
 * @param contentType the publisher's classification, such as "Projection Scale"; empty in a plain table
 * @param comments the publisher's, or a plain table's title rows
 */
public record TableFile(String file, String name, String contentType, String comments, List<Table> tables) {
    private static final int MOST_MIB = 16;
    private static final int MOST_CELLS = 250_000;

    /**
     * One table of the file.
     *
     * @param axes their names, the outer first
     * @param scalingFactor as the file states it. Values are not scaled by it
     * @param signed whether values had a sign for percent or per mille, which has been applied
     * @param values blank cells are left out
     * @param origin where a plain table stands in its file
     */
    public record Table(
            String description,
            List<String> axes,
            int scalingFactor,
            boolean signed,
            List<Cell> values,
            Origin origin) {
        /** A table that has no header, as one in XTbML. */
        public Table(String description, List<String> axes, int scalingFactor, boolean signed, List<Cell> values) {
            this(
                    description,
                    axes,
                    scalingFactor,
                    signed,
                    values,
                    new Origin(List.of(), Map.of(), false, false, false));
        }

        Table with(List<String> otherAxes, List<Cell> otherValues) {
            return new Table(description, otherAxes, scalingFactor, signed, otherValues, origin);
        }
    }

    /**
     * Where a plain table stands in its file.
     *
     * @param labels the parts of its description, from the widest title down to the column's own header
     * @param columns what each of its columns holds, by its position from 0
     * @param banded whether some row is for a band such as 25-29, and gives its value to each year of the band
     * @param openBelow whether the first age is written as "up to 20" is, and {@code openAbove} the last as "70+" is
     */
    public record Origin(
            List<String> labels, Map<Integer, String> columns, boolean banded, boolean openBelow, boolean openAbove) {
        /** The column's own header; empty if it has none. */
        String header() {
            return labels.isEmpty() ? "" : labels.get(labels.size() - 1);
        }
    }

    /** A value, with its key on each axis and the line that it was read from. */
    public record Cell(List<Integer> keys, double value, int line) {}

    /** Tells the format from the content. Throws {@link BadInput}. */
    public static TableFile read(InputFile file, Conventions conventions, Problems problems) {
        boolean xml = !Sheet.isWorkbook(file.atMost(MOST_MIB, "a table"))
                && file.text().stripLeading().startsWith("<");
        if (xml && (conventions.sheet().isPresent() || !conventions.decimals().isEmpty())) {
            throw new BadInput(
                    file.name(),
                    0,
                    conventions.setting(conventions.sheet().isPresent() ? "sheet" : "decimal")
                            + " has no effect on XTbML; remove it");
        }
        TableFile read = xml ? XtbmlReader.read(file) : SheetTableReader.read(file, conventions, problems);
        if (xml) {
            ReadingLog.start(file.name(), "XTbML");
        }
        if (read.tables().isEmpty()
                || read.tables().stream().anyMatch(table -> table.values().isEmpty())) {
            throw new BadInput(file.name(), 0, "the file has no table, or a table without values");
        }
        for (Table table : read.tables()) {
            Set<List<Integer>> seen = new HashSet<>();
            for (Cell cell : table.values()) {
                if (cell.keys().size() != table.axes().size()) {
                    throw new BadInput(
                            file.name(), cell.line(), "the value does not fit the table's axes, " + table.axes());
                }
                if (!seen.add(cell.keys())) {
                    throw new BadInput(file.name(), cell.line(), "there is already a value at " + cell.keys());
                }
            }
        }
        return read;
    }

    static void requireRoom(String file, long cells) {
        if (cells > MOST_CELLS) {
            throw new BadInput(
                    file,
                    0,
                    String.format(Locale.ROOT, "the file has more than %,d cells, the limit for a table", MOST_CELLS));
        }
    }

    static int key(String file, int line, String text) {
        if (!text.matches("-?\\d{1,6}([.,]0{1,2})?")) {
            throw new BadInput(file, line, Words.quoted(text) + " is not a whole number, as an age or a year is");
        }
        return Integer.parseInt(text.replaceFirst("[.,].*", ""));
    }
}
