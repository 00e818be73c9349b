package io.congruence.engine.study;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** How a date of birth becomes a whole age. */
public enum AgeBasis {
    LAST_BIRTHDAY,
    NEAREST_BIRTHDAY,
    /** The year of the date less the year of birth. */
    CALENDAR_YEAR;

    public int age(LocalDate birth, LocalDate on) {
        return switch (this) {
            case LAST_BIRTHDAY -> (int) ChronoUnit.YEARS.between(birth, on);
            case NEAREST_BIRTHDAY -> (int) ((ChronoUnit.MONTHS.between(birth, on) + 6) / 12);
            case CALENDAR_YEAR -> on.getYear() - birth.getYear();
        };
    }
}
