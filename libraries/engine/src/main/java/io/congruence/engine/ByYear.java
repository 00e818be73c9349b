package io.congruence.engine;

import java.util.Arrays;

/**
 * One quantity for a batch of scenarios, by year from 0 to the horizon, with the scenario innermost.
 *
 * <p>A stock in year t is measured t years after the valuation date. A flow or return in year t covers the twelve
 * months that end there, so its year 0 is unused and holds zero. Rows are handed out, not copied.
 */
public final class ByYear {
    private final double[][] rows;

    /** All zeros. */
    public ByYear(int years, int scenarios) {
        rows = new double[years + 1][scenarios];
    }

    /** The inverse of {@link #flat()}. */
    public static ByYear ofFlat(double[] values, int years, int scenarios) {
        Require.that(
                years >= 0 && scenarios > 0 && values.length == (years + 1L) * scenarios,
                "a series has " + values.length + " values for years 0 to " + years + " of " + scenarios
                        + " scenarios");
        ByYear result = new ByYear(years, scenarios);
        for (int t = 0; t <= years; t++) {
            System.arraycopy(values, t * scenarios, result.rows[t], 0, scenarios);
        }
        return result;
    }

    public int years() {
        return rows.length - 1;
    }

    public int scenarios() {
        return rows[0].length;
    }

    /** The live row of a year, indexed by the scenario's place in its batch. */
    public double[] year(int year) {
        return rows[year];
    }

    /** An index's growth over a year, index(year) / index(year - 1) - 1, by scenario, in a new array. */
    public double[] rise(int year) {
        double[] rise = new double[scenarios()];
        Arrays.setAll(rise, s -> rows[year][s] / rows[year - 1][s] - 1);
        return rise;
    }

    /** A copy in which the value of year t and scenario s stands at t x scenarios + s. */
    public double[] flat() {
        double[] values = new double[rows.length * scenarios()];
        for (int t = 0; t < rows.length; t++) {
            System.arraycopy(rows[t], 0, values, t * scenarios(), scenarios());
        }
        return values;
    }

    /** Refuses a NaN or an infinity, naming the quantity, year and scenario. */
    public void requireFinite(String quantity, int firstScenario) {
        for (int t = 0; t < rows.length; t++) {
            requireFinite(rows[t], quantity, t, firstScenario);
        }
    }

    /** The same for one year's row. */
    public static void requireFinite(double[] row, String quantity, int year, int firstScenario) {
        for (int s = 0; s < row.length; s++) {
            if (!Double.isFinite(row[s])) {
                throw new ArithmeticException(
                        quantity + " is " + row[s] + " in year " + year + " of scenario " + (firstScenario + s));
            }
        }
    }
}
