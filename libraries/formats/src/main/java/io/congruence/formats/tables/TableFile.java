package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Sheet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
     */
    public record Table(String description, List<String> axes, int scalingFactor, boolean signed, List<Cell> values) {}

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
