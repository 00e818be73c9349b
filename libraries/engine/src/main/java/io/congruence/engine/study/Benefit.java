package io.congruence.engine.study;

import io.congruence.engine.Line;
import io.congruence.engine.Require;

/**
 * How an active earns a pension. Limits may be infinite. Like a salary ceiling, a maximum pension is stated for the
 * first year and follows wages.
 */
public sealed interface Benefit {
    /**
     * accrualRate x years of service x the mean pensionable salary of the last averagingYears worked.
     *
     * @param maximumPension applied to each of those years' salaries in turn
     */
    record FinalAverage(double accrualRate, int averagingYears, double maximumService, double maximumPension)
            implements Benefit {
        public FinalAverage {
            Require.probability("the accrual rate", accrualRate);
            Require.that(averagingYears > 0, "a final average needs at least one year");
        }
    }

    /**
     * Each year adds accrualRate x that year's pensionable salary, revalued until leaving.
     *
     * @param maximumPension accrual stops when the pension, without revaluation or the growth of wages, reaches it
     */
    record CareerAverage(NamedRate accrualRate, Indexation revaluation, double maximumPension) implements Benefit {}

    /** An amount for each year of service. The amount and the maximum are revalued until leaving. */
    record Flat(double amount, Indexation revaluation, double maximumService, double maximumPension)
            implements Benefit {}

    /**
     * An account that leavers take with them and that retirement turns into a pension.
     *
     * @param credits the share of pensionable salary that is added at the year's end
     * @param conversion the pension for an account of 1, by the age reached
     */
    record CashBalance(NamedRate credits, CreditedInterest interest, NamedRate conversion) implements Benefit {}

    /** What an account earns in a year. */
    sealed interface CreditedInterest {}

    /** Known in advance. */
    record FixedInterest(Schedule rate) implements CreditedInterest {}

    /** Set by the funding ratio at the year's start. */
    record ConditionalInterest(Line byFundingRatio) implements CreditedInterest {}
}
