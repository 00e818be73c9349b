package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.Optional;

/**
 * What happens to members, and the two bases on which their pensions are valued.
 *
 * @param mortality of the projection and of the funding basis
 * @param shareOfMen among entrants and in rows without a sex
 * @param resignation by age: the share of a year's actives who leave at its end with a deferred pension
 * @param promotion by calendar year: salary growth on top of wages
 * @param entrants who replaces each active that leaves; empty for a closed plan
 */
public record Assumptions(
        Mortality mortality,
        double shareOfMen,
        Schedule resignation,
        Schedule promotion,
        Optional<Entrants> entrants,
        FundingBasis funding,
        SolvencyBasis solvency) {
    public Assumptions {
        Require.probability("the share of men", shareOfMen);
    }

    /** New members. The salary is that of the first projected year, and follows wages until they join. */
    public record Entrants(int age, double salary) {
        public Entrants {
            Require.nonNegative("an entrant's age or salary", age, salary);
        }
    }
}
