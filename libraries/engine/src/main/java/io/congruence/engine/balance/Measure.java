package io.congruence.engine.balance;

import io.congruence.engine.study.Plan;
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
    RUINED,
    RETIREMENT_PENSIONS,
    DISABILITY_PENSIONS,
    SURVIVOR_PENSIONS,
    ORPHAN_PENSIONS,
    LUMP_SUMS,
    RESERVES,
    RESERVE_TARGET,
    RECOVERY_CONTRIBUTION,
    INDEXATION_GRANTED,
    INDEXATION_ARREARS,
    CREDITED_INTEREST,
    INVESTMENT_INCOME,
    CAPITAL_GAINS,
    LIQUIDITY_NEED,
    FORCED_SALE,
    GLIDE_STAGE,
    BOOK_ASSETS,
    PROVISION,
    PROFIT_SHARING_RESERVE,
    CAPITALISATION_RESERVE,
    COVER_RATIO,
    SURRENDERS,
    MATURITIES,
    FINANCIAL_INCOME,
    ASSET_FLOWS,
    SHARED_YIELD,
    CREDITED_RATE,
    GUARANTEE_COST,
    ACCUMULATED_GUARANTEE_COST,
    INSURER_RESULT,
    CAPITAL_INJECTION,
    DIVIDEND,
    ACCUMULATED_SURPLUS;

    /** Whether no strategy can change the measure in this plan. */
    public boolean isTheSameForEveryStrategy(Plan plan) {
        return switch (this) {
            case PAYROLL -> true;
            case FUNDING_LIABILITY,
                    SOLVENCY_LIABILITY,
                    RETIREMENT_PENSIONS,
                    DISABILITY_PENSIONS,
                    SURVIVOR_PENSIONS,
                    ORPHAN_PENSIONS,
                    LUMP_SUMS,
                    INDEXATION_GRANTED,
                    CREDITED_INTEREST -> !plan.feedsBack();
            default -> false;
        };
    }

    /** The measure's name in the cube. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
