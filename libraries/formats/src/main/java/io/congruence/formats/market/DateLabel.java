package io.congruence.formats.market;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * The date of a value in a history.
 *
 * @param day for a month, its first day; for a quarter or a year, the first day of its last month
 * @param text as the file writes it
 */
record DateLabel(LocalDate day, Period period, String text) {
    /** What a label names. */
    enum Period {
        DAY,
        MONTH,
        QUARTER,
        YEAR
    }

    YearMonth month() {
        return YearMonth.from(day);
    }

    int daysToMonthEnd() {
        return day.lengthOfMonth() - day.getDayOfMonth();
    }
}
