package io.congruence.engine.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

/** Frontiers against their closed forms. */
class FrontierTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private static RealMatrix covariances(Random random, int size) {
        RealMatrix root = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(size + 3, -0.1, 0.1).toArray())
                        .limit(size)
                        .toArray(double[][]::new));
        return root.multiplyTransposed(root);
    }

    private static Moments moments(double[] means, RealMatrix covariances) {
        return new Moments(
                IntStream.range(0, means.length).mapToObj(i -> "c" + i).toList(),
                Arrays.stream(means).boxed().toList(),
                Stream.of(covariances.getData())
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
    }

    private static double[] weights(Frontier.Portfolio portfolio) {
        return portfolio.weights().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @Test
    void theLagrangianAndTheProgrammeGiveMertonsHyperbolaAndDubeysLine() {
        Random random = new Random(4);
        for (int trial = 0; trial < 40; trial++) {
            int size = 2 + random.nextInt(9);
            RealVector means = MatrixUtils.createRealVector(
                    random.doubles(size, 0.02, 0.09).toArray());
            RealMatrix matrix = covariances(random, size);
            RealMatrix inverse = MatrixUtils.inverse(matrix);
            RealVector ones = means.map(mean -> 1);
            double a = ones.dotProduct(inverse.operate(means));
            double b = means.dotProduct(inverse.operate(means));
            double c = ones.dotProduct(inverse.operate(ones));
            double[] merton = inverse.operate(means.combine(c * 0.06 - a, b - a * 0.06, ones))
                    .mapDivide(b * c - a * a)
                    .toArray();
            RealVector premiums = means.mapSubtract(0.01);
            double[] dubey = inverse.operate(premiums)
                    .mapMultiply(0.05 / premiums.dotProduct(inverse.operate(premiums)))
                    .toArray();
            // A limit that does not bind makes it a quadratic programme.
            for (List<Frontier.Limit> limits :
                    List.of(List.<Frontier.Limit>of(), List.of(new Frontier.Limit(Map.of("c0", 1.0), -1000, 1000)))) {
                assertThat(weights(new Frontier(moments(means.toArray(), matrix), 1, NONE, true, limits).at(0.06)))
                        .containsExactly(merton, within(1e-6));
                assertThat(Arrays.copyOf(
                                weights(new Frontier(
                                                moments(means.toArray(), matrix),
                                                1,
                                                OptionalDouble.of(0.01),
                                                true,
                                                limits)
                                        .at(0.06)),
                                size))
                        .containsExactly(dubey, within(1e-6));
            }
        }
    }

    @Test
    void noRandomPortfolioWithinTheLimitsBeatsTheFrontier() {
        Random random = new Random(5);
        double[] means = {0.02, 0.03, 0.05, 0.06, 0.08};
        RealMatrix matrix = covariances(random, 5);
        Frontier frontier = new Frontier(
                moments(means, matrix),
                1,
                NONE,
                false,
                List.of(new Frontier.Limit(Map.of("c3", 1.0, "c4", 1.0), 0, 0.5)));
        List<Frontier.Portfolio> points = frontier.points(12);
        assertThat(weights(points.get(11))).containsExactly(new double[] {0, 0, 0.5, 0, 0.5}, within(1e-7));
        for (int trial = 0; trial < 300; trial++) {
            RealVector mix = MatrixUtils.createRealVector(
                    random.doubles(5).map(draw -> draw * draw).toArray());
            mix.mapDivideToSelf(mix.getL1Norm());
            if (mix.getEntry(3) + mix.getEntry(4) <= 0.5) {
                assertThat(frontier.at(mix.dotProduct(MatrixUtils.createRealVector(means)))
                                .volatility())
                        .isLessThanOrEqualTo(Math.sqrt(mix.dotProduct(matrix.operate(mix))));
            }
        }
    }
}
