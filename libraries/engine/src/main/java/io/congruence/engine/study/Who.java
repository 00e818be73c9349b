package io.congruence.engine.study;

/**
 * What a rate may depend on.
 *
 * @param service whole years
 * @param date years since the valuation date, at the start of the year to which the rate applies
 */
public record Who(String group, Sex sex, int age, int service, int date) {
    public Who aged(int other) {
        return new Who(group, sex, other, service, date);
    }

    /** The same person at the year's end. */
    public Who atYearEnd() {
        return new Who(group, sex, age + 1, service + 1, date);
    }
}
