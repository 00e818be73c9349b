package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A file of actuarial tables, as it stands. What its values mean is decided by whoever uses it.
 *
 * @param file the name that messages use
 * @param contentType the publisher's classification, such as "Projection Scale"; empty in a plain table
 */
public record TableFile(String file, String name, String contentType, List<Table> tables) {
    /**
     * One table of the file.
     *
     * @param axes their names, the outer first
     * @param scalingFactor as the file states it. Values are not scaled by it
     * @param values blank cells are left out
     */
    public record Table(String description, List<String> axes, int scalingFactor, List<Cell> values) {}

    /** A value, with its key on each axis and the line that it was read from. */
    public record Cell(List<Integer> keys, double value, int line) {}

    /** Tells the format from the content. Throws {@link BadInput}. */
    public static TableFile read(InputFile file) {
        TableFile read =
                file.text().stripLeading().startsWith("<") ? XtbmlReader.read(file) : CsvTableReader.read(file);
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

    static int key(InputFile file, int line, String text) {
        if (!text.matches("-?\\d{1,6}")) {
            throw new BadInput(
                    file.name(), line, Words.quoted(text) + " is not a whole number, as an age or a year is");
        }
        return Integer.parseInt(text);
    }

    static Cell cell(InputFile file, int line, List<Integer> keys, String text) {
        BigDecimal value = Numbers.rate(text)
                .orElseThrow(() -> new BadInput(file.name(), line, Words.quoted(text) + " is not a number"));
        return new Cell(List.copyOf(keys), value.doubleValue(), line);
    }
}
