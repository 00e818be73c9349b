package io.congruence.formats.study;

import io.congruence.engine.study.GlidePath;
import io.congruence.engine.study.Strategy;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads {@code strategies.current}: what the fund does today. */
final class CurrentStrategy {
    /** Of a glide path that is written out in place, and is none of the grid's. */
    private static final String UNNAMED = "current";

    private final Setting section;
    private final List<String> classes;
    private final Schedules schedules;

    CurrentStrategy(Setting section, List<String> classes, Schedules schedules) {
        this.section = section;
        this.classes = classes;
        this.schedules = schedules;
    }

    /** The grid with the current strategy marked in it, or else added at its end. */
    List<Strategy> addTo(List<Strategy> grid, boolean hasSwap, boolean takesContributionRate) {
        if (!section.isPresent()) {
            return grid;
        }
        Optional<GlidePath> path = Optional.empty();
        Map<String, Double> weights;
        if (section.get("glidePath").isPresent()) {
            section.get("mix").refuse("beside glidePath");
            path = glidePath(section.get("glidePath"), grid);
            weights = path.map(found -> found.stages().get(0)).orElse(Map.of());
        } else {
            weights = StrategiesSection.singleMix(section.get("mix").required(), classes, "the current strategy");
        }
        Setting hedge = section.get("hedgeRatio");
        double hedgeRatio = hedge.rate(0, 2, 0);
        if (hedgeRatio > 0 && !hasSwap && hedge.isSound()) {
            hedge.error("a hedge needs a swap; add assets.swap");
        }
        Setting rate = section.get("contributionRate");
        if (!takesContributionRate && rate.isSound()) {
            rate.refuse("unless funding.policy is fixed-rate or swiss");
        }
        OptionalDouble contributionRate =
                takesContributionRate ? OptionalDouble.of(rate.rate(0, 2)) : OptionalDouble.empty();
        if (!section.isSound() || weights.isEmpty()) {
            return grid;
        }
        List<Strategy> all = new ArrayList<>(grid);
        int id = 0;
        while (id < grid.size()
                && !grid.get(id).equals(new Strategy(id, weights, hedgeRatio, contributionRate, path))) {
            id++;
        }
        all.subList(id, Math.min(all.size(), id + 1)).clear();
        all.add(id, new Strategy(id, weights, hedgeRatio, contributionRate, path, true));
        return all;
    }

    /** By the name of one of the grid's, or written out. */
    private Optional<GlidePath> glidePath(Setting setting, List<Strategy> grid) {
        List<GlidePath> listed = grid.stream()
                .flatMap(strategy -> strategy.glidePath().stream())
                .distinct()
                .toList();
        List<String> names = listed.stream().map(GlidePath::name).toList();
        if (!setting.hasKeys()) {
            if (names.isEmpty()) {
                setting.error("strategies.glidePaths has no such path; add it there, or write it out here");
                return Optional.empty();
            }
            String name = setting.oneOf(names);
            return listed.stream().filter(path -> path.name().equals(name)).findFirst();
        }
        Optional<GlidePath> own = StrategiesSection.glidePath(UNNAMED, setting, classes, schedules)
                .map(written -> listed.stream()
                        .filter(path -> path.trigger() == written.trigger()
                                && path.weights().equals(written.weights()))
                        .findFirst()
                        .orElse(written));
        if (own.filter(path -> !listed.contains(path)).isPresent() && names.contains(UNNAMED)) {
            setting.error("another glide path is already named " + UNNAMED + "; rename that one");
        }
        return own;
    }
}
