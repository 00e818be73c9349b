package io.congruence.studytests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.ByYear;
import io.congruence.engine.calibration.CirFit;
import io.congruence.engine.calibration.EquityFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.engine.calibration.InflationFit;
import io.congruence.engine.calibration.NoFit;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.market.HistoryFile;
import io.congruence.formats.market.HistoryUse;
import io.congruence.formats.market.HistoryUse.Dividends;
import io.congruence.formats.market.HistoryUse.Values;
import io.congruence.formats.tabular.Conventions;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static HistoryUse history(InputFile file, String to, Problems problems) {
        return new HistoryUse(
                new HistoryFile(file, Conventions.none(key -> key), problems),
                Optional.empty(),
                Optional.ofNullable(to).map(YearMonth::parse),
                Optional.empty());
    }

    private static HistoryUse market(String name, String to) {
        return history(InputFile.read(SharedData.file("data/market/" + name + ".csv")), to, new Problems());
    }

    private static HistoryUse history(String text) {
        return history(
                new InputFile("h.csv", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8)), null, new Problems());
    }

    @ParameterizedTest
    @CsvSource({"true, 0.5, 0.0599", "true, 0.5, 0.25", "false, 0.157, 0.0599"})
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

    @Test
    void theTse300GivesTheCheckValuesFromItsReturnsAndFromItsLevels() {
        for (History returns : List.of(
                market("tse300_statcan", "1999-12")
                        .changes("log_total_return_derived", Values.LOG_RETURNS, Optional.empty()),
                market("tse300_statcan", "1999-12")
                        .changes("close", Values.LEVELS, Optional.of(new Dividends("dividend_yield_pct", true))))) {
            Fit fit = EquityFit.twoRegimes(returns.toArray());
            assertThat(fit.observations()).isEqualTo(527);
            assertThat(fit.parameters().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .containsExactly(
                            new double[] {.012197, .034116, .042132, -.013709, .077181, .218262}, within(2e-6));
            assertThat(fit.logLikelihood()).isCloseTo(924.204, within(5e-4));
            assertThat(fit.bic())
                    .isCloseTo(6 * Math.log(527) - 2 * 924.204, within(1e-3))
                    .isLessThan(EquityFit.lognormal(returns.toArray()).bic());
        }
    }

    @Test
    void theTrapsOfRealFilesAreReported() {
        assertThatThrownBy(() -> market("us_cpi", null).changes("Index", Values.LEVELS, Optional.empty()))
                .hasMessageContaining("2025-10 is missing");
        Problems problems = new Problems();
        History shiller = history(InputFile.read(SharedData.file("data/market/shiller_sp500.csv")), null, problems)
                .changes("SP500", Values.LEVELS, Optional.of(new Dividends("Dividend", false)));
        assertThat(shiller.values().get(0)).isCloseTo(Math.log((4.5 + 0.26 / 12) / 4.44), within(1e-15));
        assertThat(problems.warnings()).singleElement().asString().contains("only from 1871-01 to 2023-06");
        assertThat(market("ca_tbill", null).positiveRates("INTGSTCAM193N").values())
                .startsWith(0.0051);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "month,r¶2000-01,2¶2000-02,3",
                "Datum;r¶Feb 2000;3,0¶Jan 2000;2,0¶Quelle: Bank",
                "date,r¶1/31/2000,0.02¶2/29/2000,0.03",
                "Rates¶r,period¶2%,2000M01¶3%,2000M02"
            })
    void aHistoryIsReadInEachSpelling(String text) {
        assertThat(history(text).positiveRates("r"))
                .isEqualTo(new History(YearMonth.of(2000, 2), 1, List.of(0.02, 0.03)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2000-01,2¶2000-02,0 | line 3, r: the value of 2000-02 is 0, and CIR needs",
                "2000-01,2¶2000-02,2¶2000-04,2 | 2000-03 is missing",
                "2000-01,2¶2000-02,¶2000-03,2 | 2000-02 is missing",
                "2000-01-03,2¶2000-01-04,2 | same month",
                "2000-01,0.7¶2000-02,0.8 | give --unit",
                "2000-01,2¶2000-02,3 | too short"
            })
    void whatCannotBeFittedIsReported(String rows, String message) {
        assertThatThrownBy(() ->
                        CirFit.of(history("date,r¶" + rows).positiveRates("r").toArray(), 1.0 / 12, true))
                .isInstanceOfAny(BadInput.class, NoFit.class)
                .hasMessageContaining(message);
    }

    @Test
    void ratesThatOnlyRiseHaveNoFit() {
        double[] rising = IntStream.range(0, 120)
                .mapToDouble(t -> 0.01 * Math.exp(0.02 * t + 0.002 * Math.sin(t * t)))
                .toArray();
        assertThatThrownBy(() -> CirFit.of(rising, 1.0 / 12, true))
                .isInstanceOf(NoFit.class)
                .hasMessageContaining("does not converge");
    }

    @Test
    void seriesAreAlignedOnThePeriodsThatTheyShare() {
        History monthly = new History(
                YearMonth.of(2001, 2),
                1,
                IntStream.rangeClosed(1, 15).mapToObj(t -> (double) t).toList());
        History yearly = new History(YearMonth.of(2000, 12), 12, List.of(5.0, 7.0));
        assertThat(History.inCommon(List.of(monthly, yearly), 1))
                .extracting(History::values)
                .containsExactly(List.of(90.0), List.of(7.0));
    }
}
