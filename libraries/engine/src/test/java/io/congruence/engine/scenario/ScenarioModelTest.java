package io.congruence.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.ByYear;
import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScenarioModelTest {
    private static final Economy.EquityIndex WORLD =
            new Economy.EquityIndex("world", 0.00712, 0.03375, 0.02318, -0.02317, 0.08813, 0.39425);
    private static final Economy ECONOMY = new Economy(
            new Economy.CirRates(0.042, 0.0325, 0.157, 0.0599),
            List.of(new Economy.Curve("universe", -0.0492)),
            new Economy.Inflation(Schedule.constant(0.02), Schedule.constant(0.012), 0.6, 0.05),
            new Economy.Wages(Schedule.constant(0.01), Schedule.constant(0.005)),
            List.of(WORLD),
            List.of(),
            Correlations.NONE);
    private static final Paths PATHS = model(11, 2).generate(0, 100_000);

    @Test
    void worldEquitiesReturnAboutSevenPointEightPercentWithADeviationOfFourteenPointNine() {
        double mean = exactMoment(1) - 1;
        double variance = exactMoment(2) - exactMoment(1) * exactMoment(1);
        assertThat(mean).isCloseTo(0.078, within(0.0005));
        assertThat(Math.sqrt(variance)).isCloseTo(0.149, within(0.001)); // The closed form gives 14.85%.
        for (int year = 1; year <= 2; year++) {
            Samples.assertMoments(
                    Arrays.stream(logChange(PATHS.equity("world"), year))
                            .map(Math::expm1)
                            .toArray(),
                    mean,
                    variance);
        }
    }

    /** E[S^power] after twelve months, by carrying the two regimes' shares of it forward. */
    private static double exactMoment(int power) {
        double calm = WORLD.p21() / (WORLD.p12() + WORLD.p21());
        double wild = 1 - calm;
        for (int month = 0; month < 12; month++) {
            double flow = calm * WORLD.p12() - wild * WORLD.p21();
            calm = (calm - flow) * Math.exp(power * WORLD.mu1() + Math.pow(power * WORLD.sigma1(), 2) / 2);
            wild = (wild + flow) * Math.exp(power * WORLD.mu2() + Math.pow(power * WORLD.sigma2(), 2) / 2);
        }
        return calm + wild;
    }

    @Test
    void regimesStartFromTheStationaryDistributionAndKeepIt() {
        for (int year = 0; year <= 2; year++) {
            Samples.assertMean(PATHS.regime().orElseThrow().year(year), 1 + 0.02318 / (0.02318 + 0.39425));
        }
    }

    @Test
    void inflationRevertsFromItsInitialValueAndWagesFollowIt() {
        Samples.assertMoments(logChange(PATHS.prices(), 1), 0.02 + 0.6 * 0.03, 0.012 * 0.012);
        Samples.assertMoments(logChange(PATHS.prices(), 2), 0.02 + 0.36 * 0.03, 0.012 * 0.012 * 1.36);
        double[] prices = logChange(PATHS.prices(), 2);
        double[] wages = logChange(PATHS.wages(), 2);
        Samples.assertMoments(
                IntStream.range(0, wages.length)
                        .mapToDouble(s -> wages[s] - prices[s])
                        .toArray(),
                0.01,
                0.005 * 0.005);
    }

    @Test
    void riskFactorsAndNeighbouringScenariosAreUncorrelated() {
        double[] inflation = logChange(PATHS.prices(), 1);
        double[] equities = logChange(PATHS.equity("world"), 1);
        double[] rates = PATHS.shortRate().year(1);
        for (IntToDoubleFunction other :
                List.<IntToDoubleFunction>of(s -> equities[s], s -> rates[s] - 0.04, s -> inflation[s - 1] - 0.038)) {
            Samples.assertMean(
                    IntStream.range(1, inflation.length)
                            .mapToDouble(s -> (inflation[s] - 0.038) * other.applyAsDouble(s))
                            .toArray(),
                    0);
        }
    }

    @Test
    void aScenarioDependsOnItsSeedAndNumberAlone() {
        Paths alone = model(11, 5).generate(777, 1);
        assertThat(alone.shortRate().year(2)[0]).isEqualTo(PATHS.shortRate().year(2)[777]);
        assertThat(alone.wages().year(2)[0]).isEqualTo(PATHS.wages().year(2)[777]);
        assertThat(alone.equity("world").year(2)[0])
                .isEqualTo(PATHS.equity("world").year(2)[777]);
        assertThat(PATHS.shortRate().year(1))
                .doesNotContain(model(12, 1).generate(0, 50).shortRate().year(1));
    }

    @Test
    void theTenorGridIsWithinABasisPointOfTheModelsCurve() {
        CirCurve exact = new CirCurve(ECONOMY.rates(), -0.0492);
        Paths paths = model(1, 10).generate(0, 200);
        for (double tenor = 0.5; tenor <= 120; tenor += 0.5) {
            double[] yields = paths.curve("universe").zeroYields(10, tenor);
            for (int s = 0; s < yields.length; s++) {
                assertThat(yields[s])
                        .isCloseTo(exact.zeroYield(paths.shortRate().year(10)[s], tenor), within(1e-4));
            }
        }
    }

    private static ScenarioModel model(long seed, int years) {
        return new ScenarioModel(
                ECONOMY, new Simulation(1, years, seed, OptionalInt.empty(), Simulation.Mode.EVERY_YEAR, List.of()));
    }

    private static double[] logChange(ByYear index, int year) {
        return IntStream.range(0, index.scenarios())
                .mapToDouble(s -> Math.log(index.year(year)[s] / index.year(year - 1)[s]))
                .toArray();
    }
}
