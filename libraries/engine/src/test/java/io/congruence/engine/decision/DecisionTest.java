package io.congruence.engine.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionTest {
    private static final Term MEAN = new Term(Measure.ASSETS, Statistic.MEAN, Term.LAST);

    private static double[] normal(int count, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count).mapToDouble(s -> random.nextGaussian()).toArray();
    }

    /** Root n times the error for a standard normal. Averaged over 12 samples, a miss of 15% is over three of its own errors. */
    @ParameterizedTest
    @CsvSource({
        "MEAN, 1, 1000",
        "MEAN, 1, 9000",
        "DEVIATION, 0.7071, 1000",
        "P50, 1.2533, 1000",
        "P5, 2.1132, 3000",
        "P95, 2.1132, 3000",
        "CVAR95, 2.4655, 3000",
        "PROBABILITY_POSITIVE, 0.5, 1000",
        "PROBABILITY_BELOW_100, 0.3654, 1000"
    })
    void errorsAreThoseOfTheory(Statistic statistic, double expected, int count) {
        Bootstrap bootstrap = new Bootstrap(count);
        double error = IntStream.range(0, 12)
                .mapToDouble(seed ->
                        bootstrap.error(bootstrap.replicates(List.of(normal(bootstrap.size(), seed)), statistic)))
                .average()
                .orElseThrow();
        assertThat(error * Math.sqrt(count) / expected).isCloseTo(1, within(0.15));
    }

    @Test
    void antitheticPairsHaveNoErrorInTheirMean() {
        double[] values = normal(100, 1);
        IntStream.range(0, 50).forEach(pair -> values[2 * pair + 1] = -values[2 * pair]);
        Bootstrap bootstrap = new Bootstrap(100);
        assertThat(bootstrap.error(bootstrap.replicates(List.of(values), Statistic.MEAN)))
                .isLessThan(1e-15);
    }

    @Test
    void aSmallGapIsSureIfItIsThereInEveryScenario() {
        double[] best = normal(1000, 1);
        double[] noise = normal(1000, 2);
        double bias = Arrays.stream(noise).average().orElseThrow();
        List<double[]> all = List.of(
                best,
                Arrays.stream(best).map(value -> value - 0.001).toArray(),
                IntStream.range(0, 1000)
                        .mapToDouble(s -> best[s] + noise[s] - bias - 0.01)
                        .toArray());
        Objective objective = Objective.maximise(Measure.ASSETS, Statistic.MEAN, Term.LAST);
        Decision decision = Decision.rank(
                        objective,
                        List.of(all.stream()
                                .mapToDouble(values ->
                                        Arrays.stream(values).average().orElseThrow())
                                .toArray()))
                .withErrors(
                        objective,
                        new Bootstrap(1000),
                        term -> Map.of(0, all.subList(0, 1), 1, all.subList(1, 2), 2, all.subList(2, 3)));
        assertThat(decision.leaders()).extracting(Decision.Leader::tied).containsExactly(false, false, true);
    }

    @ParameterizedTest
    @CsvSource({"0.1, true, 1 0 2", "0.01, false, 0 1 2", "0.5, true, 2 1 0"})
    void constraintsComeFirstAndThenTheNearest(double bound, boolean feasible, String order) {
        Objective objective = new Objective(
                List.of(new Objective.Goal(MEAN, -1)), List.of(new Objective.Constraint(MEAN, true, bound)));
        Decision decision = Decision.rank(objective, List.of(new double[] {30, 20, 10}, new double[] {0.05, 0.1, 0.3}));
        assertThat(decision.ranking().stream()
                        .map(place -> "" + place.strategy())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(order);
        assertThat(decision.ranking().get(0).feasible()).isEqualTo(feasible);
    }

    /** A quarter of the scenarios has twice the error. Averaged over 12 samples, as above. */
    @ParameterizedTest
    @CsvSource({"MEAN, 2", "P50, 2.5066"})
    void absentValuesAreLeftOutOfEachDraw(Statistic statistic, double expected) {
        Bootstrap bootstrap = new Bootstrap(2000);
        double error = IntStream.range(0, 12)
                .mapToDouble(seed -> {
                    double[] values = normal(2000, seed);
                    Arrays.fill(values, 0, 1500, Double.NaN);
                    return bootstrap.error(bootstrap.replicates(List.of(values), statistic));
                })
                .average()
                .orElseThrow();

        assertThat(error * Math.sqrt(2000) / expected).isCloseTo(1, within(0.15));
    }
}
