package io.congruence.engine.mortality;

import io.congruence.engine.Require;
import java.util.Arrays;

/**
 * Yearly falls in mortality by age and calendar year. The rate of year y turns the q of y - 1 into that of y, and may
 * be negative. Ages outside the scale take the nearest age's rates, and years after it take its last year's.
 */
public final class ImprovementScale {
    private final int firstAge;
    private final int firstYear;
    private final double[][] rates;

    /** Takes rates by age from {@code firstAge}, then by year from {@code firstYear}. */
    public ImprovementScale(int firstAge, int firstYear, double[][] rates) {
        this.firstAge = firstAge;
        this.firstYear = firstYear;
        this.rates = new double[rates.length][];
        for (int i = 0; i < rates.length; i++) {
            Require.finite("an improvement rate", rates[i]);
            this.rates[i] = rates[i].clone();
        }
    }

    /** A scale such as AA, whose rates hold in every year. */
    public static ImprovementScale byAge(int firstAge, double... rates) {
        return new ImprovementScale(
                firstAge,
                0,
                Arrays.stream(rates).mapToObj(rate -> new double[] {rate}).toArray(double[][]::new));
    }

    public int firstYear() {
        return firstYear;
    }

    /** What the q of {@code fromYear} is multiplied by to give that of {@code toYear}, which may be earlier. */
    public double factor(int age, int fromYear, int toYear) {
        if (toYear < fromYear) {
            return 1 / factor(age, toYear, fromYear);
        }
        if (fromYear + 1 < firstYear) {
            throw new IllegalArgumentException("the improvement scale has no rates before " + firstYear);
        }
        double[] byYear = rates[Math.max(0, Math.min(rates.length - 1, age - firstAge))];
        double factor = 1;
        for (int year = fromYear + 1; year <= toYear; year++) {
            factor *= 1 - byYear[Math.min(byYear.length - 1, year - firstYear)];
        }
        return factor;
    }
}
