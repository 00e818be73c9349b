package io.congruence.formats.study;

import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads {@code simulation}. */
final class SimulationSection {
    private static final int MOST_WHAT_IFS = 50;

    private SimulationSection() {}

    /** For imported or reused scenarios. The seed is then needed only if the plan draws its level of mortality. */
    static Simulation ofGivenSet(Setting section, boolean drawsLongevity) {
        Stream.of("mode", "whatIfs", "step", "measure", "antithetic")
                .forEach(key -> section.get(key).refuse("on scenarios that are imported or reused"));
        Setting seed = section.get("seed");
        if (seed.isPresent() && !drawsLongevity) {
            seed.warn("this has no effect on scenarios that are imported or reused");
        }
        return new Simulation(
                section.get("scenarios").whole(1, 1_000_000),
                section.get("years").whole(1, 100),
                seed.isPresent() || drawsLongevity ? seed.wholeLong() : 0,
                batchSize(section),
                Simulation.Mode.EVERY_YEAR,
                List.of());
    }

    private static OptionalInt batchSize(Setting section) {
        Setting batch = section.get("batchSize");
        return batch.isPresent() ? OptionalInt.of(batch.whole(1, 1_000_000)) : OptionalInt.empty();
    }

    private static Simulation.Sampling sampling(Setting section, Economy economy, int scenarios) {
        BiFunction<String, List<String>, Boolean> isSecond = (key, words) ->
                section.get(key).isPresent() && section.get(key).oneOf(words).equals(words.get(1));
        boolean monthly = isSecond.apply("step", List.of("year", "month"));
        boolean riskNeutral = isSecond.apply("measure", List.of("real-world", "risk-neutral"));
        boolean antithetic = isSecond.apply("antithetic", List.of("false", "true"));
        if (monthly && economy.factors().stream().anyMatch(factor -> factor.law() == Economy.Law.NORMAL)) {
            section.get("step").error("normal returns do not compound to a normal one; make the factors lognormal");
        }
        if (riskNeutral && !(economy.equities().isEmpty() && economy.factors().isEmpty())) {
            section.get("measure")
                    .warn("every index earns the riskless rate, so the means of equities and factors are not used");
        }
        if (antithetic && scenarios % 2 == 1 && section.get("scenarios").isSound()) {
            section.get("scenarios").error("antithetic scenarios come in pairs; give an even number");
        }
        if (antithetic) {
            economy.rateModel().antitheticWarning().ifPresent(section.get("antithetic")::warn);
        }
        return new Simulation.Sampling(monthly ? 12 : 1, riskNeutral, antithetic && scenarios % 2 == 0);
    }

    static Simulation read(Setting section, Economy economy, Schedules schedules) {
        int years = section.get("years").whole(1, 100);
        OptionalInt batchSize = batchSize(section);
        Simulation.Mode mode = section.get("mode").choice(Simulation.Mode.EVERY_YEAR);
        Setting scenarios = section.get("scenarios");
        Setting seed = section.get("seed");
        if (mode != Simulation.Mode.EVERY_YEAR) {
            Stream.of("step", "measure", "antithetic")
                    .forEach(key -> section.get(key).refuse("unless simulation.mode is every-year"));
        }
        if (mode != Simulation.Mode.DETERMINISTIC) {
            section.get("whatIfs").refuse("unless simulation.mode is deterministic");
            int count = scenarios.whole(1, 1_000_000);
            return new Simulation(
                    count,
                    years,
                    seed.wholeLong(),
                    batchSize,
                    mode,
                    List.of(),
                    mode == Simulation.Mode.EVERY_YEAR ? sampling(section, economy, count) : Simulation.Sampling.PLAIN);
        }
        // A warning, so that one --set gives the central path of any study.
        Stream.of(scenarios, seed).filter(Setting::isPresent).forEach(key -> {
            key.wholeLong();
            key.warn("this has no effect with mode: deterministic");
        });
        int horizon = section.get("years").isSound() ? years : 100;
        List<Simulation.WhatIf> whatIfs = new ArrayList<>();
        Names.entries(section.get("whatIfs"), MOST_WHAT_IFS).forEach((name, path) -> {
            if (name.equals(Simulation.CENTRAL)) {
                path.error("this is the name of the unchanged path; choose another");
            }
            whatIfs.add(new Simulation.WhatIf(name, changes(path, economy, horizon, schedules)));
        });
        return new Simulation(1 + whatIfs.size(), years, 0, batchSize, mode, whatIfs);
    }

    private static Map<Integer, Map<String, Double>> changes(
            Setting path, Economy economy, int horizon, Schedules schedules) {
        Map<String, Double> limits = new LinkedHashMap<>(Map.of(Economy.YIELDS, 0.2));
        limits.put(Economy.INFLATION, 0.5);
        limits.put(Economy.WAGES, 0.5);
        economy.equities().forEach(index -> limits.put(index.name(), 0.99));
        economy.factors().forEach(factor -> limits.put(factor.name(), 0.99));
        Map<Integer, Map<String, Double>> byYear = new TreeMap<>();
        path.entries().forEach((key, changes) -> {
            int year = schedules.projectedYear(key, changes);
            if (year > horizon) {
                changes.error("the projection ends after year " + horizon);
            }
            Map<String, Double> values = new HashMap<>();
            limits.forEach((name, most) -> changes.get(name)
                    .optional(change -> change.rate(-most, most))
                    .ifPresent(value -> values.put(name, value)));
            if (byYear.put(year, values) != null && changes.isSound()) {
                changes.error("the same year is listed twice");
            }
        });
        if (path.isSound()
                && path.entries().values().stream()
                        .allMatch(changes -> changes.names().isEmpty())) {
            path.error("give a year and what changes in it, such as 2: {yields: -1%}");
        }
        return byYear;
    }
}
