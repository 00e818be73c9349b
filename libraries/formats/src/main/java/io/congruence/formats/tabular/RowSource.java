package io.congruence.formats.tabular;

import java.util.function.Predicate;

/** One way to read a file as rows: a separator, or a sheet of a workbook. */
interface RowSource {
    /** Gives each row that is not empty, until the action returns false. Throws {@link io.congruence.formats.BadInput}. */
    void forEach(Predicate<Row> action);

    /** For users, such as "UTF-8, separated by commas". */
    String form();
}
