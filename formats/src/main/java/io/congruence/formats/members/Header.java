package io.congruence.formats.members;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which column of a member file holds what. */
final class Header {
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final int width;
    private final int cells;

    /** Throws {@link BadInput} if no row could be read under this header. */
    Header(String file, Row row, Set<Column> wanted, Problems problems) {
        width = row.width();
        cells = row.cells().size();
        List<String> unused = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            Optional<Column> column = Column.named(row.cell(i)).filter(wanted::contains);
            if (column.isEmpty()) {
                unused.add(Words.quoted(row.cell(i)));
            } else if (places.put(column.get(), i) != null) {
                throw new BadInput(
                        file, row.line(), "two columns hold the " + column.get().word() + "; keep one");
            }
        }
        if (!has(Column.BIRTH_DATE) && !has(Column.AGE)) {
            throw new BadInput(
                    file,
                    row.line(),
                    "the first row must name the columns, separated by commas,"
                            + " with birth_date or age among them: id,status,sex,birth_date,service,salary,pension");
        }
        if (!has(Column.STATUS)) {
            if (has(Column.SALARY) || !has(Column.PENSION)) {
                throw new BadInput(file, row.line(), "the file needs a status column");
            }
            problems.warn(
                    new Problem(file, row.line(), "", "there is no status column: every member is taken as retired"));
        }
        if (!unused.isEmpty()) {
            problems.warn(new Problem(
                    file, row.line(), "", "columns not used, and never stored: " + String.join(", ", unused)));
        }
    }

    int width() {
        return width;
    }

    /** A surplus cell counts even if it is empty: an unquoted 84,250.50 pushes a row's last, empty cell out. */
    boolean fits(Row row) {
        return row.width() <= width
                && row.cells().size() >= width
                && row.cells().size() <= cells;
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    String cell(Row row, Column column) {
        return row.cell(places.getOrDefault(column, -1));
    }

    /** The cells of the columns in use. */
    List<String> used(Row row) {
        return places.values().stream().map(row::cell).toList();
    }
}
