package io.congruence.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FactorsTest {
    private static final List<String> NAMES = List.of("a", "b", "c");

    private static Paths paths(Simulation.Mode mode, int scenarios) {
        Economy economy = new Economy(
                new Economy.CirRates(0.04, 0.04, 0.15, 0.01),
                List.of(),
                new Economy.Inflation(Schedule.constant(0.02), Schedule.constant(0.01), 0, 0.02),
                new Economy.Wages(Schedule.constant(0), Schedule.constant(0)),
                List.of(),
                List.of(
                        new Economy.Factor(
                                "bonds", Economy.Law.NORMAL, Schedule.constant(0.03), Schedule.constant(0.06)),
                        new Economy.Factor(
                                "shares", Economy.Law.LOGNORMAL, Schedule.constant(0.08), Schedule.constant(0.25))),
                new Correlations(Map.of(
                        Set.of("bonds", "rates"),
                        -0.5,
                        Set.of("bonds", "inflation"),
                        0.3,
                        Set.of("shares", "bonds"),
                        0.4)));
        return new ScenarioModel(economy, new Simulation(scenarios, 3, 5, OptionalInt.empty(), mode, List.of()))
                .generate(0, scenarios);
    }

    private static double[] standardised(double[] sample) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(sample)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow());
        return Arrays.stream(sample).map(x -> (x - mean) / deviation).toArray();
    }

    private static void assertCorrelation(double[] first, double[] second, double expected) {
        Samples.assertMean(Vectors.product(standardised(first), standardised(second)), expected);
    }

    @Test
    void factorsHaveTheirMomentsAndCorrelationsAndYearsAreIndependent() {
        Paths paths = paths(Simulation.Mode.EVERY_YEAR, 60_000);
        double[] bonds = paths.factor("bonds").rise(1);
        double[] shares = paths.factor("shares").rise(1);
        Samples.assertMoments(bonds, 0.03, 0.06 * 0.06);
        Samples.assertMoments(shares, 0.08, 0.25 * 0.25);
        assertCorrelation(bonds, Arrays.stream(shares).map(Math::log1p).toArray(), 0.4);
        assertCorrelation(bonds, paths.prices().rise(1), 0.3);
        assertCorrelation(bonds, paths.shortRate().year(1), -0.5);
        assertCorrelation(shares, paths.shortRate().year(1), 0);
        assertCorrelation(shares, paths.factor("shares").rise(2), 0);
    }

    @Test
    void aReturnDrawnOncePerPathHoldsInEveryYear() {
        Paths paths = paths(Simulation.Mode.ONCE_PER_PATH, 5_000);
        Samples.assertMoments(paths.factor("shares").rise(3), 0.08, 0.25 * 0.25);
        assertThat(paths.factor("shares").rise(3))
                .containsExactly(paths.factor("shares").rise(1), within(1e-12));
        assertThat(paths.shortRate().year(3)).containsExactly(paths.shortRate().year(1), within(1e-12));
    }

    @Test
    void aSingularMatrixIsAcceptedAndAnImpossibleOneIsNot() {
        assertThat(matrix(1, 0.5, 0.5).cholesky(NAMES).orElseThrow()[2])
                .containsExactly(new double[] {0.5, 0, Math.sqrt(0.75)}, within(1e-15));
        assertThat(matrix(1, 0.5, 0.4).cholesky(NAMES)).isEmpty();
        assertThat(matrix(0.9, 0.9, -0.9).cholesky(NAMES)).isEmpty();
    }

    private static Correlations matrix(double ab, double ac, double bc) {
        return new Correlations(Map.of(Set.of("a", "b"), ab, Set.of("a", "c"), ac, Set.of("b", "c"), bc));
    }
}
