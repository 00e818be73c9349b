package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Study;

/**
 * A cash-balance account: A(t + 1) = A(t) x (1 + credited interest) + credit rate x pensionable salary. A credit is made
 * at the year's end, and earns no interest in its own year. The member file gives the opening balance.
 */
final class CashBalanceAccrual extends CumulativeAccrual {
    private final double[] creditRates;

    CashBalanceAccrual(Study study, ActiveCohort cohort, Benefit.CashBalance formula, RateLookup lookup) {
        super(study, cohort);
        creditRates = ratesByYear(cohort, formula.credits(), lookup);
    }

    @Override
    double openingAmount(double service, double stated, double[] pay) {
        return stated;
    }

    @Override
    double credit(int year, double service, double pay, double total) {
        return creditRates[year] * pay;
    }
}
