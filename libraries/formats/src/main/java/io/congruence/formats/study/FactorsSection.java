package io.congruence.formats.study;

import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.RateModel;
import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code economy.factors} and {@code economy.correlations}. */
final class FactorsSection {
    private static final int MOST_FACTORS = 30;

    private FactorsSection() {}

    static List<Economy.Factor> factors(Setting section, Setting equities, RateModel rates, Schedules schedules) {
        List<String> reserved = new ArrayList<>(rates.noiseNames());
        reserved.addAll(List.of(Economy.INFLATION, Economy.WAGES, Economy.YIELDS));
        equities.names().stream()
                .filter(reserved::contains)
                .forEach(name -> equities.get(name).error("this name has a meaning of its own; choose another"));
        List<Economy.Factor> factors = new ArrayList<>();
        Names.entries(section, MOST_FACTORS).forEach((name, entry) -> {
            Economy.Factor factor = new Economy.Factor(
                    name,
                    entry.get("distribution").choice(Economy.Law.LOGNORMAL),
                    schedules.of(entry.get("mean"), -0.5, 0.5),
                    schedules.of(entry.get("volatility"), 0, 0.9));
            if (reserved.contains(name) || equities.names().contains(name)) {
                entry.error("this name is taken; choose another");
            } else {
                factors.add(factor);
            }
        });
        return factors;
    }

    /** Takes the economy without correlations. */
    static Correlations correlations(Setting section, Economy economy) {
        List<String> equities = economy.equityNames();
        List<String> names = Stream.concat(economy.noiseNames().stream(), equities.stream())
                .distinct()
                .toList();
        Map<Set<String>, Double> pairs = new HashMap<>();
        section.entries()
                .forEach((first, row) -> row.entries().forEach((second, entry) -> {
                    double value = entry.rate(-1, 1);
                    Optional<String> unknown = Stream.of(first, second)
                            .filter(name -> !names.contains(name))
                            .findFirst();
                    if (unknown.isPresent()) {
                        entry.error(Words.quoted(unknown.get()) + " cannot be correlated; "
                                + Words.suggestion(unknown.get(), names));
                    } else if (equities.contains(first) != equities.contains(second)) {
                        entry.error("an index with regimes cannot be correlated with anything but another such index");
                    } else if (first.equals(second)) {
                        if (value != 1) {
                            entry.error("a correlation with itself is 1");
                        }
                    } else if (pairs.computeIfAbsent(Set.of(first, second), pair -> value) != value) {
                        entry.error("the correlation of " + second + " with " + first + " is given too, and differs");
                    }
                }));
        Correlations correlations = new Correlations(pairs);
        for (int size = 3; size <= names.size() && section.isSound(); size++) {
            List<String> leading = names.subList(0, size).stream()
                    .filter(correlations::mention)
                    .toList();
            if (correlations.cholesky(leading).isEmpty()) {
                section.error("the matrix is not positive semi-definite: " + String.join(", ", leading)
                        + " cannot all have these correlations");
            }
        }
        if (economy.rateModel().noiseNames().stream().anyMatch(correlations::mention)) {
            economy.rateModel().correlationRefusal().ifPresent(section::error);
        }
        if (equities.size() > 1) {
            equities.stream()
                    .filter(name -> !correlations.mention(name))
                    .forEach(name -> section.warn(
                            name + " has no correlation, and so moves with other indices only through their regime"));
        }
        return correlations;
    }
}
