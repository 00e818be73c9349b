package io.congruence.formats.tabular;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What follows a table's last row under a title or header of its own, such as a list of revisions. It is left out with
 * a warning, unless one of its rows could continue the table: that is an error, so that no data are lost.
 */
final class BlockBelow {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,4}([.,]\\d+)?");

    /** Shorter keys, such as years, differ in their digits by chance. Longer ones are dates, each spelt in one way. */
    private static final int SHORTEST_DATE = 6;

    private final int start;
    private final Body.Rows rows;
    private final Set<String> keys = new HashSet<>();
    private final Set<String> shapes = new HashSet<>();
    private int end;
    private int continued;

    /** Takes the line on which the block starts, and the keys of the table above it if that has any. */
    BlockBelow(int start, Body.Rows rows, Optional<Cells> above) {
        this.start = start;
        this.rows = rows;
        end = start;
        above.ifPresent(
                cells -> IntStream.range(0, cells.size()).mapToObj(cells::text).forEach(keys::add));
        keys.forEach(key -> shapes.add(shape(key)));
    }

    void add(Row row) {
        end = row.line();
        String key = row.cell(rows.key());
        boolean continues = rows.key() < 0
                ? rows.mayBeData(row)
                : !keys.contains(key) && key.chars().anyMatch(Character::isDigit) && shapes.contains(shape(key));
        if (continues && continued == 0) {
            continued = row.line();
        }
    }

    /** What a key looks like: the months 192607 and 202201 have one shape, and the year 1927 has another. */
    private static String shape(String key) {
        return (key.length() < SHORTEST_DATE && NUMBER.matcher(key).matches())
                        || Span.of(key).isPresent()
                ? "number"
                : key.replaceAll("\\p{L}+", "a").replaceAll("\\d+", "9");
    }

    void report(Sheet sheet, Problems problems) {
        if (continued > 0) {
            problems.error(new Problem(
                    sheet.fileName(),
                    start,
                    "",
                    "text stands between the rows, and line " + continued
                            + " may continue the table; remove the text, or give what it says in a column"));
        } else {
            String what = "the block below the table, from line " + start + " to line " + end;
            problems.warn(new Problem(sheet.fileName(), start, "", what + ", is left out"));
            sheet.reading().leftOut(what);
        }
    }
}
