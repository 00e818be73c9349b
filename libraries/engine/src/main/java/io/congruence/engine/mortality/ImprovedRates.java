package io.congruence.engine.mortality;

import java.util.OptionalInt;

/**
 * Rates of a base year, projected by an improvement scale.
 *
 * @param staticYear the one year that all rates are projected to; empty for generational rates, where each is
 *     projected to the year in which it applies
 */
public record ImprovedRates(DeathRates base, int baseYear, ImprovementScale scale, OptionalInt staticYear)
        implements DeathRates {
    @Override
    public int firstAge() {
        return base.firstAge();
    }

    @Override
    public int lastAge() {
        return base.lastAge();
    }

    @Override
    public double q(int age, int calendarYear) {
        double q = base.q(age, baseYear);
        // The rate that closes the table is a convention, not an observation, so it does not improve.
        return q == 1 ? 1 : Math.min(1, q * scale.factor(age, baseYear, staticYear.orElse(calendarYear)));
    }
}
