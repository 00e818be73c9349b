package io.congruence.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;

/** Compares a sample with theory, within four standard errors: a false alarm for about one seed in 16,000. */
final class Samples {
    private Samples() {}

    static void assertMean(double[] sample, double expected) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        double variance = Arrays.stream(sample)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(variance / sample.length)));
    }

    static void assertMoments(double[] sample, double mean, double variance) {
        assertMean(sample, mean);
        assertMean(Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).toArray(), variance);
    }
}
