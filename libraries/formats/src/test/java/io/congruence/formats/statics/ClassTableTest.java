package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.frontier.Frontier;
import io.congruence.engine.frontier.Moments;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic capital market assumptions. */
class ClassTableTest {
    private static Request classes(String options, String text) {
        return Calculation.of(
                "classes: c.csv, points: 3, " + Objects.toString(options, ""), "c.csv", text.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                              | name,mean,volatility,a,b\\na,0.02,0.1,1,\\nb,0.06,0.2,0.5,1                           |
                              | Asset Class,Expected Return (%),Standard Deviation (%),a,b\\na,2,10,1,\\nb,6,20,0.5,1 |
                              | name,mean,volatility,a,b\\na,2,10,1,\\nb,6,20,0.5,1                                   | read in percent
                              | name,mean,volatility,a,b\\na,2%,10%,1,\\nb,6%,20%,0.5,1\\nTotal,4%,13%,,              | rows of totals are left out
                              | name,mean,volatility,1,2\\na,2%,10%,1,\\nb,6%,20%,0.5,1                               | order of the rows
            columns: {mean: 20-year} | name,10-year,20-year,risk,a,b\\na,1%,2%,10%,1,\\nb,5%,6%,20%,0.5,1             | 10-year
            """)
    void twoClassesAreReadInEachForm(String options, String text, String warning) {
        Request request = classes(options, text);
        Moments moments = FrontierCalculation.of(request).moments();
        assertThat(moments.means()).containsExactly(0.02, 0.06);
        assertThat(moments.covariance(0, 1)).isCloseTo(0.01, within(1e-15));
        assertThat(moments.covariance(1, 1)).isCloseTo(0.04, within(1e-15));
        assertThat(Calculation.warnings(request).isEmpty()).isEqualTo(warning == null);
        assertThat(Calculation.warnings(request)).contains(Objects.toString(warning, ""));
    }

    @Test
    void aHeaderThatNamesAClassBeatsItsPosition() {
        Moments moments = FrontierCalculation.of(classes(null, "name,mean,1,2\n2,2%,0,0.01\n1,6%,0.04,0"))
                .moments();
        assertThat(moments.covariance(0, 0)).isEqualTo(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aClassWithoutVolatilityStartsTheCapitalMarketLine(String shortSales) {
        List<Frontier.Portfolio> line = FrontierCalculation.of(
                        classes("shortSales: " + shortSales, "name,mean,volatility,cash,b\ncash,2%,0,,\nb,6%,20%,,1"))
                .portfolios();
        for (int n = 0; n < 3; n++) {
            assertThat(line.get(n).mean()).isCloseTo(0.02 + 0.02 * n, within(1e-8));
            assertThat(line.get(n).volatility()).isCloseTo(0.1 * n, within(1e-7));
        }
    }

    @Test
    void boundsInPercentLimitTheWeights() {
        List<Frontier.Portfolio> frontier = FrontierCalculation.of(
                        classes(null, "name,mean,volatility,min,max,a,b\na,2%,10%,0,100,1,\nb,6%,20%,1,60,0.5,1"))
                .portfolios();
        assertThat(frontier.get(0).weights().get("b")).isCloseTo(0.01, within(1e-8));
        assertThat(frontier.get(2).weights().get("b")).isCloseTo(0.6, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                         | name,mean,volatility,a,b\\na,0.3,10,1,\\nb,0.8,20,0.5,1   | set rateUnit
                         | name,mean,volatility,a,b\\na,2%,10%,1,\\nb,400%,20%,0.5,1 | line 3, mean: 400%
                         | name,mean,volatility,a\\na,2%,10%,1\\nb,6%,20%,0.5        | line 3, name: the file needs a column b
            riskless: 1% | name,mean,volatility,a,b\\na,2%,0,1,\\nb,6%,20%,0,1       | keep one riskless asset
            """)
    void refusesWithTheCause(String options, String text, String cause) {
        assertThatThrownBy(() -> FrontierCalculation.of(classes(options, text))).hasMessageContaining(cause);
    }
}
