package io.congruence.engine.decision;

import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Statistic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Sampling errors, from scenarios drawn again with replacement. Every strategy and year gets the same draws, so that their
 * differences are paired. Consecutive scenarios are drawn in twos, which keeps antithetic pairs together.
 */
public final class Bootstrap {
    /** An error is itself known to about 5%. */
    private static final int DRAWS = 200;

    /** Of a larger run, the first so many are drawn from, and the errors scaled. */
    private static final int MOST_SCENARIOS = 4000;

    /** Below this, resampling says too little. */
    public static final int FEWEST_SCENARIOS = 20;

    private final int scenarios;
    private final int size;

    /** By draw, then by scenario: how often it was drawn. */
    private final byte[][] counts;

    public Bootstrap(int scenarios) {
        Require.that(scenarios >= FEWEST_SCENARIOS, "there are too few scenarios to resample");
        this.scenarios = scenarios;
        size = Math.min(MOST_SCENARIOS, scenarios / 2 * 2);
        counts = new byte[DRAWS][size];
        SplittableRandom random = new SplittableRandom(1);
        for (byte[] drawn : counts) {
            for (int n = 0; n < size / 2; n++) {
                int pair = 2 * random.nextInt(size / 2);
                drawn[pair]++;
                drawn[pair + 1]++;
            }
        }
    }

    /** How many of the first scenarios are needed. */
    public int size() {
        return size;
    }

    /**
     * A statistic in each draw, averaged over some years. Takes each year's values by scenario, with NaN where one is absent.
     * As in the run's own averages, a year counts for the share of the scenarios that have a value.
     */
    public double[] replicates(List<double[]> years, Statistic statistic) {
        double[] sums = new double[DRAWS];
        double[] weights = new double[DRAWS];
        boolean ranked = statistic.percent().isPresent() || statistic == Statistic.CVAR95;
        for (double[] values : years) {
            int[] absent = IntStream.range(0, size)
                    .filter(s -> Double.isNaN(values[s]))
                    .toArray();
            double origin = Arrays.stream(values)
                    .filter(value -> !Double.isNaN(value))
                    .findFirst()
                    .orElse(0);
            int[] order = ranked ? ascending(values) : new int[0];
            double[] terms = ranked
                    ? values
                    : Arrays.stream(values)
                            .map(value -> Double.isNaN(value) ? 0 : term(statistic, value, origin))
                            .toArray();
            double[] squares = Vectors.product(terms, terms);
            for (int draw = 0; draw < DRAWS; draw++) {
                byte[] drawn = counts[draw];
                int present = size - Arrays.stream(absent).map(s -> drawn[s]).sum();
                if (present > 0) {
                    double value =
                            ranked ? fromRanks(drawn, present, values, order, statistic) : sum(drawn, terms) / present;
                    if (statistic == Statistic.DEVIATION) {
                        value = Math.sqrt(Math.max(0, sum(drawn, squares) / present - value * value));
                    }
                    sums[draw] += value * present / size;
                    weights[draw] += present / (double) size;
                }
            }
        }
        // A draw that holds no value at all says nothing, and is given the mean of the others.
        double mean = Arrays.stream(sums).sum()
                / Math.max(Double.MIN_NORMAL, Arrays.stream(weights).sum());
        return IntStream.range(0, DRAWS)
                .mapToDouble(draw -> weights[draw] > 0 ? sums[draw] / weights[draw] : mean)
                .toArray();
    }

    /** The replicates less their mean, scaled to the sampling error at the run's own number of scenarios. */
    double[] noise(double[] replicates) {
        double mean = Distribution.of(replicates).get(Statistic.MEAN);
        return Arrays.stream(replicates)
                .map(value -> (value - mean) * Math.sqrt(size / (double) scenarios))
                .toArray();
    }

    /** The standard error, at the run's own number of scenarios. */
    public double error(double[] replicates) {
        return Distribution.of(replicates).get(Statistic.DEVIATION)
                * Math.sqrt(DRAWS / (DRAWS - 1.0) * size / scenarios);
    }

    private static double term(Statistic statistic, double value, double origin) {
        return switch (statistic) {
            case MEAN -> value;
            case DEVIATION -> value - origin;
            case PROBABILITY_POSITIVE -> value > 0 ? 1 : 0;
            case PROBABILITY_ABOVE_100 -> value > 1 ? 1 : 0;
            case PROBABILITY_BELOW_100 -> value < 1 ? 1 : 0;
            default -> throw new IllegalArgumentException("an extreme has no sampling error that resampling can find");
        };
    }

    private double sum(byte[] drawn, double[] values) {
        double sum = 0;
        for (int s = 0; s < size; s++) {
            sum += drawn[s] * values[s];
        }
        return sum;
    }

    /** Absent values come last. */
    private int[] ascending(double[] values) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> values[s]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double fromRanks(byte[] drawn, int present, double[] values, int[] order, Statistic statistic) {
        double place = (present - 1) * statistic.percent().orElse(5) / 100.0;
        int next = 0;
        int passed = 0;
        while (passed <= (int) place) {
            passed += drawn[order[next++]];
        }
        double below = values[order[next - 1]];
        while (passed <= (int) place + 1 && passed < present) {
            passed += drawn[order[next++]];
        }
        double percentile = below + place % 1 * (values[order[next - 1]] - below);
        if (statistic != Statistic.CVAR95) {
            return percentile;
        }
        double sum = 0;
        int count = 0;
        for (int i = 0; i < size && values[order[i]] <= percentile; i++) {
            sum += drawn[order[i]] * values[order[i]];
            count += drawn[order[i]];
        }
        return sum / count;
    }
}
