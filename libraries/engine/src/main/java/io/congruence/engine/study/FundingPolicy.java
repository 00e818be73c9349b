package io.congruence.engine.study;

import io.congruence.engine.Line;
import io.congruence.engine.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules by which the employer's contributions are set. */
public sealed interface FundingPolicy {

    /** A calculation with a case for each policy. It gains a method with each new policy, so only Congruence implements it. */
    interface Visitor<R> {
        R fixedRate(FixedRate policy);

        R quebec2009(Quebec2009 policy);

        R quebec2016(Quebec2016 policy);

        R swiss(Swiss policy);
    }

    <R> R accept(Visitor<R> visitor);

    /** Whether each strategy states the employer's share of payroll. Otherwise valuations set the contribution. */
    boolean takesContributionRate();

    /** Whether the service cost bears interest until it is paid at mid-year. Only a policy that charges it can say so. */
    default boolean serviceCostBearsInterest() {
        return false;
    }

    /** The employer pays a share of payroll that never changes. Each strategy has its own. */
    record FixedRate() implements FundingPolicy {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fixedRate(this);
        }

        @Override
        public boolean takesContributionRate() {
            return true;
        }
    }

    /**
     * The rules for actuarial valuations that both of Quebec's regimes share.
     *
     * @param fundingYears over which a funding deficit is amortised
     * @param minimumEmployerShare the least that the employer pays, as a multiple of members' contributions
     * @param holidaySolvency the solvency ratio below which no contribution holiday is allowed
     * @param serviceCostInterest whether the service cost bears interest at the funding rate until it is paid
     */
    record Valuations(
            int fundingYears,
            double minimumEmployerShare,
            double holidaySolvency,
            Holiday holiday,
            ValuationCalendar calendar,
            boolean serviceCostInterest) {
        /** The service cost bears no interest. */
        public Valuations(
                int fundingYears,
                double minimumEmployerShare,
                double holidaySolvency,
                Holiday holiday,
                ValuationCalendar calendar) {
            this(fundingYears, minimumEmployerShare, holidaySolvency, holiday, calendar, false);
        }

        public Valuations {
            Require.that(fundingYears > 0, "amortisation takes at least a year");
            Require.nonNegative("a funding threshold", minimumEmployerShare, holidaySolvency);
        }
    }

    /** When the employer takes a contribution holiday that is allowed. */
    enum Holiday {
        WHEN_ALLOWED,
        WHEN_COMPULSORY,
        NEVER
    }

    /** What a valuation does with the special payments that earlier ones set. */
    enum Amortisation {
        /** Cancels them and spreads the whole deficit over a new period, so that payments shrink but never end. */
        FRESH_START,
        /** Keeps them to their end dates. A loss adds a schedule, and a gain reduces those that remain. */
        SCHEDULES
    }

    /** The surplus that tax law lets a plan keep: min(most x liability, max(serviceCosts x service cost, least x liability)). */
    record TaxLimit(double most, double serviceCosts, double least) {
        public double on(double liability, double serviceCost) {
            return Math.min(most * liability, Math.max(serviceCosts * serviceCost, least * liability));
        }
    }

    /**
     * Quebec's rules from the end of 2009, as Gagné (2008, section 3.2) describes them.
     *
     * @param solvencyYears over which a solvency deficit is amortised
     * @param taxLimit the funding surplus above which a holiday is compulsory
     */
    record Quebec2009(Valuations valuations, int solvencyYears, TaxLimit taxLimit, Amortisation amortisation)
            implements FundingPolicy {
        /** Each valuation spreads the deficit afresh. */
        public Quebec2009(Valuations valuations, int solvencyYears, TaxLimit taxLimit) {
            this(valuations, solvencyYears, taxLimit, Amortisation.FRESH_START);
        }

        public Quebec2009 {
            Require.that(solvencyYears > 0, "amortisation takes at least a year");
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quebec2009(this);
        }

        @Override
        public boolean serviceCostBearsInterest() {
            return valuations.serviceCostInterest();
        }

        @Override
        public boolean takesContributionRate() {
            return false;
        }
    }

    /**
     * Quebec's rules from 2016: no solvency funding, and a stabilisation provision.
     *
     * @param provision by the share of variable-yield assets, then by the ratio of the assets' duration to the liability's
     * @param variableYield the share of each asset class that counts as variable-yield
     * @param corridor deficits are funded up to the provision less this, and surplus is usable above the provision plus it
     * @param yearlyBelow the funding ratio below which valuations are yearly
     */
    record Quebec2016(
            Valuations valuations,
            Map<Double, Line> provision,
            Map<String, Double> variableYield,
            double corridor,
            double yearlyBelow)
            implements FundingPolicy {
        /** The stabilisation provision, interpolated in the table, as a share of the liability rounded to a tenth of a percent. */
        public double provisionFor(double variableShare, double durationRatio) {
            List<Line.Point> column = new ArrayList<>();
            provision.forEach((share, row) -> column.add(new Line.Point(share, row.at(durationRatio))));
            // A value that is half-way in decimal rounds up, on whichever side of it the binary one falls.
            return Math.round(1000 * new Line(column).at(variableShare) + 1e-9) / 1000.0;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quebec2016(this);
        }

        @Override
        public boolean serviceCostBearsInterest() {
            return valuations.serviceCostInterest();
        }

        @Override
        public boolean takesContributionRate() {
            return false;
        }
    }

    /**
     * Each strategy's fixed rate, a fluctuation reserve, and recovery contributions.
     *
     * @param reserveTarget of each asset class, as a share of the liability. A mix's is their weighted mean
     */
    record Swiss(Map<String, Double> reserveTarget, Recovery recovery, ReserveRules reserveRules)
            implements FundingPolicy {
        /** The reserve is reported, and changes no flow. */
        public Swiss(Map<String, Double> reserveTarget, Recovery recovery) {
            this(reserveTarget, recovery, new ReserveRules(0, Optional.empty()));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.swiss(this);
        }

        @Override
        public boolean takesContributionRate() {
            return true;
        }
    }

    /**
     * Recovery contributions, which are paid in a year that starts underfunded.
     *
     * @param below the funding ratio that is to be restored
     * @param years over which the gap is spread, afresh each year
     * @param maximum a share of payroll, for employer and members together
     */
    record Recovery(double below, int years, double maximum, double employerShare) {}

    /**
     * What depends on how full the fluctuation reserve is at a year's start. Its fill is the surplus over the target: 0 in an
     * underfunded plan, 1 at the target, and more with free funds.
     *
     * @param benefitsWaitUntil the fill below which conditional interest and indexation are those of a plan without surplus
     * @param contributions by fill, the share of payroll that is added to the employer's rate; negative for a rebate
     */
    record ReserveRules(double benefitsWaitUntil, Optional<Line> contributions) {}
}
