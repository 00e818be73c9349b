package io.congruence.engine.study;

/** A member's sex. A row of unknown sex is split by the study's share of men. */
public enum Sex {
    MALE,
    FEMALE,
    UNKNOWN
}
