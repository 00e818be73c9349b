package io.congruence.engine.liability;

/**
 * The projected unit credit method, with benefits attributed to years of service by the plan's formula. On the date t,
 *
 * <pre>
 * liability    = sum over exit dates e &gt; t of  V(t, e) x B(t, e)
 * service cost = sum over exit dates e &gt; t of  V(t, e) x (B(t + 1, e) - B(t, e))
 * </pre>
 *
 * B(s, e) is the benefit for service up to s, with pay and revaluation projected to e on the funding basis. V(t, e) is
 * the expected present value on t of leaving on e with a benefit of 1 ({@link ExitValues}). Both results are valued on t,
 * the start of the year. The tests reproduce the example in Texas Pension Review Board (2013), <i>Understanding the
 * Basics of Actuarial Methods</i>, page 10.
 */
final class ProjectedUnitCreditAllocation implements CostAllocation {
    @Override
    public int serviceHorizon() {
        return 0;
    }

    @Override
    public int lastServiceDate(int lastDate) {
        return lastDate + 1;
    }

    @Override
    public void allocate(ExitValues values, int date, double atWork, GroupTotals sums) {
        BenefitAccrual accrual = values.cohort.accrual;
        values.forEachExit(date, atWork, (exit, presentValue, timeWeighted) -> {
            accrual.addAccrued(sums.funding, date, exit, presentValue);
            accrual.addAccrued(sums.fundingTimeWeighted, date, exit, timeWeighted);
            accrual.addAccruing(sums.serviceCost, date, date + 1, exit, presentValue);
        });
    }
}
