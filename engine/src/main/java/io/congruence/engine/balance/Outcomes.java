package io.congruence.engine.balance;

import io.congruence.engine.ByYear;
import java.util.BitSet;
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
    private final Map<Measure, ByYear> values = new EnumMap<>(Measure.class);
    private final Map<Measure, BitSet> present = new EnumMap<>(Measure.class);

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

    /** Those that are present in any year. */
    public Set<Measure> measures() {
        return Collections.unmodifiableSet(present.keySet());
    }

    public boolean has(Measure measure, int year) {
        BitSet dates = present.get(measure);
        return dates != null && dates.get(year);
    }

    /** By scenario. Zeros where the measure is absent. */
    public double[] at(Measure measure, int year) {
        ByYear series = values.get(measure);
        return series == null ? zeros : series.year(year);
    }

    /** Marks the measure as present in the year, and gives its row to be filled. */
    public double[] fill(Measure measure, int year) {
        present.computeIfAbsent(measure, unused -> new BitSet()).set(year);
        return values.computeIfAbsent(measure, unused -> new ByYear(years, scenarios))
                .year(year);
    }

    void copy(Measure measure, int year, double[] source) {
        System.arraycopy(source, 0, fill(measure, year), 0, scenarios);
    }

    public void requireFinite(int strategy, int firstScenario) {
        values.forEach((measure, series) ->
                series.requireFinite(measure.column() + " of strategy " + strategy, firstScenario));
    }
}
