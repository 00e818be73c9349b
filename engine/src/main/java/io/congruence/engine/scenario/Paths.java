package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A batch of scenarios, with no trace of the models that made them. Indices are 1 on the valuation date.
 *
 * @param firstScenario the number of the batch's first scenario, counted from 0
 * @param shortRate continuously compounded
 * @param equities total-return indices by name
 * @param factors the same for other investments
 * @param regime the equity regime, 1 or 2, of the month that ends on each date; empty without equities
 */
public record Paths(
        int firstScenario,
        ByYear shortRate,
        Map<String, ZeroCurves> curves,
        ByYear prices,
        ByYear wages,
        Map<String, ByYear> equities,
        Map<String, ByYear> factors,
        Optional<ByYear> regime) {
    public int years() {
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
}
