package io.congruence.engine.balance;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * One strategy's balance sheet in a batch of scenarios.
 *
 * <p>A measure can be absent in a year: flows and returns in year 0, and a ratio whose denominator is zero, as the
 * contribution rate is once nobody is at work. So is what a plan or policy does not have. That much is the same in every scenario.
 *
 * <p>Besides, a ratio means nothing in a scenario where its denominator has run off, nor a return where the fund is empty.
 * {@link #at} still gives the arithmetic, and {@link #reported} leaves such values out. Statistics and the cube use the latter.
 */
public final class Outcomes {
    /** A denominator has run off once it is below this share of its highest value so far. */
    public static final double RUN_OFF = 0.1;

    private final int years;
    private final int scenarios;
    private final double[] zeros;
    /** By year, null where the measure is absent. */
    private final Map<Measure, double[][]> values = new EnumMap<>(Measure.class);

    /** The same for the years in which some scenario's value is left out, with NaN in its place. */
    private final Map<Measure, double[][]> withGaps = new EnumMap<>(Measure.class);

    private OptionalDouble rateRiskHedged = OptionalDouble.empty();

    public Outcomes(int years, int scenarios) {
        this.years = years;
        this.scenarios = scenarios;
        zeros = new double[scenarios];
    }

    public int years() {
        return years;
    }

    public int scenarios() {
        return scenarios;
    }

    /** The measures that are present in any year. */
    public Set<Measure> measures() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public boolean has(Measure measure, int year) {
        double[][] rows = values.get(measure);
        return rows != null && rows[year] != null;
    }

    /** By scenario. Zeros where the measure is absent. */
    public double[] at(Measure measure, int year) {
        double[][] rows = values.get(measure);
        return rows == null || rows[year] == null ? zeros : rows[year];
    }

    /** Whether every scenario reports the measure in the year. */
    public boolean isComplete(Measure measure, int year) {
        double[][] rows = withGaps.get(measure);
        return has(measure, year) && (rows == null || rows[year] == null);
    }

    /** By scenario, with NaN where the measure is absent or means nothing. */
    public double[] reported(Measure measure, int year) {
        if (!has(measure, year)) {
            return Vectors.filled(scenarios, Double.NaN);
        }
        double[][] rows = withGaps.get(measure);
        return rows == null || rows[year] == null ? at(measure, year) : rows[year];
    }

    /** The share of the solvency liability's rate risk that bonds and swap offset on the valuation date, if it has any. */
    public OptionalDouble rateRiskHedged() {
        return rateRiskHedged;
    }

    void rateRiskHedged(OptionalDouble share) {
        rateRiskHedged = share;
    }

    /** Leaves ratios out of what is reported wherever their denominator has run off. */
    public void omitWhereRunOff(Measure denominator, Measure... ratios) {
        double[] peak = new double[scenarios];
        for (int year = 0; year <= years; year++) {
            double[] amounts = at(denominator, year);
            for (int s = 0; s < scenarios; s++) {
                if (amounts[s] > peak[s]) {
                    peak[s] = amounts[s];
                } else if (amounts[s] < RUN_OFF * peak[s]) {
                    for (Measure ratio : ratios) {
                        omit(ratio, year, s);
                    }
                }
            }
        }
    }

    void omit(Measure measure, int year, int scenario) {
        if (has(measure, year)) {
            double[][] rows = withGaps.computeIfAbsent(measure, unused -> new double[years + 1][]);
            if (rows[year] == null) {
                rows[year] = at(measure, year).clone();
            }
            rows[year][scenario] = Double.NaN;
        }
    }

    /** Marks the measure as present in the year, and gives its row to be filled. */
    public double[] fill(Measure measure, int year) {
        if (!has(measure, year)) {
            keep(measure, year, new double[scenarios]);
        }
        return at(measure, year);
    }

    /** Takes a row that nobody will change. It may be shared with other strategies. */
    void keep(Measure measure, int year, double[] row) {
        values.computeIfAbsent(measure, unused -> new double[years + 1][])[year] = row;
    }

    void copy(Measure measure, int year, double[] source) {
        keep(measure, year, source.clone());
    }

    public void requireFinite(int strategy, int firstScenario) {
        // Zero times a number is zero unless the number is not finite. That sum is vectorised; a test of each value is
        // not.
        double[] check = new double[scenarios];
        for (double[][] rows : values.values()) {
            for (double[] row : rows) {
                if (row != null) {
                    Vectors.add(check, 0, row);
                }
            }
        }
        if (Vectors.isFinite(check)) {
            return;
        }
        values.forEach((measure, rows) -> {
            for (int year = 0; year < rows.length; year++) {
                if (rows[year] != null) {
                    ByYear.requireFinite(
                            rows[year], measure.column() + " of strategy " + strategy, year, firstScenario);
                }
            }
        });
    }
}
