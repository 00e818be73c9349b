package io.congruence.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.RateModel;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.Simulation;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YieldSensitivityTest {
    private static final double SPEED = 0.157;
    private static final double VOLATILITY = 0.0599;
    private static final RateModel CIR = new Economy.CirRates(0.042, 0.0325, SPEED, VOLATILITY);

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.0492, -0.2, 0.1})
    void underCirItIsTheTextbookBOverTheTenor(double premium) {
        CurveModel curve = new CurveModel(CIR, new Economy.Curve("curve", premium));
        double speed = SPEED + premium;
        double gamma = Math.sqrt(speed * speed + 2 * VOLATILITY * VOLATILITY);
        for (double tenor : new double[] {0.25, 1, 9.5, 30, 100}) {
            double growth = Math.exp(gamma * tenor) - 1;
            double b = 2 * growth / ((gamma + speed) * growth + 2 * gamma);
            assertThat(curve.yieldSensitivity(tenor)).isCloseTo(b / tenor, within(1e-12));
        }
    }

    @Test
    void itIsTheSlopeOfDrawnYieldsOnTheDrawnShortRate() {
        Schedule none = Schedule.constant(0);
        Economy economy = new Economy(
                CIR,
                List.of(
                        new Economy.Curve("fitted", 0.02, Map.of(1.0, -0.005, 10.0, 0.01)),
                        new Economy.Curve("plain", -0.0492)),
                new Economy.Inflation(none, none, 0, 0),
                new Economy.Wages(none, none),
                List.of(),
                List.of(),
                Correlations.NONE);
        Paths paths = new ScenarioModel(
                        economy, new Simulation(2, 5, 7, OptionalInt.empty(), Simulation.Mode.EVERY_YEAR, List.of()))
                .generate(0, 2);
        double[] rates = paths.shortRate().year(5);
        for (Economy.Curve curve : economy.curves()) {
            for (double tenor : paths.curve(curve.name()).tenors()) {
                double[] yields = paths.curve(curve.name()).zeroYields(5, tenor);
                assertThat(new CurveModel(CIR, curve).yieldSensitivity(tenor))
                        .isCloseTo((yields[1] - yields[0]) / (rates[1] - rates[0]), within(1e-10));
            }
        }
    }

    @Test
    void theYieldOfTenorZeroIsTheShortRateAndANegativeTenorIsRefused() {
        CurveModel curve = new CurveModel(CIR, new Economy.Curve("curve", 0));
        assertThat(curve.yieldSensitivity(0)).isEqualTo(1);
        assertThat(curve.yieldSensitivity(1e-6)).isCloseTo(1, within(1e-6));
        assertThatThrownBy(() -> curve.yieldSensitivity(-1)).hasMessageContaining("tenor");
        assertThatThrownBy(() -> curve.yieldSensitivity(Double.NaN)).hasMessageContaining("tenor");
    }
}
