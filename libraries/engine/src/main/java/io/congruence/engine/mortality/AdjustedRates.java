package io.congruence.engine.mortality;

import io.congruence.engine.Require;

/**
 * A table fitted to a plan's own experience.
 *
 * @param ageShift added to a person's age before the table is read: -2 treats people as two years younger
 */
public record AdjustedRates(DeathRates base, double multiplier, int ageShift) implements DeathRates {
    public AdjustedRates {
        Require.nonNegative("a multiplier of mortality", multiplier);
    }

    /** The rate that closes a table stays 1. */
    public static double multiply(double q, double multiplier) {
        return q == 1 ? 1 : Math.min(1, q * multiplier);
    }

    @Override
    public int firstAge() {
        return Math.max(0, base.firstAge() - ageShift);
    }

    @Override
    public int lastAge() {
        return base.lastAge() - ageShift;
    }

    @Override
    public double q(int age, int calendarYear) {
        return multiply(base.q(age + ageShift, calendarYear), multiplier);
    }
}
