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
import java.util.stream.Stream;

/** Reads {@code simulation}. */
final class SimulationSection {
    private static final int MOST_WHAT_IFS = 50;

    private SimulationSection() {}

    static Simulation read(Setting section, Economy economy, Schedules schedules) {
        int years = section.get("years").whole(1, 100);
        Setting batch = section.get("batchSize");
        OptionalInt batchSize = batch.isPresent() ? OptionalInt.of(batch.whole(1, 1_000_000)) : OptionalInt.empty();
        Simulation.Mode mode = section.get("mode").choice(Simulation.Mode.EVERY_YEAR);
        Setting scenarios = section.get("scenarios");
        Setting seed = section.get("seed");
        if (mode != Simulation.Mode.DETERMINISTIC) {
            section.get("whatIfs").refuse("unless simulation.mode is deterministic");
            return new Simulation(scenarios.whole(1, 1_000_000), years, seed.wholeLong(), batchSize, mode, List.of());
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
