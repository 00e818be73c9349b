package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads comma-separated text row by row. */
public final class CsvFile {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .get();

    private CsvFile() {}

    public static void forEachRow(InputFile file, Consumer<Row> action) {
        int line = 1;
        try (CSVParser parser = CSVParser.parse(file.text(), FORMAT)) {
            for (CSVRecord record : parser) {
                Row row = new Row(line, Arrays.asList(record.values()));
                if (row.width() > 0) {
                    action.accept(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(file.name(), line, "a quoted cell is not closed, or text follows its closing quote");
        }
    }
}
