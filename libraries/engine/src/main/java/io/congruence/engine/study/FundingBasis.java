package io.congruence.engine.study;

/**
 * The going-concern basis: projected unit credit at the actuary's rates, the same in every scenario.
 *
 * @param interest annual effective, by the year in which it is earned
 * @param salaryGrowth the general increase at each year's end, before promotion and merit
 * @param pastSalaryGrowth the same before the valuation date, since member files hold no history
 * @param inflation what the plan's indexation rules are applied to
 * @param creditedInterest assumed for accounts whose interest is conditional
 */
public record FundingBasis(
        Schedule interest,
        Schedule salaryGrowth,
        double pastSalaryGrowth,
        Schedule inflation,
        Accounts accounts,
        Schedule creditedInterest,
        CostMethod method) {
    /** A basis with the projected unit credit method. */
    public FundingBasis(
            Schedule interest,
            Schedule salaryGrowth,
            double pastSalaryGrowth,
            Schedule inflation,
            Accounts accounts,
            Schedule creditedInterest) {
        this(
                interest,
                salaryGrowth,
                pastSalaryGrowth,
                inflation,
                accounts,
                creditedInterest,
                new CostMethod.ProjectedUnitCredit());
    }

    /** How an active's cash-balance account is valued. */
    public enum Accounts {
        /** As any other benefit. */
        PROJECTED,
        /** At what it holds, as Swiss funds do. */
        BALANCE
    }

    /** From the end of the year that follows the date, back to the date. */
    public double discount(int date) {
        return 1 / (1 + interest.at(date));
    }

    /** One plus the increase assumed for the year that follows the date. */
    public double growth(Indexation rule, int date) {
        return 1 + rule.increase(inflation.at(date), salaryGrowth.at(date));
    }

    /** A change in inflation passes into future salaries. */
    public FundingBasis shifted(double byInterest, double byInflation) {
        return new FundingBasis(
                interest.map(rate -> rate + byInterest),
                salaryGrowth.map(rate -> rate + byInflation),
                pastSalaryGrowth,
                inflation.map(rate -> rate + byInflation),
                accounts,
                creditedInterest,
                method);
    }
}
