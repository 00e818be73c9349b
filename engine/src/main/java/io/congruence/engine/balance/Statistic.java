package io.congruence.engine.balance;

import java.util.Locale;

/** What is measured across scenarios. Percentiles interpolate as Excel's PERCENTILE.INC does. */
public enum Statistic {
    MEAN,
    /** The standard deviation of the scenarios themselves, with n as divisor. */
    DEVIATION,
    MINIMUM,
    P5,
    P10,
    P25,
    P50,
    P75,
    P90,
    P95,
    MAXIMUM,
    /** The mean of the values at or below the 5th percentile. */
    CVAR95,
    PROBABILITY_POSITIVE,
    PROBABILITY_ABOVE_100;

    /** The statistic's name in the cube. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
