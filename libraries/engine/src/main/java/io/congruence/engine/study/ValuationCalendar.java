package io.congruence.engine.study;

/** When contributions are reset. The valuation date always is such a date. */
public sealed interface ValuationCalendar {
    /**
     * Whether a valuation is filed.
     *
     * @param calendarYear the year of this anniversary of the valuation date
     * @param inDeficit whether the last valuation showed a deficit that calls for yearly ones
     */
    boolean isDue(int calendarYear, int yearsSinceLast, boolean inDeficit);

    /** Every three years, and every year while in deficit. */
    record Statutory() implements ValuationCalendar {
        @Override
        public boolean isDue(int calendarYear, int yearsSinceLast, boolean inDeficit) {
            return inDeficit || yearsSinceLast >= 3;
        }
    }

    /** Every three years until a year, and every year from it, whatever the plan's position. */
    record YearlyFrom(int year) implements ValuationCalendar {
        @Override
        public boolean isDue(int calendarYear, int yearsSinceLast, boolean inDeficit) {
            return calendarYear >= year || yearsSinceLast >= 3;
        }
    }
}
