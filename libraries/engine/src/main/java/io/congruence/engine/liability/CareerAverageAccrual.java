package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Study;

/**
 * A career-average pension. Each year's credit is min(accrualRate x pensionable salary, maximumPension - earlier
 * credits), and never negative: 2% of 50,000 adds 1,000 a year of pension. The member file gives the opening pension.
 */
final class CareerAverageAccrual extends CumulativeAccrual {
    private final double maximumPension;
    private final double[] accrualRates;

    CareerAverageAccrual(Study study, ActiveCohort cohort, Benefit.CareerAverage formula, RateLookup lookup) {
        super(study, cohort);
        maximumPension = formula.maximumPension();
        accrualRates = ratesByYear(cohort, formula.accrualRate(), lookup);
    }

    @Override
    double openingAmount(double service, double stated, double[] pay) {
        return stated;
    }

    @Override
    double credit(int year, double service, double pay, double total) {
        return Math.min(accrualRates[year] * pay, Math.max(0, maximumPension - total));
    }
}
