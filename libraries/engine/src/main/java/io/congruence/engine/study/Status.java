package io.congruence.engine.study;

import java.util.Locale;

/** Where a member stands in the plan. */
public enum Status {
    ACTIVE,
    DEFERRED,
    RETIRED,
    DISABLED,
    SURVIVOR,
    ORPHAN;

    /** Whether the member's pension is being paid on the valuation date. */
    public boolean inPayment() {
        return this != ACTIVE && this != DEFERRED;
    }

    /** The word that files and reports use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
