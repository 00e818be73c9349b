package io.congruence.engine.mortality;

import io.congruence.engine.Require;

/** Rates of death by age alone, ending with a rate of 1. */
public final class LifeTable implements DeathRates {
    private final int firstAge;
    private final double[] rates;

    public LifeTable(int firstAge, double[] rates) {
        Require.probability("a rate of death", rates);
        Require.that(rates.length > 0 && rates[rates.length - 1] == 1, "a life table must end with a rate of 1");
        this.firstAge = firstAge;
        this.rates = rates.clone();
    }

    @Override
    public int firstAge() {
        return firstAge;
    }

    @Override
    public int lastAge() {
        return firstAge + rates.length - 1;
    }

    @Override
    public double q(int age, int calendarYear) {
        if (age < firstAge) {
            throw new IllegalArgumentException("the mortality table starts at " + firstAge + ", above age " + age);
        }
        return age >= lastAge() ? 1 : rates[age - firstAge];
    }
}
