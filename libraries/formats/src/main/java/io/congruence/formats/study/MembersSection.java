package io.congruence.formats.study;

import io.congruence.engine.study.Status;
import io.congruence.formats.Words;
import io.congruence.formats.members.Column;
import io.congruence.formats.members.MemberSettings;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Conventions.DateOrder;
import io.congruence.formats.tabular.Conventions.DecimalMark;
import io.congruence.formats.yaml.Setting;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads what {@code members} says about its file. Commands read their flags through it too. */
public final class MembersSection {
    private MembersSection() {}

    /** A bare path says nothing. */
    public static MemberSettings read(Setting section, UnaryOperator<String> names) {
        if (!section.hasKeys()) {
            return MemberSettings.none(names);
        }
        Conventions conventions = new Conventions(
                names,
                section.get("sheet").optional(Setting::text).orElse(Optional.empty()),
                forAllOrEach(section.get("decimal"), column -> column.numbers().isPresent(), DecimalMark.POINT),
                forAllOrEach(section.get("dates"), Column::isDate, DateOrder.DAY_FIRST));
        return new MemberSettings(
                conventions,
                byColumn(
                        section.get("columns"),
                        column -> true,
                        (column, header) -> header.text().orElse("")),
                section.get("ignore").optional(Setting::items).orElse(List.of()).stream()
                        .flatMap(item -> item.text().stream())
                        .toList(),
                byColumn(
                        section.get("codes"),
                        Set.of(Column.STATUS, Column.SEX, Column.GROUP)::contains,
                        MembersSection::codes),
                byColumn(section.get("paymentsPerYear"), Column::isPeriodic, (column, times) -> times.number(1, 1e6)),
                section.get("amounts").optional(word -> word.choice(MemberSettings.Amounts.PER_PERSON)));
    }

    private static <E extends Enum<E>> Map<String, E> forAllOrEach(Setting setting, Predicate<Column> fits, E standIn) {
        if (setting.isPresent() && !setting.hasKeys()) {
            return Map.of(Conventions.EVERY_COLUMN, setting.choice(standIn));
        }
        Map<String, E> each = new HashMap<>();
        byColumn(setting, fits, (column, word) -> word.choice(standIn))
                .forEach((column, choice) -> each.put(column.word(), choice));
        return each;
    }

    private static <T> Map<Column, T> byColumn(
            Setting setting, Predicate<Column> fits, BiFunction<Column, Setting, T> reader) {
        Map<Column, T> values = new EnumMap<>(Column.class);
        Stream.of(Column.values())
                .filter(fits)
                .filter(column -> setting.get(column.word()).isPresent())
                .forEach(column -> values.put(column, reader.apply(column, setting.get(column.word()))));
        return values;
    }

    private static Map<String, String> codes(Column column, Setting setting) {
        List<String> words = column == Column.SEX
                ? List.of("male", "female", "unknown")
                : Stream.concat(Stream.of(Status.values()).map(Status::word), Stream.of(MemberSettings.LEAVE_OUT))
                        .toList();
        Map<String, String> codes = new HashMap<>();
        setting.entries().forEach((code, word) -> {
            if (codes.put(Words.key(code), column == Column.GROUP ? word.text().orElse("") : word.oneOf(words))
                    != null) {
                word.error("another code differs from this one only in case, accents or spaces");
            }
        });
        return codes;
    }
}
