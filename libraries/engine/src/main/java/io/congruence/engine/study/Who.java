package io.congruence.engine.study;

/**
 * The characteristics of a person by which a {@link Rate} is looked up.
 *
 * @deprecated use {@link RatingFactors}, which has the same components
 */
@Deprecated(since = "0.2.0")
public record Who(String group, Sex sex, int age, int service, int date) {
    public Who aged(int other) {
        return of(factors().withAge(other));
    }

    public Who atYearEnd() {
        return of(factors().atYearEnd());
    }

    RatingFactors factors() {
        return new RatingFactors(group, sex, age, service, date);
    }

    private static Who of(RatingFactors factors) {
        return new Who(factors.group(), factors.sex(), factors.age(), factors.service(), factors.date());
    }
}
