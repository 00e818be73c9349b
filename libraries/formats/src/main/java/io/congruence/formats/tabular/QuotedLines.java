package io.congruence.formats.tabular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Rows that each stand whole in one cell. A spreadsheet makes them when it opens CSV with the wrong separator, and
 * quotes each line when it saves that again.
 */
record QuotedLines(RowSource lines, char separator) implements RowSource {
    static List<QuotedLines> readings(RowSource lines) {
        return lines instanceof DelimitedText text
                ? List.of(new QuotedLines(text, text.separator()))
                : List.of(new QuotedLines(lines, ','), new QuotedLines(lines, ';'));
    }

    @Override
    public void forEach(Predicate<Row> action) {
        lines.forEach(row -> {
            Row split = row.width() == 1 ? split(row, separator) : row;
            return split.width() == 0 || action.test(split);
        });
    }

    /** The row's first cell as a row. If it is not one line of CSV, the row stays as it is. */
    static Row split(Row row, char separator) {
        try (CSVParser parser = CSVParser.parse(row.cell(0), DelimitedText.format(separator))) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() == 1
                    ? new Row(row.line(), records.get(0).stream().map(Row::trim).toList(), Set.of())
                    : row;
        } catch (IOException | UncheckedIOException notCsv) {
            return row;
        }
    }

    @Override
    public String form() {
        return lines.form() + ", with each row in one cell";
    }
}
