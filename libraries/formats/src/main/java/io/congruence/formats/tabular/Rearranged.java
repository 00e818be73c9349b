package io.congruence.formats.tabular;

import java.util.List;
import java.util.function.Predicate;

/** Rows that a reader has made from those of another source. */
record Rearranged(RowSource original, List<Row> rows) implements RowSource {
    @Override
    public void forEach(Predicate<Row> action) {
        for (Row row : rows) {
            if (!action.test(row)) {
                return;
            }
        }
    }

    @Override
    public String form() {
        return original.form();
    }
}
