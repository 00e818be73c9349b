package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A batch of scenarios, with no trace of the models that made them. Indices are 1 on the valuation date.
 *
 * @param firstScenario the number of the batch's first scenario, counted from 0
 * @param stepsPerYear 1, or 12 where the series count months in place of years
 * @param shortRate continuously compounded
 * @param equities total-return indices by name
 * @param factors the same for other investments
 * @param regime the equity regime, 1 or 2, of the month that ends on each date; empty without equities
 * @param deflator what a payment on each date is multiplied by before its mean is taken; only in a risk-neutral set
 */
public record Paths(
        int firstScenario,
        int stepsPerYear,
        ByYear shortRate,
        Map<String, ZeroCurves> curves,
        ByYear prices,
        ByYear wages,
        Map<String, ByYear> equities,
        Map<String, ByYear> factors,
        Optional<ByYear> regime,
        Optional<ByYear> deflator) {
    public int years() {
        return steps() / stepsPerYear;
    }

    public int steps() {
        return shortRate.years();
    }

    public int scenarios() {
        return shortRate.scenarios();
    }

    public ZeroCurves curve(String name) {
        return Objects.requireNonNull(curves.get(name), () -> "the scenarios have no curve named " + name);
    }

    public ByYear factor(String name) {
        return Objects.requireNonNull(factors.get(name), () -> "the scenarios have no factor named " + name);
    }

    public ByYear equity(String name) {
        return Objects.requireNonNull(equities.get(name), () -> "the scenarios have no equity index named " + name);
    }

    /** Equities, then factors. */
    public Map<String, ByYear> indices() {
        Map<String, ByYear> all = new LinkedHashMap<>(equities);
        all.putAll(factors);
        return all;
    }

    /** Every series, in the order in which {@link #map} meets them. */
    public List<ByYear> series() {
        List<ByYear> all = new ArrayList<>();
        map(firstScenario, series -> {
            all.add(series);
            return series;
        });
        return all;
    }

    /** Applies a function to every series, and numbers the scenarios from {@code first}. */
    public Paths map(int first, UnaryOperator<ByYear> change) {
        Function<Map<String, ByYear>, Map<String, ByYear>> each = byName -> {
            Map<String, ByYear> changed = new LinkedHashMap<>(byName);
            changed.replaceAll((name, series) -> change.apply(series));
            return changed;
        };
        Map<String, ZeroCurves> changedCurves = new LinkedHashMap<>(curves);
        changedCurves.replaceAll((name, curve) ->
                new ZeroCurves(curve.tenors(), curve.grid().stream().map(change).toList()));
        return new Paths(
                first,
                stepsPerYear,
                change.apply(shortRate),
                changedCurves,
                change.apply(prices),
                change.apply(wages),
                each.apply(equities),
                each.apply(factors),
                regime.map(change),
                deflator.map(change));
    }

    /** Copies a range of scenarios, up to a horizon in years, out of batches that hold the same series. */
    public static Paths cut(List<Paths> batches, int first, int scenarios, int years) {
        int steps = years * batches.get(0).stepsPerYear();
        Paths cut = batches.get(0).map(first, unused -> new ByYear(steps, scenarios));
        List<ByYear> targets = cut.series();
        int copied = 0;
        for (Paths batch : batches) {
            int from = Math.max(first, batch.firstScenario());
            int length = Math.min(first + scenarios, batch.firstScenario() + batch.scenarios()) - from;
            List<ByYear> sources = batch.series();
            for (int i = 0; i < targets.size() && length > 0; i++) {
                for (int t = 0; t <= steps; t++) {
                    System.arraycopy(
                            sources.get(i).year(t),
                            from - batch.firstScenario(),
                            targets.get(i).year(t),
                            from - first,
                            length);
                }
            }
            copied += Math.max(0, length);
        }
        Require.that(copied == scenarios, "the set lacks some of the scenarios from " + first);
        return cut;
    }
}
