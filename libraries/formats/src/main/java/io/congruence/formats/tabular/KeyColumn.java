package io.congruence.formats.tabular;

import java.util.function.Predicate;

/**
 * How to know a table's column of keys, such as dates or ages, when it has no header.
 *
 * @param name the header that it is then given
 * @param holds whether a cell looks like such a key
 * @param underAnyHeader whether the keys are unmistakable, as dates are, so that an unknown header over them does not matter
 */
public record KeyColumn(String name, Predicate<String> holds, boolean underAnyHeader) {
    /** Keys that are known only under an empty cell. */
    public KeyColumn(String name, Predicate<String> holds) {
        this(name, holds, false);
    }
}
