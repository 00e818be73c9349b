package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One row of a member file: a person, or {@code count} people who are alike.
 *
 * @param age whole years on the valuation date
 * @param service years credited up to the valuation date
 * @param salary each person's salary for the year that follows the valuation date
 * @param pension each person's yearly pension, with all indexation up to the valuation date; 0 for an active
 */
public record Member(
        String id,
        Status status,
        Sex sex,
        int age,
        double service,
        double salary,
        double pension,
        double count,
        Details details) {
    public Member {
        Require.nonNegative("a member's age, service, salary, pension or count", age, service, salary, pension, count);
    }

    /**
     * What only some plans need.
     *
     * @param accruedPension an active's, under a career-average formula
     * @param account an active's, under a cash-balance formula
     * @param spouseAge of a pensioner who is known to have a spouse
     * @param survivorShare of a pensioner, where it is not the plan's
     * @param guaranteeYears that are left of a pensioner's guaranteed period
     */
    public record Details(
            String group,
            OptionalDouble accruedPension,
            OptionalDouble account,
            OptionalInt spouseAge,
            OptionalDouble survivorShare,
            OptionalInt guaranteeYears) {
        public static final Details NONE = new Details(
                "",
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                OptionalInt.empty());
    }

    /** How many of the row's people have this sex. */
    public double countOf(Sex wanted, double shareOfMen) {
        return count * sex.shareThatIs(wanted, shareOfMen);
    }
}
