package io.congruence.engine.study;

import io.congruence.engine.Require;

/**
 * One row of a member file: a person, or a group of {@code count} people who are alike.
 *
 * @param age whole years on the valuation date
 * @param service years credited up to the valuation date
 * @param salary each person's salary for the year that follows the valuation date
 * @param pension each person's yearly pension, with all indexation up to the valuation date
 */
public record Member(
        String id, Status status, Sex sex, int age, double service, double salary, double pension, double count) {
    public Member {
        Require.nonNegative("a member's age, service, salary, pension or count", age, service, salary, pension, count);
    }

    /** How many of the row's people have this sex. */
    public double countOf(Sex wanted, double shareOfMen) {
        if (sex == Sex.UNKNOWN) {
            return count * (wanted == Sex.MALE ? shareOfMen : 1 - shareOfMen);
        }
        return sex == wanted ? count : 0;
    }
}
