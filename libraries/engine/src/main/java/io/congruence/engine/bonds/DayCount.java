package io.congruence.engine.bonds;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** How the days of a coupon period are counted. */
public enum DayCount {
    /** The bond basis: an end on the 31st counts as the 30th only after a start on the 30th or 31st. */
    THIRTY_360("30/360"),
    /** Every 31st counts as the 30th. */
    THIRTY_E_360("30E/360"),
    /** ICMA's: the days as a share of the period's. */
    ACTUAL_ACTUAL("act/act");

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
        int first = Math.min(30, start.getDayOfMonth());
        int last = this == THIRTY_E_360 || first == 30 ? Math.min(30, day.getDayOfMonth()) : day.getDayOfMonth();
        return (360 * (day.getYear() - start.getYear())
                        + 30 * (day.getMonthValue() - start.getMonthValue())
                        + last
                        - first)
                / 360.0;
    }
}
