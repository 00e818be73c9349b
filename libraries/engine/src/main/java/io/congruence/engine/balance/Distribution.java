package io.congruence.engine.balance;

import io.congruence.engine.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The statistics of one measure across scenarios. Sums are taken in whole numbers, so the input's order changes no bit. */
@SuppressWarnings("EnumOrdinal") // Only as an index in memory. A run has tens of thousands of these.
public final class Distribution {
    private static final List<Integer> PERCENTS = List.of(5, 10, 25, 50, 75, 90, 95);

    private static final List<Statistic> STATISTICS = List.of(Statistic.values());

    private final double[] statistics = new double[STATISTICS.size()];

    public Distribution(ToDoubleFunction<Statistic> source) {
        for (Statistic statistic : STATISTICS) {
            double value = source.applyAsDouble(statistic);
            if (!Double.isFinite(value)) {
                throw new ArithmeticException("the " + statistic.column() + " of a measure is " + value);
            }
            statistics[statistic.ordinal()] = value;
        }
    }

    public static Distribution of(double[] values) {
        Require.that(values.length > 0, "a distribution needs a value");
        double[] range = OrderStatistics.range(values);
        double[] percentiles = percentiles(values, range);
        double mean = meanUpTo(values, range[0], range[1]);
        return new Distribution(statistic -> switch (statistic) {
            case MEAN -> mean;
            case DEVIATION -> deviation(values, mean, range[1] - range[0]);
            case MINIMUM -> range[0];
            case P5 -> percentiles[0];
            case P10 -> percentiles[1];
            case P25 -> percentiles[2];
            case P50 -> percentiles[3];
            case P75 -> percentiles[4];
            case P90 -> percentiles[5];
            case P95 -> percentiles[6];
            case MAXIMUM -> range[1];
            case CVAR95 -> meanUpTo(values, range[0], percentiles[0]);
            case PROBABILITY_POSITIVE -> countAbove(values, range, 0) / (double) values.length;
            case PROBABILITY_ABOVE_100 -> countAbove(values, range, 1) / (double) values.length;
            case PROBABILITY_BELOW_100 ->
                (values.length - countAbove(values, range, Math.nextDown(1.0))) / (double) values.length;
        });
    }

    private static double[] percentiles(double[] values, double[] range) {
        int last = values.length - 1;
        int[] places = new int[2 * PERCENTS.size()];
        Arrays.setAll(places, i -> Math.min(last, (int) ((long) last * PERCENTS.get(i / 2) / 100) + i % 2));
        int[] ascending = places.clone();
        Arrays.sort(ascending);
        double[] found = OrderStatistics.at(values, range[0], range[1], ascending);
        double[] percentiles = new double[PERCENTS.size()];
        Arrays.setAll(percentiles, i -> {
            double below = found[Arrays.binarySearch(ascending, places[2 * i])];
            return below
                    + ((long) last * PERCENTS.get(i) % 100)
                            / 100.0
                            * (found[Arrays.binarySearch(ascending, places[2 * i + 1])] - below);
        });
        return percentiles;
    }

    /** Each statistic averaged over years: the mean of the yearly VaRs, say, and not the VaR of a mean. */
    public static Distribution average(List<Distribution> years) {
        return new Distribution(statistic -> years.stream()
                .mapToDouble(year -> year.get(statistic))
                .average()
                .orElseThrow());
    }

    public double get(Statistic statistic) {
        return statistics[statistic.ordinal()];
    }

    /** The greatest power of two by which so many values of this size can be multiplied, and still be summed in a long. */
    private static double scale(double size, int count) {
        return Math.scalb(1.0, Math.min(1000, 60 - Math.getExponent(size) - Math.getExponent((double) count)));
    }

    /** Of the values at or below a level. Measured from the least, so that the mean of equal values is that value exactly. */
    private static double meanUpTo(double[] values, double least, double level) {
        if (level == least) {
            return least;
        }
        double scale = scale(level - least, values.length);
        long sum = 0;
        int count = 0;
        for (double value : values) {
            if (value <= level) {
                sum += (long) ((value - least) * scale + 0.5);
                count++;
            }
        }
        return least + sum / scale / count;
    }

    private static double deviation(double[] values, double mean, double width) {
        double scale = scale(width * width, values.length);
        long squares = 0;
        boolean sound = true;
        for (double value : values) {
            double square = (value - mean) * (value - mean);
            sound &= square <= Double.MAX_VALUE;
            squares += (long) (square * scale + 0.5);
        }
        return sound ? Math.sqrt(squares / scale / values.length) : Double.POSITIVE_INFINITY;
    }

    /** As PERCENTILE.INC gives it. */
    public static double percentile(double[] sorted, double percent) {
        double hundredths = (sorted.length - 1L) * percent;
        int below = (int) (hundredths / 100);
        double share = (hundredths % 100) / 100;
        return share == 0 ? sorted[below] : sorted[below] + share * (sorted[below + 1] - sorted[below]);
    }

    private static int countAbove(double[] values, double[] range, double level) {
        if (range[0] > level || range[1] <= level) {
            return range[0] > level ? values.length : 0;
        }
        int count = 0;
        for (double value : values) {
            count += value > level ? 1 : 0;
        }
        return count;
    }
}
