package io.congruence.engine.balance;

import io.congruence.engine.Require;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The statistics of one measure across scenarios. Sums run in sorted order, so the input's order changes no bit. */
public final class Distribution {
    private final Map<Statistic, Double> statistics = new EnumMap<>(Statistic.class);

    public Distribution(ToDoubleFunction<Statistic> source) {
        for (Statistic statistic : Statistic.values()) {
            double value = source.applyAsDouble(statistic);
            if (!Double.isFinite(value)) {
                throw new ArithmeticException("the " + statistic.column() + " of a measure is " + value);
            }
            statistics.put(statistic, value);
        }
    }

    /** Sorts {@code values} in place. */
    public static Distribution of(double[] values) {
        Require.that(values.length > 0, "a distribution needs a value");
        BucketSort.sort(values);
        double mean = mean(values, values.length);
        return new Distribution(statistic -> switch (statistic) {
            case MEAN -> mean;
            case DEVIATION -> deviation(values, mean);
            case MINIMUM -> values[0];
            case P5 -> percentile(values, 5);
            case P10 -> percentile(values, 10);
            case P25 -> percentile(values, 25);
            case P50 -> percentile(values, 50);
            case P75 -> percentile(values, 75);
            case P90 -> percentile(values, 90);
            case P95 -> percentile(values, 95);
            case MAXIMUM -> values[values.length - 1];
            case CVAR95 -> mean(values, countUpTo(values, percentile(values, 5)));
            case PROBABILITY_POSITIVE -> shareAbove(values, 0);
            case PROBABILITY_ABOVE_100 -> shareAbove(values, 1);
        });
    }

    /** Each statistic averaged over years: the mean of the yearly VaRs, say, and not the VaR of a mean. */
    public static Distribution average(List<Distribution> years) {
        return new Distribution(statistic -> years.stream()
                .mapToDouble(year -> year.get(statistic))
                .average()
                .orElseThrow());
    }

    public double get(Statistic statistic) {
        return Objects.requireNonNull(statistics.get(statistic));
    }

    /** Measured from the least value, so that the mean of equal values is that value exactly. */
    private static double mean(double[] sorted, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += sorted[i] - sorted[0];
        }
        return sorted[0] + sum / count;
    }

    private static double deviation(double[] values, double mean) {
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return Math.sqrt(squares / values.length);
    }

    /** As PERCENTILE.INC gives it. */
    public static double percentile(double[] sorted, double percent) {
        double hundredths = (sorted.length - 1L) * percent;
        int below = (int) (hundredths / 100);
        double share = (hundredths % 100) / 100;
        return share == 0 ? sorted[below] : sorted[below] + share * (sorted[below + 1] - sorted[below]);
    }

    private static double shareAbove(double[] sorted, double level) {
        return (sorted.length - countUpTo(sorted, level)) / (double) sorted.length;
    }

    private static int countUpTo(double[] sorted, double level) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= level) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
