package io.congruence.formats.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.calibration.CirFit;
import io.congruence.engine.calibration.EquityFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.engine.calibration.NoFit;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.market.HistoryUse.Dividends;
import io.congruence.formats.market.HistoryUse.Values;
import io.congruence.formats.tabular.Conventions;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Market histories, from the file to the fit. */
class HistoryFileTest {
    private static HistoryUse history(InputFile file, String to, Problems problems) {
        return new HistoryUse(
                new HistoryFile(file, Conventions.none(key -> key), problems),
                Optional.empty(),
                Optional.ofNullable(to).map(YearMonth::parse),
                Optional.empty());
    }

    private static HistoryUse market(String name, String to) {
        return history(InputFile.read(Needed.file("data/market/" + name + ".csv")), to, new Problems());
    }

    private static HistoryUse history(String text) {
        return history(
                new InputFile("h.csv", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8)), null, new Problems());
    }

    @Test
    @Needs(files = "data/market/tse300_statcan.csv")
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
    @Needs(files = {"data/market/us_cpi.csv", "data/market/shiller_sp500.csv", "data/market/ca_tbill.csv"})
    void theTrapsOfRealFilesAreReported() {
        assertThatThrownBy(() -> market("us_cpi", null).changes("Index", Values.LEVELS, Optional.empty()))
                .hasMessageContaining("2025-10 is missing");
        Problems problems = new Problems();
        History shiller = history(InputFile.read(Needed.file("data/market/shiller_sp500.csv")), null, problems)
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
                "2000-01-03,2¶2000-01-03,2 | line 3, r: line 2 is also dated",
                "2000-01-31,2¶2000-02-29,2¶2000-03-01,2¶2000-03-04,2 | same month; give one row a month at most, or choose with --monthly",
                "2000-01,2¶2000-05,2¶2000-06,2 | the stretch from 2000-02 to 2000-04 is missing",
                "2000-01,2¶,3¶2000-02,2 | line 3, date: the date is missing",
                "2000-01,0.7¶2000-02,0.8 | give --unit",
                "2000-01,2¶2000-02,3 | too short"
            })
    void whatCannotBeFittedIsReported(String rows, String message) {
        assertThatThrownBy(() ->
                        CirFit.of(history("date,r¶" + rows).positiveRates("r").toArray(), 1.0 / 12, true))
                .isInstanceOfAny(BadInput.class, NoFit.class)
                .hasMessageContaining(message);
    }
}
