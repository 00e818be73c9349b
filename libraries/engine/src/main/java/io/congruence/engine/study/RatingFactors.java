package io.congruence.engine.study;

/**
 * The characteristics of a person by which a {@link Rate} is looked up.
 *
 * @param group the name of the person's group; empty in a plan without groups
 * @param age whole years
 * @param service whole years
 * @param date years since the valuation date, at the start of the year to which the rate applies
 */
public record RatingFactors(String group, Sex sex, int age, int service, int date) {
    /** The same factors at another age. */
    public RatingFactors withAge(int otherAge) {
        return new RatingFactors(group, sex, otherAge, service, date);
    }

    /** The age and service reached at the end of the year. The date stays, since the rate is still that year's. */
    public RatingFactors atYearEnd() {
        return new RatingFactors(group, sex, age + 1, service + 1, date);
    }
}
