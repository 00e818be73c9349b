package io.congruence.engine.mortality;

import io.congruence.engine.Require;

/** The chance q of dying within a year, for one sex. */
public interface DeathRates {
    /** The youngest age that has a rate. */
    int firstAge();

    /** The age at which q is 1: nobody is alive a year later. */
    int lastAge();

    /** q for a person of this age at the start of a year that begins in this calendar year. */
    double q(int age, int calendarYear);

    /** The chance of being alive 0, 1, 2, ... years on, for as long as it is above zero. */
    default double[] survival(int age, int calendarYear) {
        Require.that(age >= firstAge() && age <= lastAge(), "the mortality table does not cover age " + age);
        double[] alive = new double[lastAge() - age + 1];
        alive[0] = 1;
        for (int n = 1; n < alive.length; n++) {
            alive[n] = alive[n - 1] * (1 - q(age + n - 1, calendarYear + n - 1));
        }
        return alive;
    }
}
