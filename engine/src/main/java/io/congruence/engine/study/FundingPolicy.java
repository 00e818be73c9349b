package io.congruence.engine.study;

import io.congruence.engine.Require;

/** How the employer's contribution is set. */
public sealed interface FundingPolicy {
    /** A share of payroll that never changes. Each strategy has its own. */
    record FixedRate() implements FundingPolicy {}

    /**
     * Quebec's rules from the end of 2009, as Gagné (2008, section 3.2) describes them.
     *
     * @param fundingYears over which a funding deficit is amortised
     * @param solvencyYears over which a solvency deficit is amortised
     * @param minimumEmployerShare the least that the employer pays, as a multiple of members' contributions
     * @param holidaySolvency the solvency ratio below which no contribution holiday is allowed
     */
    record Quebec2009(
            int fundingYears,
            int solvencyYears,
            double minimumEmployerShare,
            double holidaySolvency,
            Holiday holiday,
            ValuationCalendar calendar)
            implements FundingPolicy {
        public Quebec2009 {
            Require.that(fundingYears > 0 && solvencyYears > 0, "amortisation takes at least a year");
            Require.nonNegative("a funding threshold", minimumEmployerShare, holidaySolvency);
        }
    }

    /** When the employer takes a contribution holiday. */
    enum Holiday {
        WHEN_ALLOWED,
        /** Only when the funding surplus is above the limit of the tax law. */
        WHEN_COMPULSORY
    }
}
