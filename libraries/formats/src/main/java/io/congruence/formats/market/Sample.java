package io.congruence.formats.market;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Statistics of a series that one faulty value cannot move far. Each is 0 for no values. */
final class Sample {
    private Sample() {}

    /** Of an even number of values, the lower of the two in the middle. */
    static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(Math.max(0, values.length - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    /** The median of the values without their signs. */
    static double typicalSize(double[] values) {
        return median(Arrays.stream(values).map(Math::abs).toArray());
    }

    /** The median distance from the median, scaled to be the standard deviation of a normal sample. */
    static double deviation(double[] values) {
        double middle = median(values);
        return 1.4826
                * typicalSize(Arrays.stream(values).map(value -> value - middle).toArray());
    }

    static double share(double[] values, DoublePredicate test) {
        return Arrays.stream(values).filter(test).count() / (double) Math.max(1, values.length);
    }

    /** The share of steps that cross the median: a half for independent values, and few for a level that wanders. */
    static double crossings(double[] values) {
        double middle = median(values);
        return IntStream.range(1, values.length)
                        .filter(t -> (values[t] > middle) != (values[t - 1] > middle))
                        .count()
                / (double) Math.max(1, values.length - 1);
    }
}
