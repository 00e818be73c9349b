package io.congruence.formats.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.calibration.CirFit;
import io.congruence.engine.calibration.CorrelationFit;
import io.congruence.engine.calibration.EquityFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.formats.InputFile;
import io.congruence.formats.market.HistoryUse.Subject;
import io.congruence.formats.market.HistoryUse.Values;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Market files as their publishers give them, and the shared samples of such forms. */
@Needs(files = {"data/published", "data/yields", "inputs/forms"})
class PublishedHistoriesTest {
    private static OpenHistory open(String name) {
        return OpenHistory.of(InputFile.read(Needed.file(name)));
    }

    private static double at(History history, String month) {
        long back = YearMonth.parse(month).until(history.last(), ChronoUnit.MONTHS) / history.monthsPerStep();
        return history.values().get(history.values().size() - 1 - (int) back);
    }

    @Test
    void fredsDailyYieldsCalibrateAsTheyAre() {
        History rates = open("data/published/fred-dgs10.csv").rates();
        assertThat(at(rates, "1962-01")).isEqualTo(0.041);
        // The last weekday of this month was a holiday.
        assertThat(at(rates, "2021-05")).isEqualTo(0.0158);
        assertThat(CirFit.of(rates.toArray(), 1.0 / 12, true).observations()).isEqualTo(751);
    }

    @Test
    void theMeansOfDailyYieldsAreTheFederalReservesMonthlyOnes() {
        History monthly = open("data/yields/GS10.csv").rates();
        History fred =
                open("data/published/fred-dgs10.csv").by(MonthlyRule.MEAN).rates();
        History h15 = open("data/yields/FRB_H15_daily_1962_2023.csv")
                .by(MonthlyRule.MEAN)
                .use()
                .positiveRates("RIFLGFCY10_N.B");
        Stream.iterate(YearMonth.of(1990, 1), month -> month.plusMonths(1))
                .limit(360)
                .map(YearMonth::toString)
                .forEach(month -> {
                    // The monthly figures are rounded to a basis point.
                    assertThat(at(fred, month)).as(month).isCloseTo(at(monthly, month), within(0.51e-4));
                    assertThat(at(h15, month)).as(month).isCloseTo(at(monthly, month), within(0.51e-4));
                });
    }

    @Test
    void theTreasurysDailyCurveGivesEachMonthsLastDay() {
        History bills = open("data/published/ust-daily.csv").use().positiveRates("3 Mo");
        assertThat(bills.values()).hasSize(12).startsWith(0.0576).endsWith(0.0621, 0.0589);
    }

    @Test
    void theBankOfCanadasLevelsAndRatesAreToldApart() {
        OpenHistory cpi = open("data/published/boc-cpi.csv");
        History prices = cpi.changes("Total CPI", Subject.PRICES);
        assertThat(at(prices.summed(12, prices.last()), "2024-11")).isCloseTo(Math.log(161.8 / 158.8), within(1e-14));
        assertThat(at(cpi.changes("CPI_TRIM", Subject.PRICES), "2024-11")).isCloseTo(Math.log(1.027), within(1e-15));
        // The standard deviations of the logarithms for each November and each October, from a separate script.
        assertThat(cpi.inflation("CPI_TRIM").get("volatility")).isCloseTo(0.008615, within(5e-7));
        assertThat(cpi.to("2024-10").inflation("CPI_TRIM").get("volatility")).isCloseTo(0.008440, within(5e-7));
    }

    @Test
    void frenchsMonthlyFactorsAreReturnsInPercentWithoutTheYearlyBlock() {
        History market = open("data/published/ff.csv").changes("Mkt-RF", Subject.EQUITIES);
        assertThat(market.values()).hasSize(1147);
        assertThat(at(market, "1987-10")).isCloseTo(Math.log(1 - 0.2324), within(1e-15));
    }

    @Test
    void shillersWorkbookHasItsOctobersAndNoBreak() {
        OpenHistory shiller = open("data/published/ie_data.xls");
        History returns = shiller.use().changes("P", Values.LEVELS, Optional.of(new HistoryUse.Dividends("D", false)));
        assertThat(at(returns, "1871-10")).isCloseTo(Math.log((4.59 + 0.26 / 12) / 4.84), within(1e-15));
        assertThat(shiller.inflation("CPI").observations()).isEqualTo(153);
        assertThat(shiller.warnings()).doesNotContain("the value of");
    }

    @Test
    void theSwissNationalBanksRowsGiveEachSeries() {
        assertThat(at(open("data/published/snb-zimoma.csv").to("2010-12").use().positiveRates("3M0"), "2008-10"))
                .isEqualTo(0.0271833);
    }

    @ParameterizedTest
    @CsvSource({
        "02-inflation-rates, Inflation rate (%), 20, 0.020018, 0.007655",
        "11-missing-marks, cpi, 12, 0.017791, 0.015089",
        "12-second-block, V1, 12, 0.012870, 0.009305",
        "13-month-spelling, CPI, 11, 0.027235, 0.009664",
        "14-long-form, TOTAL, 12, 0.027681, 0.010331"
    })
    void theSamplesOfInflationGiveTheirResults(String name, String column, int years, double mean, double volatility) {
        Fit fit = open("inputs/forms/" + name + "-a.csv").inflation(column);
        assertThat(fit.observations()).isEqualTo(years);
        assertThat(fit.get("mean")).isCloseTo(mean, within(5e-7));
        assertThat(fit.get("volatility")).isCloseTo(volatility, within(5e-7));
    }

    @Test
    void theSamplesOfRatesAndIndicesGiveTheirResults() {
        assertThat(CirFit.of(open("inputs/forms/10-daily-a.csv").rates().toArray(), 1.0 / 12, true)
                        .get("speed"))
                .isCloseTo(5.8553, within(1e-4));
        OpenHistory share = open("inputs/forms/04-adjusted-close-a.csv");
        History adjusted = share.changes(share.use().adjustedClose().orElseThrow(), Subject.EQUITIES);
        assertThat(EquityFit.lognormal(adjusted.toArray()).get("mu")).isCloseTo(0.003553, within(5e-7));
        OpenHistory broken = open("inputs/forms/33-level-break-a.csv");
        broken.changes("index", Subject.EQUITIES);
        assertThat(broken.warnings()).contains("2008-05-31 is 100 times its neighbours");
        List<History> paired = History.inCommon(
                List.of(
                        open("inputs/forms/37-month-start-a.ends.csv").changes("index", Subject.ANY),
                        open("inputs/forms/37-month-start-a.starts.csv")
                                .use()
                                .inPreviousMonths()
                                .changes("index", Values.LEVELS, Optional.empty())),
                1);
        assertThat(CorrelationFit.of(paired.get(0).toArray(), paired.get(1).toArray())
                        .get("correlation"))
                .isCloseTo(0.8866, within(5e-5));
    }
}
