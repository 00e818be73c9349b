package io.congruence.formats.study;

import io.congruence.formats.tables.TableChoice;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Conventions.DecimalMark;
import io.congruence.formats.yaml.Setting;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Reads what stands beside a table's {@code file}. Commands read their flags through it too. */
public final class TableSection {
    private TableSection() {}

    /** A bare path says nothing. */
    public static TableChoice read(Setting source, UnaryOperator<String> names) {
        if (!source.hasKeys()) {
            return TableChoice.none(names);
        }
        Function<String, Optional<String>> text =
                key -> source.get(key).optional(Setting::text).orElse(Optional.empty());
        Map<String, DecimalMark> decimals = source.get("decimal")
                .optional(mark -> Map.of(Conventions.EVERY_COLUMN, mark.choice(DecimalMark.POINT)))
                .orElse(Map.of());
        return new TableChoice(
                new Conventions(names, text.apply("sheet"), decimals, Map.of()),
                text.apply("table"),
                source.get("values").optional(word -> word.choice(TableChoice.Values.PER_UNIT)),
                source.get("years").optional(word -> word.choice(TableChoice.Years.BIRTH)));
    }
}
