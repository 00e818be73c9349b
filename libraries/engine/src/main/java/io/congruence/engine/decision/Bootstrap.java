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

    /** A statistic in each draw, averaged over some years. Takes each year's values by scenario. */
    public double[] replicates(List<double[]> years, Statistic statistic) {
        double[] replicates = new double[DRAWS];
        for (double[] values : years) {
            boolean ranked = statistic.percent().isPresent() || statistic == Statistic.CVAR95;
            int[] order = ranked ? ascending(values) : new int[0];
            double[] terms = ranked
                    ? values
                    : Arrays.stream(values)
                            .map(value -> term(statistic, value, values[0]))
                            .toArray();
            double[] squares = Vectors.product(terms, terms);
            for (int draw = 0; draw < DRAWS; draw++) {
                double value = ranked ? fromRanks(counts[draw], values, order, statistic) : mean(counts[draw], terms);
                if (statistic == Statistic.DEVIATION) {
                    value = Math.sqrt(Math.max(0, mean(counts[draw], squares) - value * value));
                }
                replicates[draw] += value / years.size();
            }
        }
        return replicates;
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

    private double mean(byte[] drawn, double[] values) {
        double sum = 0;
        for (int s = 0; s < size; s++) {
            sum += drawn[s] * values[s];
        }
        return sum / size;
    }

    private int[] ascending(double[] values) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> values[s]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double fromRanks(byte[] drawn, double[] values, int[] order, Statistic statistic) {
        double place = (size - 1) * statistic.percent().orElse(5) / 100.0;
        int next = 0;
        int passed = 0;
        while (passed <= (int) place) {
            passed += drawn[order[next++]];
        }
        double below = values[order[next - 1]];
        while (passed <= (int) place + 1) {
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
