package io.congruence.studytests.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.ByYear;
import io.congruence.engine.calibration.CirFit;
import io.congruence.engine.calibration.EquityFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.InflationFit;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.fixtures.SmallPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fit recovers the parameters of a simulated history. */
class CalibrationTest {
    /** One monthly scenario of a century. */
    private static Paths simulate(int scenario, String... overrides) {
        return new ScenarioModel(
                        (Economy) SmallPlan.read(overrides).study().economy(),
                        new Simulation(
                                1,
                                100,
                                6,
                                OptionalInt.empty(),
                                Simulation.Mode.EVERY_YEAR,
                                List.of(),
                                new Simulation.Sampling(12, false, false)))
                .everyStep(scenario, 1);
    }

    private static double[] logChanges(ByYear index, int every) {
        return IntStream.range(0, index.years() / every)
                .mapToDouble(t -> Math.log(index.year((t + 1) * every)[0] / index.year(t * every)[0]))
                .toArray();
    }

    /** Over twelve histories no estimate is four standard errors out, and the errors are of the size that is stated. */
    private static void assertRecovers(Map<String, Double> truth, IntFunction<Fit> estimate) {
        double[] misses = IntStream.range(0, 12)
                .mapToObj(estimate)
                .flatMapToDouble(fit -> truth.entrySet().stream()
                        .mapToDouble(known -> (fit.get(known.getKey()) - known.getValue())
                                / fit.standardErrors().get(known.getKey())))
                .toArray();
        assertThat(Arrays.stream(misses).map(Math::abs).max().orElseThrow()).isLessThan(4);
        assertThat(Math.sqrt(Arrays.stream(misses).map(z -> z * z).average().orElseThrow()))
                .isBetween(0.6, 1.5);
    }

    @ParameterizedTest
    @CsvSource({"true, 0.5, 0.0599", "true, 0.5, 0.25", "false, 0.157, 0.0599"})
    @Tag("long")
    void cirRecoversItsParameters(boolean exact, double speed, double volatility) {
        assertRecovers(
                Map.of("speed", speed, "mean", 0.0325, "volatility", volatility),
                scenario -> CirFit.of(
                        simulate(
                                        scenario,
                                        "economy.curves.government={riskPremium: 0}",
                                        "economy.rates.speed=" + speed,
                                        "economy.rates.volatility=" + volatility)
                                .shortRate()
                                .flat(),
                        1.0 / 12,
                        exact));
    }

    @Test
    void inflationRecoversItsParameters() {
        assertRecovers(
                Map.of("mean", 0.02, "volatility", 0.02),
                scenario ->
                        InflationFit.independent(logChanges(simulate(scenario).prices(), 12)));
        assertRecovers(
                Map.of("mean", 0.02, "volatility", 0.02, "persistence", 0.6),
                scenario -> InflationFit.persistent(logChanges(
                        simulate(scenario, "economy.inflation.persistence=0.6").prices(), 12)));
    }

    @Test
    void regimesRecoverTheirParameters() {
        assertRecovers(
                Map.of("mu1", 0.00712, "sigma1", 0.03375, "p12", 0.04, "mu2", -0.02317, "sigma2", 0.08813, "p21", 0.2),
                scenario -> EquityFit.twoRegimes(logChanges(
                        simulate(scenario, "economy.equities.world.p12=4%", "economy.equities.world.p21=20%")
                                .equity("world"),
                        1)));
    }
}
