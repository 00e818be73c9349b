package io.congruence.engine.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void percentilesInterpolateAsExcelDoes() {
        Distribution distribution = Distribution.of(
                IntStream.rangeClosed(1, 10_000).mapToDouble(i -> 10_001 - i).toArray());
        assertThat(distribution.get(Statistic.P5)).isCloseTo(500.95, within(1e-9));
        assertThat(distribution.get(Statistic.P50)).isEqualTo(5000.5);
        assertThat(distribution.get(Statistic.CVAR95)).isEqualTo(250.5);
        assertThat(distribution.get(Statistic.DEVIATION)).isCloseTo(Math.sqrt((1e8 - 1) / 12), within(1e-9));
    }

    @Test
    void probabilitiesCountValuesStrictlyAboveTheirLevel() {
        Distribution distribution = Distribution.of(new double[] {2, -1, 1, 0, 0.5});
        assertThat(distribution.get(Statistic.PROBABILITY_POSITIVE)).isEqualTo(0.6);
        assertThat(distribution.get(Statistic.PROBABILITY_ABOVE_100)).isEqualTo(0.2);
    }

    @Test
    void oneScenarioIsItsOwnTail() {
        Distribution distribution = Distribution.of(new double[] {-0.3});
        assertThat(List.of(Statistic.MEAN, Statistic.P5, Statistic.P95, Statistic.CVAR95))
                .allMatch(statistic -> distribution.get(statistic) == -0.3);
    }

    @Test
    void aValueThatIsNotFiniteIsRefused() {
        assertThatThrownBy(() -> Distribution.of(new double[] {1, Double.NaN, 2}))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void orderStatisticsAreThoseOfASort() {
        SplittableRandom random = new SplittableRandom(5);
        List<DoubleSupplier> shapes = List.of(
                random::nextGaussian,
                () -> Math.exp(40 * random.nextGaussian()),
                () -> random.nextInt(3) - 1,
                () -> 7,
                () -> random.nextBoolean() ? 0.0 : -0.0,
                () -> Double.MIN_VALUE * random.nextInt(9),
                () -> Double.MAX_VALUE * random.nextDouble(-1, 1));
        for (int trial = 0; trial < 2_000; trial++) {
            double[] values = DoubleStream.generate(shapes.get(trial % shapes.size()))
                    .limit(1 + random.nextInt(300))
                    .toArray();
            double[] expected = Arrays.stream(values).sorted().toArray();
            int[] places = random.ints(14, 0, values.length).sorted().toArray();
            assertThat(OrderStatistics.at(values, expected[0], expected[values.length - 1], places))
                    .containsExactly(
                            Arrays.stream(places)
                                    .mapToDouble(place -> expected[place])
                                    .toArray(),
                            within(0.0));
        }
    }

    @Test
    void sumsAreThoseOfExactArithmeticInAnyOrder() {
        double[] values = new SplittableRandom(2)
                .doubles(5000)
                .map(draw -> 1e9 / Math.sqrt(draw))
                .toArray();
        double mean = Arrays.stream(values)
                        .mapToObj(BigDecimal::new)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue()
                / values.length;
        Distribution drawn = Distribution.of(values);
        Distribution sorted = Distribution.of(Arrays.stream(values).sorted().toArray());
        assertThat(drawn.get(Statistic.MEAN) / mean).isCloseTo(1, within(1e-14));
        assertThat(drawn.get(Statistic.DEVIATION)
                        / Math.sqrt(Arrays.stream(values)
                                .map(value -> (value - mean) * (value - mean))
                                .average()
                                .orElseThrow()))
                .isCloseTo(1, within(1e-12));
        assertThat(Statistic.values()).allMatch(statistic -> drawn.get(statistic) == sorted.get(statistic));
    }
}
