package io.congruence.engine.balance;

import io.congruence.engine.ByYear;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * One strategy's balance sheet in a batch of scenarios.
 *
 * <p>A measure can be absent in a year: flows and returns in year 0, and a ratio whose denominator is zero, as the
 * contribution rate is once nobody is at work. Members are the same in every scenario, so absence is too.
 */
public final class Outcomes {
    private final int years;
    private final int scenarios;
    private final Map<Measure, ByYear> values = new EnumMap<>(Measure.class);
    private final Map<Measure, BitSet> present = new EnumMap<>(Measure.class);

    Outcomes(int years, int scenarios) {
        this.years = years;
        this.scenarios = scenarios;
        for (Measure measure : Measure.values()) {
            values.put(measure, new ByYear(years, scenarios));
            present.put(measure, new BitSet());
        }
    }

    public int years() {
        return years;
    }

    public int scenarios() {
        return scenarios;
    }

    public boolean has(Measure measure, int year) {
        return Objects.requireNonNull(present.get(measure)).get(year);
    }

    /** By scenario. Zeros where the measure is absent. */
    public double[] at(Measure measure, int year) {
        return Objects.requireNonNull(values.get(measure)).year(year);
    }

    /** Marks the measure as present in the year, and gives its row to be filled. */
    double[] fill(Measure measure, int year) {
        Objects.requireNonNull(present.get(measure)).set(year);
        return at(measure, year);
    }

    void copy(Measure measure, int year, double[] source) {
        System.arraycopy(source, 0, fill(measure, year), 0, scenarios);
    }

    void requireFinite(int strategy, int firstScenario) {
        values.forEach((measure, series) ->
                series.requireFinite(measure.column() + " of strategy " + strategy, firstScenario));
    }
}
