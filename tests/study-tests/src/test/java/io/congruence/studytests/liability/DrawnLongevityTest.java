package io.congruence.studytests.liability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.study.CheckedStudy;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the error of joining five levels of mortality, against projecting the members at each scenario's own. */
class DrawnLongevityTest {
    private static final int SCENARIOS = 2000;

    /** docs/limits.md quotes the bounds. */
    @ParameterizedTest
    @CsvSource({
        "conditional-indexation, 0.08, 1e-6",
        "conditional-indexation, 0.25, 1e-4",
        "swiss-cash-balance, 0.08, 1e-6",
        "quebec-final-salary, 0.25, 1e-4"
    })
    void aScenarioIsCloseToAFixedShockOfItsOwnSize(String example, double volatility, double bound) {
        CheckedStudy drawn = Examples.read(example, "assumptions.longevity={volatility: " + volatility + "}");
        Simulation simulation = drawn.study().simulation();
        List<Integer> byDraw = IntStream.range(0, SCENARIOS)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> ScenarioModel.longevityNoise(simulation, s)))
                .toList();
        double worst = 0;
        for (int rank : List.of(0, 200, 1000, 1800, SCENARIOS - 1)) {
            int scenario = byDraw.get(rank);
            double multiplier = Math.exp(volatility * ScenarioModel.longevityNoise(simulation, scenario));
            Projected joined = Projected.of(drawn, scenario, 1);
            assertThat(joined.at(Series.MORTALITY_MULTIPLIER, 1)).isCloseTo(multiplier, within(1e-12));
            Outcomes actual = joined.outcomes(0);
            Outcomes exact = Projected.of(
                            Examples.read(example, "assumptions.longevity={shock: " + (multiplier - 1) + "}"),
                            scenario,
                            1)
                    .outcomes(0);
            for (Measure measure : List.of(
                    Measure.FUNDING_LIABILITY, Measure.SOLVENCY_LIABILITY, Measure.OUTGO, Measure.FUNDING_RATIO)) {
                for (int year = 1; year <= exact.years(); year++) {
                    worst = Math.max(worst, Math.abs(actual.at(measure, year)[0] / exact.at(measure, year)[0] - 1));
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Drawn longevity, %s, volatility %s: greatest relative error %.1e%n",
                example,
                volatility,
                worst);
        assertThat(worst).isLessThan(bound);
    }

    @Test
    void aScenariosDrawDoesNotDependOnItsBatch() {
        CheckedStudy input = SmallPlan.read("assumptions.longevity={volatility: 10%}");
        assertThat(Projected.of(input, 7, 1).outcomes(0).at(Measure.ASSETS, 8)[0])
                .isEqualTo(Projected.of(input).outcomes(0).at(Measure.ASSETS, 8)[7]);
    }
}
