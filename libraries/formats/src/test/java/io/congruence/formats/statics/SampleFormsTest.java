package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.bonds.Bond;
import io.congruence.engine.frontier.Frontier;
import io.congruence.testsupport.Needs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared samples of forms that publishers and spreadsheets produce. Their results were computed without the product. */
class SampleFormsTest {
    private static final String FORMS = "inputs/forms";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flows: flows.csv, curve: 01-curve-percent-a.csv                         | 2954.73
            flows: 09-workbook-chart-a.xlsx, rate: 3%                               | 2577.58
            flows: flows.csv, curve: 20-tenor-labels-a.csv                          | 2608.34
            flows: 21-calendar-years-a.csv, date: 2025-12-31, rate: 3%              | 1941.96
            flows: 21-calendar-years-a.csv, date: 2025-12-31, rate: 3%, timing: end | 1913.47
            flows: 38-iso-date-cells-a.xlsx, date: 2025-12-31, rate: 3%             | 1606.70
            flows: 39-strict-xlsx-a.xlsx, rate: 3%                                  | 1606.70
            """)
    @Needs(files = FORMS)
    void flowsHaveTheirPresentValue(String options, double value) {
        assertThat(BondCalculations.flows(Calculation.inShared(FORMS, options)).presentValue())
                .isCloseTo(value, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06-percent-coupon-a.xlsx                                               | 2 | 3.000
            22-price-list-a.csv, date: 2025-12-31, frequency: 2, dayCount: act/act | 3 | 4.000
            29-distressed-bond-a.csv, date: 2025-12-31                             | 1 | 4.000
            31-units-row-a.csv                                                     | 1 | 4.000
            34-price-scale-a.csv, date: 2025-06-30                                 | 2 | 4.518
            """)
    @Needs(files = FORMS)
    void theLastBondHasItsYield(String options, int count, double percent) {
        List<Bond.Analysis> bonds = BondCalculations.bonds(Calculation.inShared(FORMS, "bonds: " + options))
                .bonds();
        assertThat(bonds).hasSize(count);
        assertThat(100 * bonds.get(count - 1).yield()).isCloseTo(percent, within(0.0005));
    }

    @Test
    @Needs(files = FORMS)
    void couponsAreLevelAndMayBeTheSellers() {
        Request february = Calculation.inShared(
                FORMS, "bonds: 08-february-coupon-a.csv, date: 2025-08-31, horizon: 10, rates: [0%]");
        assertThat(BondCalculations.horizon(february)
                        .bonds()
                        .get(0)
                        .rates()
                        .get(0)
                        .coupons())
                .isCloseTo(60, within(1e-9));
        Request ex = Calculation.inShared(
                FORMS, "bonds: 23-ex-coupon-a.csv, date: 2025-12-03, frequency: 2, dayCount: act/act, exCouponDays: 7");
        assertThat(BondCalculations.bonds(ex).bonds().get(0).dirtyPrice()).isCloseTo(100.8344, within(0.00005));
    }

    @Test
    @Needs(files = FORMS)
    void cashStartsAFrontierAndATotalIsNoClass() {
        Frontier.Portfolio first = FrontierCalculation.of(
                        Calculation.inShared(FORMS, "classes: 26-cash-class-a.csv, points: 3"))
                .portfolios()
                .get(0);
        assertThat(first.weights().get("cash")).isCloseTo(1, within(1e-7));
        assertThat(FrontierCalculation.of(Calculation.inShared(FORMS, "classes: 30-total-row-a.csv, points: 3"))
                        .moments()
                        .names())
                .containsExactly("bonds", "shares");
    }
}
