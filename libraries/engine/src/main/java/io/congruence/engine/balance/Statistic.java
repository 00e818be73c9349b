package io.congruence.engine.balance;

import java.util.Locale;
import java.util.OptionalInt;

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
    PROBABILITY_ABOVE_100,
    PROBABILITY_BELOW_100;

    /** The level of a percentile, such as 95; empty for any other statistic. */
    public OptionalInt percent() {
        return switch (this) {
            case P5, P10, P25, P50, P75, P90, P95 -> OptionalInt.of(Integer.parseInt(name().substring(1)));
            default -> OptionalInt.empty();
        };
    }

    public boolean isProbability() {
        return name().startsWith("PROBABILITY");
    }

    /** An extreme only grows with the number of scenarios, and estimates nothing. */
    public boolean hasError() {
        return this != MINIMUM && this != MAXIMUM;
    }

    /** The statistic's name in the cube. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
