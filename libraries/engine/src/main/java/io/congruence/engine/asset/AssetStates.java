package io.congruence.engine.asset;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.Paths;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What one unit of money earns in each asset class, in a batch of scenarios. Nothing here depends on a strategy.
 *
 * @param classes by name, in the study's order
 * @param swap per unit of notional
 */
public record AssetStates(Map<String, Instrument> classes, Optional<Instrument> swap) {
    /**
     * One asset class, or the swap.
     *
     * @param returns total return over the year that ends on each date
     * @param income the part of that return that is paid in cash; 0 for the swap
     * @param durations Macaulay duration in years on each date: the fall in value for a rise in continuous yields
     * @param zeroPrices of 1 due in 1, 2, ... years; only for bonds that are held by lot, whose other series are 0
     * @param rateSensitivities see {@link RateSensitivity}. For the valuation date alone, unless the swap is sized by them;
     *     empty in a savings book
     */
    public record Instrument(
            ByYear returns,
            ByYear income,
            ByYear durations,
            List<ByYear> zeroPrices,
            Optional<ByYear> rateSensitivities) {
        /** Without rate sensitivities. */
        public Instrument(ByYear returns, ByYear income, ByYear durations, List<ByYear> zeroPrices) {
            this(returns, income, durations, zeroPrices, Optional.empty());
        }

        Instrument with(Optional<ByYear> sensitivities) {
            return new Instrument(returns, income, durations, zeroPrices, sensitivities);
        }

        /** With all three series at zero, to be filled. */
        static Instrument zeros(Paths paths) {
            return new Instrument(
                    new ByYear(paths.years(), paths.scenarios()),
                    new ByYear(paths.years(), paths.scenarios()),
                    new ByYear(paths.years(), paths.scenarios()),
                    List.of());
        }
    }

    public Instrument assetClass(String name) {
        return Objects.requireNonNull(classes.get(name), () -> "there is no asset class named " + name);
    }
}
