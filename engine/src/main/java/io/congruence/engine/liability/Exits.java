package io.congruence.engine.liability;

import io.congruence.engine.Require;
import io.congruence.engine.study.Study;

/** How an active's year ends. Everyone works the whole year; then some die, some leave, and the rest stay. */
record Exits(double die, double leave) {
    /** Those who reach the retirement age by the year's end all retire; the younger resign at the assumed rate. */
    static Exits of(Study study, int age, double q) {
        if (age + 1 >= study.plan().retirementAge()) {
            return new Exits(q, 1 - q);
        }
        double resign = study.assumptions().resignation().at(age);
        Require.that(q + resign <= 1, "death and resignation sum to more than 1");
        return new Exits(q, resign);
    }

    double stay() {
        return 1 - die - leave;
    }
}
