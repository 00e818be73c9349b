package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.List;
import java.util.Optional;

/**
 * What happens to members, and the two bases on which their pensions are valued.
 *
 * @param mortality of the projection and of the funding basis
 * @param disabledMortality on both bases; empty where the disabled die as others do
 * @param survivorMortality the same for widows and widowers
 * @param shareOfMen among entrants and in rows without a sex
 */
public record Assumptions(
        Mortality mortality,
        Optional<Mortality> disabledMortality,
        Optional<Mortality> survivorMortality,
        Longevity longevity,
        double shareOfMen,
        Decrements decrements,
        Family family,
        Staff staff,
        FundingBasis funding,
        SolvencyBasis solvency) {
    public Assumptions {
        Require.probability("the share of men", shareOfMen);
    }

    /**
     * How actives leave. The first three are shares of those at work at the year's start, and add up.
     *
     * @param death empty where actives die as others do
     * @param resignationIsAllCauses whether that rate counts deaths and disability too, which are then taken out of it
     * @param retirement the share of those who remain at the year's end, by the age and service then reached
     * @param lumpSumShare of those who retire from work
     */
    public record Decrements(
            Optional<NamedRate> death,
            NamedRate disability,
            NamedRate resignation,
            boolean resignationIsAllCauses,
            NamedRate retirement,
            NamedRate lumpSumShare) {}

    /**
     * Whom members leave behind. Rates are by the member's age.
     *
     * @param married the share with a spouse when a pension starts, or at a death before it
     * @param spouseAgeGap by which a husband is older than his wife
     * @param children the expected number who are young enough for an orphan's pension
     */
    public record Family(NamedRate married, int spouseAgeGap, NamedRate children, NamedRate childAge) {}

    /**
     * Pay and hiring.
     *
     * @param promotion salary growth on top of wages, for everybody
     * @param merit further growth, by who the member is at the year's start
     * @param entrants who fills vacancies; nobody in a closed plan
     * @param growth of the head count that entrants make up
     */
    public record Staff(Schedule promotion, NamedRate merit, List<Entrant> entrants, Schedule growth) {}

    /**
     * A kind of new member. Amounts are those of the first year, and follow wages.
     *
     * @param share of all entrants
     * @param account brought into a cash-balance plan
     */
    public record Entrant(double share, String group, Sex sex, int age, double salary, double account) {
        public Entrant {
            Require.nonNegative("an entrant's share, age, salary or account", share, age, salary, account);
        }
    }

    /**
     * From the valuation date, every rate of death is multiplied by (1 + shock) x exp(volatility x Z), with one standard
     * normal Z for each scenario.
     *
     * @param recognisedAfter the years after which valuations use the true rates, and no longer the tables
     */
    public record Longevity(double shock, double volatility, int recognisedAfter) {
        public static final Longevity AS_ASSUMED = new Longevity(0, 0, 1);

        public Longevity {
            Require.nonNegative("a parameter of longevity", 1 + shock, volatility, recognisedAfter);
        }

        public double multiplier(double z) {
            return (1 + shock) * Math.exp(volatility * z);
        }
    }

    public Assumptions with(Longevity lives, FundingBasis goingConcern, SolvencyBasis windUp) {
        return new Assumptions(
                mortality,
                disabledMortality,
                survivorMortality,
                lives,
                shareOfMen,
                decrements,
                family,
                staff,
                goingConcern,
                windUp);
    }
}
