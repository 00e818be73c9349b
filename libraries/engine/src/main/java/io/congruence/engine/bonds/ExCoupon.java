package io.congruence.engine.bonds;

import io.congruence.engine.Require;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;

/**
 * The period before a coupon in which a bond trades without it. The coupon goes to whoever holds the bond on the record
 * date, which is {@code days} before the coupon date. A buyer who settles after that date does not get it. For gilts
 * the period is 7 business days.
 *
 * @param businessDays whether only Mondays to Fridays count, less the holidays. Otherwise every day does
 */
public record ExCoupon(int days, boolean businessDays, Set<LocalDate> holidays) {
    /** The buyer gets every coupon that falls after the settlement. */
    public static final ExCoupon NEVER = calendarDays(0);

    public ExCoupon {
        Require.that(days >= 0, "an ex-coupon period cannot be negative");
        holidays = Set.copyOf(holidays);
    }

    public static ExCoupon calendarDays(int days) {
        return new ExCoupon(days, false, Set.of());
    }

    /** The last day of settlement on which the buyer gets the coupon of this date. */
    public LocalDate recordDate(LocalDate coupon) {
        LocalDate day = coupon;
        int counted = 0;
        while (counted < days) {
            day = day.minusDays(1);
            counted += !businessDays || isBusinessDay(day) ? 1 : 0;
        }
        return day;
    }

    private boolean isBusinessDay(LocalDate day) {
        return day.getDayOfWeek() != DayOfWeek.SATURDAY
                && day.getDayOfWeek() != DayOfWeek.SUNDAY
                && !holidays.contains(day);
    }
}
