package io.congruence.formats.study;

import io.congruence.engine.study.InvestmentLimit;
import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code assets.limits}, and the keys that place each asset class under them. */
final class LimitsSection {
    private static final List<String> LAWS = List.of("swiss-2000", "swiss-2022");
    private static final String UNHEDGED = "unhedged-currency";

    private enum Category {
        SWISS_DEBTORS,
        MORTGAGES,
        SWISS_PROPERTY,
        SWISS_EQUITIES,
        UNLISTED_SWISS,
        FOREIGN_DEBTORS,
        FOREIGN_CURRENCY_CLAIMS,
        FOREIGN_EQUITIES,
        FOREIGN_PROPERTY,
        ALTERNATIVES,
        INFRASTRUCTURE;

        boolean isInForeignCurrency() {
            return this == FOREIGN_CURRENCY_CLAIMS || this == FOREIGN_EQUITIES || this == FOREIGN_PROPERTY;
        }
    }

    private LimitsSection() {}

    static List<InvestmentLimit> read(Setting section, Map<String, Setting> classes, Set<Law> laws) {
        List<String> chosen = new ArrayList<>();
        if (section.hasKeys()) {
            LAWS.stream().filter(law -> section.get(law).isPresent()).forEach(chosen::add);
        } else if (section.isPresent()) {
            section.items().stream()
                    .map(item -> item.oneOf(LAWS))
                    .filter(LAWS::contains)
                    .distinct()
                    .forEach(chosen::add);
        }
        Map<String, String> categories = new HashMap<>();
        Map<String, Double> unhedged = new HashMap<>();
        classes.forEach((name, entry) -> {
            if (!section.isPresent()) {
                entry.refuseUnread(List.of("category", "unhedgedCurrency"), "without assets.limits");
                return;
            }
            Category category = entry.get("category").required().choice(Category.SWISS_DEBTORS);
            categories.put(name, Words.of(category));
            if (!chosen.contains("swiss-2022") && section.isSound()) {
                entry.get("unhedgedCurrency").refuse("without the limits of swiss-2022");
            }
            unhedged.put(name, entry.get("unhedgedCurrency").rate(0, 1, category.isInForeignCurrency() ? 1 : 0));
        });
        List<InvestmentLimit> limits = new ArrayList<>();
        for (String law : chosen) {
            Law.open(law, laws).get("limits").entries().forEach((name, limit) -> {
                double most = limit.get("most").rate(0, 1);
                Map<String, Double> counted = new HashMap<>(limit.get("of").is(UNHEDGED) ? unhedged : Map.of());
                categories.forEach((held, category) -> {
                    if (limit.get("of").items().stream().anyMatch(item -> item.is(category))) {
                        counted.put(held, 1.0);
                    }
                });
                limits.add(new InvestmentLimit(
                        law,
                        name,
                        section.hasKeys() ? section.get(law).get(name).rate(0, 1, most) : most,
                        counted));
            });
        }
        return limits;
    }
}
