package io.congruence.engine.study;

import io.congruence.engine.Line;
import io.congruence.engine.Require;
import java.util.List;
import java.util.Optional;

/**
 * How an active earns a pension. Limits may be infinite. Like a salary ceiling, a maximum pension is stated for the
 * first year and follows wages.
 */
public sealed interface Benefit {
    /** Calls the visitor's method for this formula. */
    <R> R accept(Visitor<R> visitor);

    /** Where an active's accrued benefit on the valuation date comes from. */
    OpeningAmount openingAmount();

    /** Whether the pension for past service depends on the salaries just before leaving. */
    boolean followsFinalSalary();

    /** The number of yearly salaries that are averaged; 1 under a formula that takes no average. */
    int averagingYears();

    /** The rule that increases an accrued pension while the member is at work; none for a final average or an account. */
    Indexation revaluation();

    /**
     * One plus the revaluation or interest that an active's accrued benefit is promised in the year that follows the
     * date, given that year's rises in prices and wages (0.02 for 2%).
     */
    double growth(int date, double prices, double wages);

    /** Every rate of the formula that can differ between members. Those whom no rate tells apart are valued together. */
    List<NamedRate> rates();

    /** The terms of the account if the accrued benefit is a sum of money; empty if it is a yearly pension. */
    Optional<CashBalance> account();

    /** One method for each formula, so that a formula that is not handled fails to compile. */
    interface Visitor<R> {
        R finalAverage(FinalAverage formula);

        R careerAverage(CareerAverage formula);

        R flat(Flat formula);

        R cashBalance(CashBalance formula);
    }

    /** The source of an active's accrued benefit on the valuation date. */
    enum OpeningAmount {
        /** The formula computes it from service and salary. */
        COMPUTED,
        /** The member file gives the accrued pension. */
        ACCRUED_PENSION,
        /** The member file gives the account's balance. */
        ACCOUNT
    }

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

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.finalAverage(this);
        }

        @Override
        public OpeningAmount openingAmount() {
            return OpeningAmount.COMPUTED;
        }

        @Override
        public boolean followsFinalSalary() {
            return true;
        }

        @Override
        public Indexation revaluation() {
            return new Indexation.None();
        }

        @Override
        public double growth(int date, double prices, double wages) {
            return 1;
        }

        @Override
        public List<NamedRate> rates() {
            return List.of();
        }

        @Override
        public Optional<CashBalance> account() {
            return Optional.empty();
        }
    }

    /**
     * Each year adds accrualRate x that year's pensionable salary, revalued until leaving.
     *
     * @param maximumPension accrual stops when the pension, without revaluation or the growth of wages, reaches it
     */
    record CareerAverage(NamedRate accrualRate, Indexation revaluation, double maximumPension) implements Benefit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.careerAverage(this);
        }

        @Override
        public OpeningAmount openingAmount() {
            return OpeningAmount.ACCRUED_PENSION;
        }

        @Override
        public boolean followsFinalSalary() {
            return false;
        }

        @Override
        public int averagingYears() {
            return 1;
        }

        @Override
        public double growth(int date, double prices, double wages) {
            return 1 + revaluation.increase(prices, wages);
        }

        @Override
        public List<NamedRate> rates() {
            return List.of(accrualRate);
        }

        @Override
        public Optional<CashBalance> account() {
            return Optional.empty();
        }
    }

    /** An amount for each year of service. The amount and the maximum are revalued until leaving. */
    record Flat(double amount, Indexation revaluation, double maximumService, double maximumPension)
            implements Benefit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.flat(this);
        }

        @Override
        public OpeningAmount openingAmount() {
            return OpeningAmount.COMPUTED;
        }

        @Override
        public boolean followsFinalSalary() {
            return false;
        }

        @Override
        public int averagingYears() {
            return 1;
        }

        @Override
        public double growth(int date, double prices, double wages) {
            return 1 + revaluation.increase(prices, wages);
        }

        @Override
        public List<NamedRate> rates() {
            return List.of();
        }

        @Override
        public Optional<CashBalance> account() {
            return Optional.empty();
        }
    }

    /**
     * An account that leavers take with them and that retirement turns into a pension.
     *
     * @param credits the share of pensionable salary that is added at the year's end
     * @param conversion the pension for an account of 1, by the age reached
     */
    record CashBalance(NamedRate credits, CreditedInterest interest, NamedRate conversion) implements Benefit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cashBalance(this);
        }

        @Override
        public OpeningAmount openingAmount() {
            return OpeningAmount.ACCOUNT;
        }

        @Override
        public boolean followsFinalSalary() {
            return false;
        }

        @Override
        public int averagingYears() {
            return 1;
        }

        @Override
        public Indexation revaluation() {
            return new Indexation.None();
        }

        @Override
        public double growth(int date, double prices, double wages) {
            return 1 + interest.promised(date);
        }

        @Override
        public List<NamedRate> rates() {
            return List.of(credits, conversion);
        }

        @Override
        public Optional<CashBalance> account() {
            return Optional.of(this);
        }
    }

    /** What an account earns in a year. */
    sealed interface CreditedInterest {
        /** Whether the rate depends on the funding ratio, and so on the strategy. */
        boolean isConditional();

        /** The rate that is certain for the year that follows the date; 0 if it is conditional. */
        double promised(int date);

        /** The rate that is credited for the year that follows the date, given the funding ratio on that date. */
        double credited(int date, double fundingRatio);
    }

    /** Known in advance. */
    record FixedInterest(Schedule rate) implements CreditedInterest {
        @Override
        public boolean isConditional() {
            return false;
        }

        @Override
        public double promised(int date) {
            return rate.at(date);
        }

        @Override
        public double credited(int date, double fundingRatio) {
            return rate.at(date);
        }
    }

    /** Set by the funding ratio at the year's start. */
    record ConditionalInterest(Line byFundingRatio) implements CreditedInterest {
        @Override
        public boolean isConditional() {
            return true;
        }

        @Override
        public double promised(int date) {
            return 0;
        }

        @Override
        public double credited(int date, double fundingRatio) {
            return byFundingRatio.at(fundingRatio);
        }
    }
}
