package io.congruence.engine.liability;

import io.congruence.engine.study.CostMethod;

/**
 * The calculation behind a {@link CostMethod}: divides the value of an active cohort's benefits between the actuarial
 * liability and the service cost. There is one implementation for each method. None sees a scenario: amounts are
 * coefficients of the {@link BenefitIndices}, which each scenario then turns into money.
 */
interface CostAllocation {
    static CostAllocation of(CostMethod method) {
        return method.accept(new CostMethod.Visitor<CostAllocation>() {
            @Override
            public CostAllocation projectedUnitCredit(CostMethod.ProjectedUnitCredit unitCredit) {
                return new ProjectedUnitCreditAllocation();
            }
        });
    }

    /**
     * The whole years of service up to which the method needs members to be in separate cohorts: 0 if it can value any
     * mix of service together, {@link Integer#MAX_VALUE} if all in a cohort must have the same age at hire.
     */
    int serviceHorizon();

    /**
     * The last date up to which the method counts service, if the last valuation is on {@code lastDate};
     * {@link Integer#MAX_VALUE} if it needs the benefits of whole careers.
     */
    int lastServiceDate(int lastDate);

    /**
     * Adds a cohort's liability on the date, that liability x its Macaulay duration, and the service cost of the year
     * that follows, valued on the date.
     *
     * @param atWork the share of the cohort that is still in service on the date
     */
    void allocate(ExitValues values, int date, double atWork, GroupTotals sums);
}
