package io.congruence.formats.study;

import io.congruence.engine.Line;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.GlidePath;
import io.congruence.engine.study.Strategy;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads {@code strategies} and expands its grid. Steps are taken in decimal, so 30% + 5% is exactly 35%. */
final class StrategiesSection {
    private static final int MOST_STRATEGIES = 5000;
    private static final int MOST_GLIDE_PATHS = 100;
    private static final BigDecimal ROUNDING = new BigDecimal("1e-9");

    private StrategiesSection() {}

    /** Mixes and then glide paths vary fastest, then hedge ratios, then contribution rates, as in Gagné's annex A. */
    static List<Strategy> read(
            Setting section,
            Assets assets,
            boolean takesContributionRate,
            Schedules schedules,
            List<Map<String, Double>> frontier) {
        Setting hedges = section.get("hedgeRatios");
        List<BigDecimal> hedgeRatios = hedges.isPresent() ? axis(hedges, 2) : List.of(BigDecimal.ZERO);
        if (assets.swap().isEmpty() && hedgeRatios.stream().anyMatch(ratio -> ratio.signum() > 0)) {
            hedges.error("a hedge needs a swap; add assets.swap");
        }
        List<String> classes = assets.classes().stream().map(AssetClass::name).toList();
        List<Strategy> grid = grid(
                section,
                classes,
                schedules,
                frontier,
                hedgeRatios,
                contributionRates(section.get("contributionRates"), takesContributionRate));
        return new CurrentStrategy(section.get("current"), classes, schedules)
                .addTo(grid, assets.swap().isPresent(), takesContributionRate);
    }

    /** For a savings book, which has no hedges or contributions. */
    static List<Strategy> ofMixes(Setting section, List<AssetClass> classes, Schedules schedules) {
        List<String> names = classes.stream().map(AssetClass::name).toList();
        List<Strategy> grid =
                grid(section, names, schedules, List.of(), List.of(BigDecimal.ZERO), List.of(OptionalDouble.empty()));
        Stream.of("hedgeRatio", "contributionRate")
                .forEach(key -> section.get("current").get(key).refuse("in a savings study"));
        return new CurrentStrategy(section.get("current"), names, schedules).addTo(grid, false, false);
    }

    private static List<Strategy> grid(
            Setting section,
            List<String> classes,
            Schedules schedules,
            List<Map<String, Double>> frontier,
            List<BigDecimal> hedgeRatios,
            List<OptionalDouble> contributionRates) {
        List<GlidePath> paths = new ArrayList<>();
        Names.entries(section.get("glidePaths"), MOST_GLIDE_PATHS)
                .forEach((name, path) ->
                        glidePath(name, path, classes, schedules).ifPresent(paths::add));
        if (section.get("glidePaths").names().isEmpty()
                && !section.get("frontier").isPresent()) {
            section.get("mixes").required();
        }
        List<Map<String, Double>> mixes = new ArrayList<>();
        for (Setting mix : section.get("mixes").items()) {
            if (mix.isPresent() && mixes.size() <= MOST_STRATEGIES) {
                mixes.addAll(expand(mix, classes));
            }
        }
        if (new HashSet<>(mixes).size() < mixes.size()) {
            section.get("mixes").error("the same mix is listed twice");
        }
        frontier.stream().filter(mix -> !mixes.contains(mix)).toList().forEach(mixes::add);
        if ((long) (mixes.size() + paths.size()) * hedgeRatios.size() * contributionRates.size() > MOST_STRATEGIES) {
            section.error("the grid has more than " + MOST_STRATEGIES + " strategies; take larger steps");
            return List.of();
        }
        List<Strategy> strategies = new ArrayList<>();
        for (OptionalDouble rate : contributionRates) {
            for (BigDecimal hedge : hedgeRatios) {
                mixes.forEach(mix -> strategies.add(
                        new Strategy(strategies.size(), mix, hedge.doubleValue(), rate, Optional.empty())));
                paths.forEach(path -> strategies.add(new Strategy(
                        strategies.size(), path.stages().get(0), hedge.doubleValue(), rate, Optional.of(path))));
            }
        }
        return strategies;
    }

    /** One mix with a weight for every class; empty if it is wrong, which is reported. */
    static Map<String, Double> singleMix(Setting mix, List<String> classes, String what) {
        List<Map<String, Double>> mixes = expand(mix, classes);
        if (mixes.size() > 1) {
            mix.error(what + " is one mix, not a grid");
        }
        return mixes.isEmpty() ? Map.of() : mixes.get(0);
    }

    static Optional<GlidePath> glidePath(String name, Setting path, List<String> classes, Schedules schedules) {
        Function<Setting, Map<String, Double>> single = mix -> singleMix(mix, classes, "a stage of a glide path");
        List<String> keys = List.of("byYear", "byFundingRatio", "byHighestFundingRatio");
        List<String> given =
                keys.stream().filter(key -> path.get(key).isPresent()).toList();
        if (given.size() != 1) {
            path.reject("give one of: " + String.join(", ", keys));
            return Optional.empty();
        }
        Setting listed = path.get(given.get(0));
        GlidePath.Trigger trigger = switch (given.get(0)) {
            case "byYear" -> GlidePath.Trigger.DATE;
            case "byFundingRatio" -> GlidePath.Trigger.FUNDING_RATIO;
            default -> GlidePath.Trigger.HIGHEST_FUNDING_RATIO;
        };
        Map<Double, Map<String, Double>> stages = new TreeMap<>();
        if (trigger == GlidePath.Trigger.DATE) {
            listed.entries()
                    .forEach((year, mix) -> stages.put(schedules.projectedYear(year, mix) - 1.0, single.apply(mix)));
        } else {
            stages.putAll(Schedules.byRate(listed, single, Map.of()));
        }
        if (listed.isSound()
                && (stages.size() < 2 || stages.size() < listed.names().size())) {
            listed.error("a glide path needs two stages or more, each at its own point");
        }
        if (!listed.isSound() || classes.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Line> weights = new LinkedHashMap<>();
        classes.forEach(held -> weights.put(
                held,
                new Line(stages.entrySet().stream()
                        .map(stage ->
                                new Line.Point(stage.getKey(), stage.getValue().getOrDefault(held, 0.0)))
                        .toList())));
        return Optional.of(new GlidePath(name, trigger, weights));
    }

    private static List<OptionalDouble> contributionRates(Setting setting, boolean wanted) {
        if (wanted) {
            return axis(setting, 2).stream()
                    .map(rate -> OptionalDouble.of(rate.doubleValue()))
                    .toList();
        }
        setting.refuse("unless funding.policy is fixed-rate or swiss");
        return List.of(OptionalDouble.empty());
    }

    /** Each weight is an axis, and one may be {@code rest}. */
    private static List<Map<String, Double>> expand(Setting mix, List<String> classes) {
        List<Map<String, BigDecimal>> grid = List.of(Map.of());
        List<String> rest = new ArrayList<>();
        for (Map.Entry<String, Setting> entry : mix.entries().entrySet()) {
            if (!classes.contains(entry.getKey()) && !classes.isEmpty()) {
                entry.getValue()
                        .error("assets.classes has no such class; " + Words.suggestion(entry.getKey(), classes));
            }
            if (entry.getValue().is("rest")) {
                rest.add(entry.getKey());
            } else {
                grid = cross(grid, entry.getKey(), axis(entry.getValue(), 1), mix);
            }
        }
        if (rest.size() > 1) {
            mix.error("only one class can take the rest");
        }
        List<Map<String, Double>> mixes = new ArrayList<>();
        for (int i = 0; i < grid.size() && mix.isSound() && !classes.isEmpty(); i++) {
            Map<String, BigDecimal> weights = grid.get(i);
            BigDecimal sum = weights.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal left = BigDecimal.ONE.subtract(sum);
            if (rest.isEmpty() ? left.abs().compareTo(ROUNDING) > 0 : left.signum() < 0) {
                mix.error("the weights sum to " + Numbers.percent(sum.doubleValue()) + ", and must sum to 100%");
            } else {
                Map<String, Double> all = new LinkedHashMap<>();
                classes.forEach(name -> all.put(
                        name,
                        (rest.contains(name) ? left : weights.getOrDefault(name, BigDecimal.ZERO)).doubleValue()));
                mixes.add(all);
            }
        }
        return mixes;
    }

    private static List<Map<String, BigDecimal>> cross(
            List<Map<String, BigDecimal>> grid, String name, List<BigDecimal> weights, Setting mix) {
        if ((long) grid.size() * weights.size() > MOST_STRATEGIES) {
            mix.error("the grid has more than " + MOST_STRATEGIES + " mixes; take larger steps");
            return List.of();
        }
        List<Map<String, BigDecimal>> wider = new ArrayList<>();
        for (Map<String, BigDecimal> point : grid) {
            for (BigDecimal weight : weights) {
                Map<String, BigDecimal> next = new HashMap<>(point);
                next.put(name, weight);
                wider.add(next);
            }
        }
        return wider;
    }

    /** A rate, a list of rates, or {@code {from, to, step}}. */
    private static List<BigDecimal> axis(Setting setting, double most) {
        if (!setting.hasKeys()) {
            List<Double> rates =
                    setting.items().stream().map(item -> item.rate(0, most)).toList();
            if (setting.isSound() && new HashSet<>(rates).size() < rates.size()) {
                setting.error("the same value is listed twice");
            }
            return rates.stream().map(BigDecimal::valueOf).toList();
        }
        BigDecimal from = BigDecimal.valueOf(setting.get("from").rate(0, most));
        BigDecimal to = BigDecimal.valueOf(setting.get("to").rate(0, most));
        BigDecimal step = BigDecimal.valueOf(setting.get("step").rate(0.0001, most));
        if (setting.isSound()
                && (to.compareTo(from) < 0 || to.subtract(from).remainder(step).signum() != 0)) {
            setting.error("whole steps of " + Numbers.percent(step.doubleValue()) + " do not lead from "
                    + Numbers.percent(from.doubleValue()) + " up to " + Numbers.percent(to.doubleValue()));
        }
        return setting.isSound()
                ? Stream.iterate(from, rate -> rate.compareTo(to) <= 0, rate -> rate.add(step))
                        .toList()
                : List.of(from);
    }
}
