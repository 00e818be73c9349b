package io.congruence.engine.balance;

import java.util.Locale;

/** What is recorded for each strategy, scenario and year. The cube has a column for each. */
public enum Measure {
    ASSETS,
    FUNDING_LIABILITY,
    SOLVENCY_LIABILITY,
    TOTAL_LIABILITIES,
    INCOME,
    OUTGO,
    EMPLOYER_CONTRIBUTION,
    PAYROLL,
    FUNDING_RATIO,
    SOLVENCY_RATIO,
    ASSET_RETURN,
    EXCESS_RETURN,
    EMPLOYER_CONTRIBUTION_RATE,
    SWAP_NOTIONAL,
    SHORTFALL,
    RUINED;

    /** The measure's name in the cube. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
