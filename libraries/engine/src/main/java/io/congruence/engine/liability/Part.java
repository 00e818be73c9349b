package io.congruence.engine.liability;

/** The figures that a {@link Layer} holds on each date, in money. Payments cover the year that ends on the date. */
public enum Part {
    FUNDING,
    /** The funding liability x its Macaulay duration. */
    FUNDING_TIMED,
    SOLVENCY,
    /** The same, with assumed indexation held fixed. */
    SOLVENCY_TIMED,
    /** By how much the solvency liability exceeds what it would be had the plan been wound up a year before. */
    ACCRUED,
    /** The further pensions that such a wind-up would have paid, to those at work past the normal age. */
    WIND_UP_PAID,
    RETIREMENT_PENSIONS,
    DISABILITY_PENSIONS,
    SURVIVOR_PENSIONS,
    ORPHAN_PENSIONS,
    LUMP_SUMS,
    /** Of the actives of a cash-balance plan. */
    ACCOUNTS,
    /**
     * The fall in the value, a year later, of the pensions accrued so far, for a rise of 1 in the short rate by then. This
     * and the next are nil after the valuation date, unless the swap is sized by them.
     */
    RATE_SENSITIVITY,
    /** The pensions that are expected in the year that follows the date. */
    PENSIONS_DUE
}
