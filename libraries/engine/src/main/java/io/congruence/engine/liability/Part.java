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
    ACCOUNTS
}
