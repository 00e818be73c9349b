package io.congruence.engine.mortality;

import io.congruence.engine.Require;

/** The force of mortality a + b c^x at exact age x, closed at 120. */
public record GompertzMakeham(double a, double b, double c) implements DeathRates {
    public GompertzMakeham {
        Require.nonNegative("a Gompertz-Makeham parameter", a, b, c);
        Require.that(c > 1, "the Gompertz-Makeham c must be above 1");
    }

    @Override
    public int firstAge() {
        return 0;
    }

    @Override
    public int lastAge() {
        return 120;
    }

    @Override
    public double q(int age, int calendarYear) {
        return age >= lastAge() ? 1 : -Math.expm1(-a - b * Math.pow(c, age) * (c - 1) / Math.log(c));
    }
}
