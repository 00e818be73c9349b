package io.congruence.engine.liability;

import io.congruence.engine.ByYear;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The plan's liabilities and cash flows in a batch of scenarios. Nothing here depends on a strategy. */
public final class LiabilityStates {
    /** What is known for each year. Flows and returns cover the year that ends on the date. */
    public enum Series {
        FUNDING_LIABILITY,
        SOLVENCY_LIABILITY,
        /** Macaulay duration in years, with assumed indexation held fixed. */
        SOLVENCY_DURATION,
        /** The annual effective yield of the solvency basis's tenor, with its spread. */
        SOLVENCY_RATE,
        /** The value on the date of what actives will accrue in the year that follows it. */
        SERVICE_COST,
        /** The actives' salaries for the year that follows the date. */
        SALARIES,
        /** Pensions paid, at mid-year. */
        BENEFITS,
        /** The return on the solvency value of the promises held at the year's start. */
        LIABILITY_RETURN,
        ACTIVES,
        DEFERRED_MEMBERS,
        PENSIONERS
    }

    private final Map<Series, ByYear> values = new EnumMap<>(Series.class);

    public LiabilityStates(Function<Series, ByYear> source) {
        for (Series series : Series.values()) {
            values.put(series, source.apply(series));
        }
    }

    public ByYear get(Series series) {
        return Objects.requireNonNull(values.get(series));
    }

    /** The live row of a series on a date, by scenario. */
    public double[] at(Series series, int year) {
        return get(series).year(year);
    }

    public int years() {
        return get(Series.SALARIES).years();
    }

    public int scenarios() {
        return get(Series.SALARIES).scenarios();
    }
}
