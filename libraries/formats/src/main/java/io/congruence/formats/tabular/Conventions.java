package io.congruence.formats.tabular;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What the user has said about a file's form. Whatever is left out is decided from its values.
 *
 * @param names gives the key or flag through which the user sets sheet, decimal, dates and so on
 * @param decimals and {@code dates}: by the product's name for a column, or by {@link #EVERY_COLUMN}
 */
public record Conventions(
        UnaryOperator<String> names,
        Optional<String> sheet,
        Map<String, DecimalMark> decimals,
        Map<String, DateOrder> dates) {
    public static final String EVERY_COLUMN = "";

    /** What stands before the fraction. The other mark, a space or an apostrophe may separate thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** How 03/04/50 is read. {@code DAYS_FROM_1904} is for dates given as day numbers by old Mac spreadsheets. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST,
        DAYS_FROM_1904
    }

    /** No settings, so everything is inferred from the file's values. */
    public static Conventions none(UnaryOperator<String> names) {
        return new Conventions(names, Optional.empty(), Map.of(), Map.of());
    }

    public String setting(String key) {
        return names.apply(key);
    }

    Optional<DecimalMark> decimal(String column) {
        return Optional.ofNullable(decimals.getOrDefault(column, decimals.get(EVERY_COLUMN)));
    }

    Optional<DateOrder> order(String column) {
        return Optional.ofNullable(dates.getOrDefault(column, dates.get(EVERY_COLUMN)));
    }
}
