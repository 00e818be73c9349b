package io.congruence.studytests.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.calibration.CorrelationFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Economy;
import io.congruence.engine.validation.Validation;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.study.ScenarioInput;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioSetsTest {
    private static final String REAL = "simulation.measure=real-world";
    private static final String YEARLY = "simulation.step=year";
    private static final String FACTOR = "economy.factors={property: {mean: 4%, volatility: 10%}}";

    private static ScenarioInput read(String... overrides) {
        return StudyReader.readScenarios(
                        StudySource.of(Examples.FOLDER.resolve("scenarios/risk-neutral.yaml"), List.of(overrides)))
                .scenarios();
    }

    private static List<String> failures(PathSource paths, ScenarioInput theory) {
        return Validation.of(paths, theory.simulation(), Optional.of((Economy) theory.source()), List.of())
                .tests()
                .stream()
                .filter(test -> !test.passed())
                .map(Validation.Test::name)
                .distinct()
                .toList();
    }

    @Test
    void aShiftFitsTheCheckValuesAndAllowsNegativeRates() {
        Paths paths = read("economy.curves.euro.zeros={1: -0.5%, 7.3: 0.9%, 10: 1%}")
                .paths()
                .generate(0, 50);
        DoubleUnaryOperator price =
                tenor -> Math.exp(-tenor * paths.curve("euro").zeroYields(0, tenor)[0]);
        assertThat(price.applyAsDouble(1)).isCloseTo(1.005013, within(5e-7));
        assertThat(price.applyAsDouble(10)).isCloseTo(0.904837, within(5e-7));
        assertThat(price.applyAsDouble(7.3)).isCloseTo(Math.exp(-7.3 * 0.009), within(1e-14));
        assertThat(paths.shortRate().year(0)[0]).isCloseTo(-0.005, within(1e-15));
    }

    @Test
    void withoutVolatilityTheDeflatorIsTheOpeningCurve() {
        Paths paths = read("economy.rates.volatility=0", "economy.curves.euro.riskPremium=-20%")
                .paths()
                .generate(0, 1);
        assertThat(paths.deflator().orElseThrow().year(10)[0]).isCloseTo(Math.exp(-0.1), within(1e-13));
        assertThat(paths.curve("euro").zeroYields(10, 20)[0]).isCloseTo((30 * 0.016 - 0.1) / 20, within(1e-13));
    }

    @Test
    void deflatorsGiveTheCheckValueInYearlyStepsWhereFellerFails() {
        ScenarioInput set = read(
                YEARLY,
                "simulation.years=10",
                "simulation.scenarios=100000",
                "economy={rates: {model: cir, initial: 0.05, mean: 0.1, speed: 0.1, volatility: 0.5}, inflation: {mean: 0, volatility: 0}}");
        // The deflator's deviation is under 0.35, so this is four standard errors.
        assertThat(Arrays.stream(set.paths()
                                .generate(0, 100_000)
                                .deflator()
                                .orElseThrow()
                                .year(10))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.723688, within(0.0044));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FACTOR,
                YEARLY + ";economy.curves.euro.riskPremium=-16%;simulation.antithetic=false",
                REAL + ";" + FACTOR + ";economy.inflation={mean: 2%, volatility: 1%, persistence: 0.6, initial: 7%}",
                REAL + ";" + YEARLY + ";economy.rates.volatility=0.3"
            })
    void aSoundSetPassesEveryTest(String overrides) {
        ScenarioInput set = read(overrides.split(";", -1));
        assertThat(failures(set.paths(), set)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    real-world | economy.curves.euro.riskPremium=10% | short rate, mean
    real-world | economy.rates.volatility=0.07 | short rate, variance
    real-world | economy.inflation.mean=2.3% | log inflation, mean
    real-world | economy.inflation.volatility=1.4% | log inflation, variance
    real-world | economy.equities.world.p12=5% | share in regime 2
    real-world | economy.equities.europe.mu1=0.8% | europe, mean log wealth
    real-world | economy.curves.euro.zeros.5=0.21% | euro, price of a zero of 5 years
    risk-neutral | economy.curves.euro.zeros.30=1.9% | deflator, against the opening curve
    """)
    void aBiasedSetFails(String measure, String bias, String test) {
        assertThat(failures(
                        read(YEARLY, "simulation.measure=" + measure, bias).paths(),
                        read(YEARLY, "simulation.measure=" + measure)))
                .contains(test);
    }

    @Test
    void anIndexThatKeepsARiskPremiumFailsTheMartingaleTest() {
        ScenarioInput set = read(YEARLY);
        PathSource biased = (first, count) -> {
            Paths paths = set.paths().generate(first, count);
            Vectors.add(
                    paths.equity("world").year(1), 0.02, paths.equity("world").year(1));
            return paths;
        };
        assertThat(failures(biased, set)).containsExactly("world, deflated");
    }

    @Test
    void calibrationPointsFailAnIndexWithThinTails() {
        List<Validation.Point> points =
                List.of(new Validation.Point("world", 1, 2.5, 0.78), new Validation.Point("world", 1, 97.5, 1.3));
        Function<String, Validation> validate = volatility -> {
            ScenarioInput set = read(
                    REAL,
                    YEARLY,
                    "economy.equities={world: {mu1: 0.5%, sigma1: " + volatility
                            + ", p12: 0, mu2: 0, sigma2: 0, p21: 1}}",
                    "economy.correlations=null");
            return Validation.of(set.paths(), set.simulation(), Optional.empty(), points);
        };
        assertThat(validate.apply("5%").passed()).isTrue();
        assertThat(validate.apply("5%").wealth().get(0).observed())
                .isCloseTo(Math.exp(0.06 - 1.96 * 0.05 * Math.sqrt(12)), within(0.03));
        assertThat(validate.apply("3%").wealth())
                .extracting(Validation.Wealth::met)
                .containsExactly(false, true);
        assertThat(validate.apply("3%").tests())
                .extracting(Validation.Test::passed)
                .containsExactly(false, true);
    }

    @Test
    void yearEndsAreThoseOfTheMonthlyPathsAtAnyBatchSize() {
        PathSource source = read(FACTOR).paths();
        List<ByYear> monthly = source.everyStep(0, 6).series();
        List<ByYear> yearly = source.generate(3, 1).series();
        assertThat(yearly).hasSameSizeAs(monthly);
        IntStream.range(0, yearly.size())
                .forEach(i -> assertThat(yearly.get(i).year(7)[0])
                        .isEqualTo(monthly.get(i).year(84)[3]));
    }

    @Test
    void anAntitheticPairMirrorsItsNormalDrawsAndSharesItsRegimes() {
        Paths paths = read(REAL).paths().generate(4, 2);
        assertThat(paths.prices().year(9)[0] * paths.prices().year(9)[1])
                .isCloseTo(Math.exp(2 * 9 * 0.02), within(1e-12));
        assertThat(paths.prices().year(9)[0]).isNotEqualTo(paths.prices().year(9)[1]);
        IntStream.rangeClosed(0, 30)
                .forEach(year -> assertThat(paths.regime().orElseThrow().year(year)[0])
                        .isEqualTo(paths.regime().orElseThrow().year(year)[1]));
    }

    @Test
    void indicesHaveTheirCorrelationWithinARegime() {
        Paths paths = read(REAL, "simulation.antithetic=false", "simulation.years=1")
                .paths()
                .everyStep(0, 20_000);
        Function<String, double[]> calm = name -> IntStream.range(0, 20_000)
                .filter(s -> paths.regime().orElseThrow().year(1)[s] == 1)
                .mapToDouble(s -> Math.log(paths.equity(name).year(1)[s]))
                .toArray();
        Fit fit = CorrelationFit.of(calm.apply("world"), calm.apply("europe"));
        assertThat(fit.get("correlation"))
                .isCloseTo(0.85, within(4 * fit.standardErrors().get("correlation")));
    }

    @Test
    void aPlanIsNeverProjectedOnRiskNeutralScenarios() {
        assertThatThrownBy(() -> SmallPlan.read("simulation.measure=risk-neutral"))
                .hasMessageContaining("are for prices");
    }
}
