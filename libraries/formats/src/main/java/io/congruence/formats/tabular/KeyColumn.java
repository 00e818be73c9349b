package io.congruence.formats.tabular;

import java.util.function.Predicate;

/**
 * How to know a table's column of keys, such as dates or ages, when it has no header.
 *
 * @param name the header that it is then given
 * @param holds whether a cell looks like such a key
 */
public record KeyColumn(String name, Predicate<String> holds) {}
