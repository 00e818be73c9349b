package io.congruence.engine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParBondTest {
    @ParameterizedTest
    @ValueSource(doubles = {-0.005, 0, 0.043, 0.12})
    void unchangedYieldsReturnTheYield(double nominal) {
        assertThat(ParBond.yearReturn(nominal, nominal, 19)).isCloseTo(Math.pow(1 + nominal / 2, 2) - 1, within(1e-15));
    }

    @Test
    void aTwoYearBondIsRepricedAsWorkedOutByHand() {
        // Bought at 4%; a year later yields are 6%. Two payments remain, and the first coupon has earned 2.5%.
        double price = 0.02 / 1.03 + 1.02 / (1.03 * 1.03);
        assertThat(ParBond.yearReturn(0.04, 0.06, 4)).isCloseTo(price + 0.02 * 1.025 + 0.02 - 1, within(1e-15));
    }

    @Test
    void durationIsTheMeanTimeOfTheDiscountedPayments() {
        assertThat(ParBond.duration(0.1, 2)).isCloseTo(0.5 * 0.05 / 1.05 + 1.05 / (1.05 * 1.05), within(1e-15));
        assertThat(ParBond.duration(0, 60)).isEqualTo(30);
    }
}
