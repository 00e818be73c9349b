package io.congruence.engine.mortality;

import io.congruence.engine.Require;
import java.util.Arrays;

/** Rates of death by age and calendar year. Years after the last take its rates, and the last age is closed. */
public final class YearlyRates implements DeathRates {
    private final int firstAge;
    private final int firstYear;
    private final double[][] rates;

    /** Takes rates by age from {@code firstAge}, then by year from {@code firstYear}. */
    public YearlyRates(int firstAge, int firstYear, double[][] rates) {
        this.firstAge = firstAge;
        this.firstYear = firstYear;
        this.rates = Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(rates).forEach(byYear -> Require.probability("a rate of death", byYear));
    }

    /** The rate of death between two ages at which these many are alive. */
    public static double between(double alive, double aYearLater) {
        return alive == 0 ? 1 : 1 - aYearLater / alive;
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
        Require.that(age >= firstAge && calendarYear >= firstYear, "the mortality table does not go back so far");
        return age >= lastAge()
                ? 1
                : rates[age - firstAge][Math.min(calendarYear - firstYear, rates[age - firstAge].length - 1)];
    }
}
