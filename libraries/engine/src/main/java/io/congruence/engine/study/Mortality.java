package io.congruence.engine.study;

import io.congruence.engine.Require;
import io.congruence.engine.mortality.DeathRates;

/** Rates of death for men and for women. */
public record Mortality(DeathRates male, DeathRates female) {
    public DeathRates of(Sex sex) {
        Require.that(sex != Sex.UNKNOWN, "rates of death need a sex");
        return sex == Sex.MALE ? male : female;
    }

    /** Whether there is a rate at this age: for both sexes, if the sex is unknown. */
    public boolean covers(Sex sex, int age) {
        if (sex == Sex.UNKNOWN) {
            return covers(Sex.MALE, age) && covers(Sex.FEMALE, age);
        }
        return age >= of(sex).firstAge() && age <= of(sex).lastAge();
    }
}
