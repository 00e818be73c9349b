package io.congruence.engine.study;

import io.congruence.engine.Require;

/**
 * The going-concern basis: projected unit credit at the actuary's rates, the same in every scenario.
 *
 * @param interest annual effective
 * @param salaryGrowth by calendar year: the general increase at that year's end, before promotion
 * @param inflation by calendar year: what the plan's indexation rules are applied to
 */
public record FundingBasis(double interest, Schedule salaryGrowth, Schedule inflation) {
    public FundingBasis {
        Require.finite("the funding rate", interest);
    }

    public FundingBasis withInterest(double other) {
        return new FundingBasis(other, salaryGrowth, inflation);
    }
}
