package io.congruence.engine.study;

import java.util.List;

/** A member's sex. A row of unknown sex is split by the study's share of men. */
public enum Sex {
    MALE,
    FEMALE,
    UNKNOWN;

    public static List<Sex> both() {
        return List.of(MALE, FEMALE);
    }

    public double shareThatIs(Sex wanted, double shareOfMen) {
        if (this == UNKNOWN) {
            return wanted == MALE ? shareOfMen : 1 - shareOfMen;
        }
        return this == wanted ? 1 : 0;
    }

    /** The sex whose mortality a spouse is given. */
    public Sex other() {
        return this == MALE ? FEMALE : MALE;
    }
}
