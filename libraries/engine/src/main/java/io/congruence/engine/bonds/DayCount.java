package io.congruence.engine.bonds;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;

/** How the days of a coupon period are counted. */
public enum DayCount {
    /** The bond basis: an end on the 31st counts as the 30th only after a start on the 30th or 31st. */
    THIRTY_360("30/360"),
    /** Every 31st counts as the 30th. */
    THIRTY_E_360("30E/360"),
    /** ICMA's: the days as a share of the period's. */
    ACTUAL_ACTUAL("act/act"),
    /** The US rule: the bond basis, with a start on the last day of February counted as the 30th. */
    THIRTY_U_360("30U/360");

    private final String word;

    DayCount(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    /** In years, from a period's start to a day within it. */
    double years(LocalDate start, LocalDate day, LocalDate end, int frequency) {
        if (this == ACTUAL_ACTUAL) {
            return ChronoUnit.DAYS.between(start, day) / (double) ChronoUnit.DAYS.between(start, end) / frequency;
        }
        boolean fromFebruary = this == THIRTY_U_360 && endsFebruary(start);
        int first = fromFebruary ? 30 : Math.min(30, start.getDayOfMonth());
        int last = this == THIRTY_E_360 || first == 30 ? Math.min(30, day.getDayOfMonth()) : day.getDayOfMonth();
        if (fromFebruary && endsFebruary(day)) {
            last = 30;
        }
        return (360 * (day.getYear() - start.getYear())
                        + 30 * (day.getMonthValue() - start.getMonthValue())
                        + last
                        - first)
                / 360.0;
    }

    private static boolean endsFebruary(LocalDate day) {
        return day.getMonth() == Month.FEBRUARY && day.getDayOfMonth() == day.lengthOfMonth();
    }
}
