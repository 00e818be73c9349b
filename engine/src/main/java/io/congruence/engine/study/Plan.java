package io.congruence.engine.study;

import io.congruence.engine.Require;

/**
 * What the plan promises.
 *
 * @param indexation of pensions in payment
 * @param deferredIndexation of a pension between leaving and retirement
 * @param memberContribution a share of salary
 */
public record Plan(
        FinalAverage benefit,
        int retirementAge,
        Indexation indexation,
        Indexation deferredIndexation,
        double memberContribution) {
    public Plan {
        Require.probability("the members' contribution rate", memberContribution);
    }

    /** A life pension of accrualRate x years of service x the mean salary of the last averagingYears worked. */
    public record FinalAverage(double accrualRate, int averagingYears) {
        public FinalAverage {
            Require.probability("the accrual rate", accrualRate);
            Require.that(averagingYears > 0, "a final average needs at least one year");
        }
    }
}
