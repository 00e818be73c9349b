package io.congruence.engine.balance;

/** A figure of the plan's liabilities under one strategy. Stocks are those of a date; flows and returns cover the year that ends on it. */
public enum LiabilityFigure {
    /** The actuarial liability on the funding basis, in money. */
    FUNDING_LIABILITY,
    /** Its Macaulay duration, in years. */
    FUNDING_DURATION,
    /** The wind-up liability at the scenario's yields, in money. */
    SOLVENCY_LIABILITY,
    /** Its Macaulay duration in years, with assumed indexation held fixed. */
    SOLVENCY_DURATION,
    /** Pensions and lump sums paid, in money. */
    BENEFITS,
    /** The growth of the solvency liability for past service, with the benefits paid added back, as a yearly rate. */
    LIABILITY_RETURN;

    /** Whether it covers a year, and so has no meaning on the valuation date. */
    public boolean isFlow() {
        return this == BENEFITS || this == LIABILITY_RETURN;
    }
}
