package io.congruence.engine.bonds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a bond's coupons are, and who gets them. */
class CouponsTest {
    private static final ExCoupon SEVEN_BUSINESS_DAYS = new ExCoupon(7, true, Set.of());

    private static Bond fivePercent(double price, String maturity, String settlement, DayCount count, ExCoupon ex) {
        return new Bond.Terms("bond", 5, 2, price, 1)
                .dueOn(LocalDate.parse(maturity), LocalDate.parse(settlement), count, ex);
    }

    @ParameterizedTest
    @EnumSource(DayCount.class)
    void couponsAtTheEndOfFebruaryAreHalfTheYearsAndParYieldsTheCoupon(DayCount count) {
        for (String settlement : List.of("2027-02-28", "2027-08-31", "2028-02-29")) {
            Bond bond = fivePercent(100, "2033-02-28", settlement, count, ExCoupon.NEVER);

            assertThat(bond.flows()).extracting(Flow::amount).containsOnly(2.5, 102.5);
            assertThat(bond.analyse().yield()).isCloseTo(0.05, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"THIRTY_360,2027-03-15,17", "THIRTY_U_360,2027-03-15,15", "THIRTY_360,2027-08-30,180"})
    void interestAccruesFromTheEndOfFebruaryAndNeverBeyondTheCoupon(DayCount count, String settlement, int days) {
        assertThat(fivePercent(100, "2033-08-31", settlement, count, ExCoupon.NEVER)
                        .accruedInterest())
                .isCloseTo(5.0 * days / 360, within(1e-12));
    }

    @Test
    void aBuyerWhoSettlesAfterTheRecordDateLosesTheCouponAndIsRepaidItsLastDays() {
        // The coupon of Monday 22 September 2025 ends a period of 184 days. Its record date is Thursday the 11th.
        Bond cum = fivePercent(100, "2026-03-22", "2025-09-11", DayCount.ACTUAL_ACTUAL, SEVEN_BUSINESS_DAYS);
        Bond ex = fivePercent(100, "2026-03-22", "2025-09-12", DayCount.ACTUAL_ACTUAL, SEVEN_BUSINESS_DAYS);

        assertThat(cum.accruedInterest()).isCloseTo(2.5 * 173 / 184, within(1e-12));
        assertThat(cum.flows()).extracting(Flow::amount).containsExactly(2.5, 102.5);
        assertThat(ex.accruedInterest()).isCloseTo(-2.5 * 10 / 184, within(1e-12));
        assertThat(ex.flows()).extracting(Flow::amount).containsExactly(102.5);
    }

    @Test
    void exItsLastCouponABondStillRepaysItsFace() {
        assertThat(fivePercent(100, "2025-09-22", "2025-09-15", DayCount.THIRTY_360, SEVEN_BUSINESS_DAYS)
                        .flows())
                .extracting(Flow::amount)
                .containsExactly(100.0);
    }

    @Test
    void aHolidayMovesTheRecordDateBackAndCalendarDaysIgnoreWeekends() {
        LocalDate coupon = LocalDate.parse("2025-09-22");

        assertThat(new ExCoupon(7, true, Set.of(LocalDate.parse("2025-09-16"))).recordDate(coupon))
                .isEqualTo("2025-09-10");
        assertThat(ExCoupon.calendarDays(8).recordDate(coupon)).isEqualTo("2025-09-14");
    }
}
