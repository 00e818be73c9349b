package io.congruence.engine.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Statistic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptimismTest {
    private static final int SCENARIOS = 200;

    private final Bootstrap bootstrap = new Bootstrap(SCENARIOS);
    private final SplittableRandom random = new SplittableRandom(5);

    /** The best sample mean of strategies with unit variance, and the same less its optimism. */
    private double[] bestOf(double... trueMeans) {
        List<double[]> samples = Arrays.stream(trueMeans)
                .mapToObj(mean -> DoubleStream.generate(() -> mean + random.nextGaussian())
                        .limit(SCENARIOS)
                        .toArray())
                .sorted(Comparator.comparingDouble(
                        values -> -Arrays.stream(values).sum()))
                .toList();
        double[] scores = samples.stream()
                .mapToDouble(values -> Arrays.stream(values).sum() / SCENARIOS)
                .toArray();
        double optimism = Optimism.of(
                scores,
                samples.stream()
                        .map(values -> bootstrap.noise(bootstrap.replicates(List.of(values), Statistic.MEAN)))
                        .toList());
        return new double[] {scores[0], scores[0] - optimism};
    }

    /**
     * The best of ten standard normals has a mean of 1.539. Over 150 trials each mean has an error below 0.06, so a
     * miss of 0.2 is more than three of them.
     */
    @Test
    void theBestOfEqualStrategiesIsCorrectedToTheirTrueScore() {
        List<double[]> trials =
                Stream.generate(() -> bestOf(new double[10])).limit(150).toList();
        IntToDoubleFunction inErrors = i -> Math.sqrt(SCENARIOS)
                * trials.stream().mapToDouble(trial -> trial[i]).average().orElseThrow();

        assertThat(inErrors.applyAsDouble(0)).isCloseTo(1.539, within(0.2));
        assertThat(inErrors.applyAsDouble(1)).isCloseTo(0, within(0.2));
    }

    @Test
    void aClearWinnerNeedsNoCorrection() {
        double[] best = bestOf(0, 2, 0, 0);

        assertThat(best[1]).isEqualTo(best[0]);
    }
}
