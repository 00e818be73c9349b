package io.congruence.engine.balance;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/**
 * One strategy's balance sheet in a batch of scenarios.
 *
 * <p>A measure can be absent in a year: flows and returns in year 0, and a ratio whose denominator is zero, as the
 * contribution rate is once nobody is at work. So is what a plan or policy does not have. Absence is the same in every scenario.
 */
public final class Outcomes {
    private final int years;
    private final int scenarios;
    private final double[] zeros;
    /** By year, null where the measure is absent. */
    private final Map<Measure, double[][]> values = new EnumMap<>(Measure.class);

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
