package io.congruence.formats.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.calibration.History;
import io.congruence.formats.market.HistoryUse.Subject;
import io.congruence.formats.market.HistoryUse.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What synthetic series are taken for, and which of their values are doubted. */
class HistoryEvidenceTest {
    private static final double[] YEARLY_RATES = {2.2, 1.3, 2.8, 1.9, 0.9, 2.4, 3.1, 1.6, 1.8, 2.7, 1.2, 2.0};

    /** An index with a volatility of 4% a month. */
    private static double[] market(long seed) {
        Random random = new Random(seed);
        return DoubleStream.iterate(100, level -> level * Math.exp(0.005 + 0.04 * random.nextGaussian()))
                .limit(150)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Inflation rate (%)", "CPI", "x"})
    void ratesOfInflationAreNotTakenForLevels(String header) {
        OpenHistory rates = OpenHistory.of(header, 12, 12, t -> YEARLY_RATES[t]);
        assertThat(rates.changes(header, Subject.PRICES).toArray())
                .containsExactly(
                        Arrays.stream(YEARLY_RATES)
                                .map(rate -> Math.log(1 + rate / 100))
                                .toArray(),
                        within(1e-15));
        assertThat(rates.warnings()).contains("not as levels", "--values decides");
    }

    @ParameterizedTest
    @CsvSource({"inflation, 100", "inflation, 1", "CPI, 9", "Prices (% of 2010), 80"})
    void aRisingIndexIsLevelsWhateverItsHeaderAndBase(String header, double base) {
        OpenHistory index = OpenHistory.of(header, 12, 12, t -> base * Math.exp(0.02 * t));
        assertThat(index.changes(header, Subject.PRICES).values())
                .allSatisfy(change -> assertThat(change).isCloseTo(0.02, within(1e-12)));
        assertThat(index.warnings()).isEmpty();
    }

    @Test
    void changesOverTwelveMonthsAreToldFromMonthlyOnes() {
        IntFunction<Object> slow = t -> 2 + Math.sin(t / 6.0);
        History years = OpenHistory.of("x", 1, 150, slow).changes("x", Subject.PRICES);
        assertThat(years.monthsPerStep()).isEqualTo(12);
        assertThat(years.values()).hasSize(13);
        assertThat(years.values().get(11)).isCloseTo(Math.log(1.02 + Math.sin(137 / 6.0) / 100), within(1e-15));
        History months =
                OpenHistory.of("x", 1, 150, t -> 0.2 + 0.3 * Math.sin(2.0 * t)).changes("x", Subject.PRICES);
        assertThat(months.monthsPerStep()).isEqualTo(1);
        assertThat(months.values().get(0)).isCloseTo(Math.log(1.002), within(1e-15));
    }

    @Test
    void whereTwoKindsArePlausibleTheSettingIsNamedUnlessTheHeaderTells() {
        IntFunction<Object> nearZero = t -> 0.2 + Math.sin(t / 6.0);
        assertThatThrownBy(() -> OpenHistory.of("x", 1, 150, nearZero).changes("x", Subject.PRICES))
                .hasMessageContaining("set --values to returns or yearly-changes");
        assertThat(OpenHistory.of("YoY %", 1, 150, nearZero).use().kindOf("YoY %", Subject.PRICES, ""))
                .isEqualTo(Values.YEARLY_CHANGES);
        assertThatThrownBy(() ->
                        OpenHistory.of("x", 12, 12, t -> 2 + 0.05 * (t % 2)).changes("x", Subject.PRICES))
                .hasMessageContaining("could be a price index or rates of inflation; set --values");
        assertThatThrownBy(() ->
                        OpenHistory.of("x", 12, 12, t -> 30 * YEARLY_RATES[t]).changes("x", Subject.PRICES))
                .hasMessageContaining("which no price index does");
    }

    @Test
    void returnsAndGrowthFactorsAreNotTakenForLevels() {
        double[] index = market(1);
        double[] expected = IntStream.range(0, 149)
                .mapToDouble(t -> Math.log(index[t + 1] / index[t]))
                .toArray();
        OpenHistory factors = OpenHistory.of("x", 1, 149, t -> index[t + 1] / index[t]);
        assertThatThrownBy(() -> factors.changes("x", Subject.EQUITIES))
                .hasMessageContaining("set --values to factors");
        assertThat(List.of(
                        OpenHistory.of("x", 1, 149, t -> index[t + 1] / index[t])
                                .use()
                                .changes("x", Values.FACTORS, Optional.empty()),
                        OpenHistory.of("x", 1, 149, t -> 100 * Math.expm1(expected[t]))
                                .changes("x", Subject.EQUITIES),
                        OpenHistory.of("Log return", 1, 149, t -> expected[t]).changes("Log return", Subject.ANY),
                        OpenHistory.of("x", 1, 150, t -> index[t] / 100).changes("x", Subject.EQUITIES)))
                .allSatisfy(returns -> assertThat(returns.toArray()).containsExactly(expected, within(1e-14)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,r (%)¶2000-01,0.2¶2000-02,0.3",
                "date,r¶,bp¶2000-01,20¶2000-02,30",
                "Unit:,Percent¶date,r¶2000-01,0.2¶2000-02,0.3",
                "date,r¶2000-01,0.2%¶2000-02,0.003",
                "date,r¶2000-01,0.002¶2000-02,0.003"
            })
    void theUnitComesFromTheEvidence(String text) {
        assertThat(OpenHistory.of(text).rates().values()).containsExactly(0.002, 0.003);
    }

    @Test
    void lowRatesAreInPercentIfADecimalWouldBeAbsurdAndRefusedIfBothArePlausible() {
        assertThat(OpenHistory.of("date,r¶2000-01,-0.25¶2000-02,0.25")
                        .use()
                        .changes("r", Values.RATES, Optional.empty())
                        .values())
                .containsExactly(0.005);
        assertThatThrownBy(
                        () -> OpenHistory.of("date,r¶2000-01,0.2¶2000-02,0.3").rates())
                .hasMessageContaining("give --unit");
    }

    @Test
    void aYieldOf400PercentIsNamedWithItsRow() {
        OpenHistory percent = OpenHistory.of("r", 1, 40, t -> t == 7 ? 400 : 4.1);
        percent.rates();
        assertThat(percent.warnings())
                .containsOnlyOnce("the value of")
                .contains("line 9, r: the value of 2000-08-31 is 400% a year");
        assertThatThrownBy(() ->
                        OpenHistory.of("r", 1, 40, t -> t == 7 ? 4 : 0.041).rates())
                .hasMessageContaining("line 9, r: the value of 2000-08-31 is 4 among values that look like decimals");
        OpenHistory switched = OpenHistory.of("r", 1, 40, t -> t < 20 ? 4.1 : 0.041);
        switched.rates();
        assertThat(switched.warnings()).contains("line 22, r: the value of 2001-09-30 is 0.041% after 4.1%");
    }

    @ParameterizedTest
    @CsvSource({
        "100, 1, its neighbours",
        "0.1, 1, its neighbours",
        "0.5, 99, a split or a new base",
        "10, 99, a split or a new base"
    })
    void aBreakInAnIndexIsNamedWithItsRow(double factor, int months, String cause) {
        double[] index = market(2);
        OpenHistory broken = OpenHistory.of("x", 1, 150, t -> index[t] * (t >= 60 && t < 60 + months ? factor : 1));
        broken.changes("x", Subject.EQUITIES);
        assertThat(broken.warnings())
                .containsOnlyOnce("the value of")
                .contains("line 62, x: the value of 2005-01-31 is", cause);
        OpenHistory before = OpenHistory.of("x", 1, 150, t -> index[t] * (t >= 60 ? factor : 1))
                .to("2004-12");
        before.changes("x", Subject.EQUITIES);
        assertThat(before.warnings()).isEmpty();
    }

    @Test
    void aNewBaseOfAPriceIndexIsNamedAndOrdinaryMarketsAreNot() {
        OpenHistory prices = OpenHistory.of("cpi", 1, 150, t -> 100 * Math.exp(0.002 * (t % 80) + 0.003 * Math.sin(t)));
        prices.inflation("cpi");
        assertThat(prices.warnings()).contains("2006-09-30 is 0.85 times the one before");
        for (int seed = 0; seed < 30; seed++) {
            double[] index = market(seed);
            OpenHistory sound = OpenHistory.of("x", 1, 150, t -> index[t]);
            sound.changes("x", Subject.EQUITIES);
            assertThat(sound.warnings()).isEmpty();
        }
    }

    @Test
    void aMarkForNoValueAmongReturnsIsNamed() {
        OpenHistory returns = OpenHistory.of("x", 1, 40, t -> t == 3 ? -99.99 : 3 * Math.sin(2.0 * t));
        returns.changes("x", Subject.EQUITIES);
        assertThat(returns.warnings()).contains("line 5, x: the value of 2000-04-30 is a change of -99.99%");
    }
}
