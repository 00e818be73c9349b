package io.congruence.engine.study;

import java.util.Arrays;
import java.util.stream.IntStream;

/** When pensions are paid within a year. Deaths are spread evenly over it. */
public enum Payment {
    /** All at once at mid-year: the usual stand-in for payment throughout the year. */
    MID_YEAR,
    /** In advance. */
    MONTHLY,
    /** In advance. */
    YEARLY;

    /** Of the equal instalments, as fractions of the year. */
    public double[] times() {
        return switch (this) {
            case MID_YEAR -> new double[] {0.5};
            case MONTHLY ->
                IntStream.range(0, 12).mapToDouble(month -> month / 12.0).toArray();
            case YEARLY -> new double[] {0};
        };
    }

    public double meanTime() {
        return Arrays.stream(times()).average().orElseThrow();
    }
}
