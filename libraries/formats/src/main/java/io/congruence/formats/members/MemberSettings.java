package io.congruence.formats.members;

import io.congruence.formats.tabular.Conventions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the user has said about a member file.
 *
 * @param columns the header of each column that is not to be recognised
 * @param ignore headers that are not to be used, whatever they seem to be
 * @param codes for status, sex and group: the product's word for each of the file's
 * @param paymentsPerYear what amounts are multiplied by, whatever their header says
 * @param amounts whose amounts a row with a count gives. In a list they are each person's unless this says otherwise
 */
public record MemberSettings(
        Conventions conventions,
        Map<Column, String> columns,
        List<String> ignore,
        Map<Column, Map<String, String>> codes,
        Map<Column, Double> paymentsPerYear,
        Optional<Amounts> amounts) {
    /** Whether an amount is that of each person whom the row stands for, or of them all. */
    public enum Amounts {
        PER_PERSON,
        TOTALS
    }

    /** Without a word on {@code amounts}. */
    public MemberSettings(
            Conventions conventions,
            Map<Column, String> columns,
            List<String> ignore,
            Map<Column, Map<String, String>> codes,
            Map<Column, Double> paymentsPerYear) {
        this(conventions, columns, ignore, codes, paymentsPerYear, Optional.empty());
    }

    /** The status of rows that are not members, such as the dead. */
    public static final String LEAVE_OUT = "leave-out";

    /**
     * No settings, so everything is inferred from the file. {@code names} gives a setting's key or flag, for messages.
     */
    public static MemberSettings none(UnaryOperator<String> names) {
        return new MemberSettings(Conventions.none(names), Map.of(), List.of(), Map.of(), Map.of());
    }

    /** For each setting, the columns that it names. */
    Map<String, List<Column>> columnsBySetting() {
        Function<Map<String, ?>, List<Column>> named = byName -> Stream.of(Column.values())
                .filter(column -> byName.containsKey(column.word()))
                .toList();
        return new TreeMap<>(Map.of(
                "codes",
                List.copyOf(codes.keySet()),
                "paymentsPerYear",
                List.copyOf(paymentsPerYear.keySet()),
                "dates",
                named.apply(conventions.dates()),
                "decimal",
                named.apply(conventions.decimals())));
    }
}
