package io.congruence.engine.balance;

/** What one strategy owes on a date. Flows and rates cover the year that ends on it. */
public enum Owed {
    FUNDING_LIABILITY,
    /** Macaulay, in years. */
    FUNDING_DURATION,
    SOLVENCY_LIABILITY,
    /** Macaulay, in years, with assumed indexation held fixed. */
    SOLVENCY_DURATION,
    /** Pensions and lump sums. */
    BENEFITS,
    /** The return on the solvency value of the promises held at the year's start. */
    LIABILITY_RETURN;

    public boolean isFlow() {
        return this == BENEFITS || this == LIABILITY_RETURN;
    }
}
