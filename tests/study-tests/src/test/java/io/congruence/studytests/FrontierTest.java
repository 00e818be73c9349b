package io.congruence.studytests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.frontier.Frontier;
import io.congruence.engine.frontier.Moments;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.study.Study;
import io.congruence.formats.statics.FrontierCalculation;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frontiers against their closed forms. */
class FrontierTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();
    private static final String PAIR =
            "name,mean,volatility,a,b,liability\na,3%,5%,1,,\nb,7%,20%,0,1,\nliability,4%,10%,";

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

    private static double safestShare(String correlations, String options) {
        return FrontierCalculation.of(Calculation.of("classes: c, " + options, "c", PAIR + correlations + ",1"))
                .portfolios()
                .get(0)
                .weights()
                .get("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void sharpeTintIsMarkowitzUnlessTheLiabilityIsCorrelated(String shortSales) {
        double markowitz = 0.0025 / 0.0425;
        assertThat(safestShare("0,0.5", "assetsOnly: true, shortSales: " + shortSales))
                .isCloseTo(markowitz, within(1e-8));
        assertThat(safestShare("0,0", "fundingRatio: 80%, shortSales: " + shortSales))
                .isCloseTo(markowitz, within(1e-8));
        assertThat(safestShare("0,0.5", "fundingRatio: 80%, shortSales: " + shortSales))
                .isCloseTo(markowitz + 0.5 * 0.2 * 0.1 / 0.8 / 0.0425, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"0.9,-0.9,0.9,indefinite: c", "1,0.5,0.5,singular: b"})
    void anUnusableMatrixIsNamed(String ab, String ac, String bc, String cause) {
        String file =
                "name,mean,volatility,a,b,c\na,3%,5%,1,,\nb,5%,9%," + ab + ",1,\nc,7%,20%," + ac + "," + bc + ",1";
        assertThatThrownBy(() -> FrontierCalculation.of(Calculation.of("classes: c", "c", file)))
                .isInstanceOf(NoSolution.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aStudyCanAskForMixesOnItsOwnFrontierWithinItsLimits() {
        FrontierCalculation.Result frontier = FrontierCalculation.of(
                Calculation.of("classes: swiss-cash-balance.yaml, points: 5, set: [simulation.scenarios=200]"));
        Study study = Examples.read(
                        "swiss-cash-balance",
                        "simulation.scenarios=200",
                        "strategies={frontier: {mixes: 5}, contributionRates: [14%]}")
                .study();
        assertThat(study.strategies()).hasSize(5);
        for (int n = 0; n < 5; n++) {
            Map<String, Double> mix = study.strategies().get(n).weights();
            frontier.portfolios()
                    .get(n)
                    .weights()
                    .forEach((name, weight) -> assertThat(mix.get(name)).isCloseTo(weight, within(1e-9)));
            assertThat(study.assets().limits())
                    .isNotEmpty()
                    .allSatisfy(limit -> assertThat(limit.counted().entrySet().stream()
                                    .mapToDouble(share -> share.getValue() * mix.get(share.getKey()))
                                    .sum())
                            .isLessThanOrEqualTo(limit.most() + 1e-11));
        }
    }
}
