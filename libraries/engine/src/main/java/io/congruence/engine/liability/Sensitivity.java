package io.congruence.engine.liability;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The opening liabilities with one assumption changed on both bases: Boucher's (2021) three risks.
 *
 * @param risk interest, inflation or mortality
 * @param change added to rates of interest, or to inflation and salary growth; a share of every rate of death
 */
public record Sensitivity(String risk, double change, double fundingLiability, double solvencyLiability) {
    private static final double POINT = 0.01;
    private static final double TENTH = 0.1;

    /** A change that the assumptions cannot bear, as when decrements would then sum above 1, is left out. */
    public static List<Sensitivity> of(Study study, List<Member> members) {
        return Stream.of(
                        one(study, members, "interest", -POINT, 0, 0), one(study, members, "interest", POINT, 0, 0),
                        one(study, members, "inflation", 0, -POINT, 0), one(study, members, "inflation", 0, POINT, 0),
                        one(study, members, "mortality", 0, 0, -TENTH), one(study, members, "mortality", 0, 0, TENTH))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Sensitivity> one(
            Study study, List<Member> members, String risk, double interest, double inflation, double deaths) {
        Assumptions base = study.assumptions();
        Assumptions changed = base.with(
                new Assumptions.Longevity(deaths, 0, 0),
                base.funding().shifted(interest, inflation),
                base.solvency().shifted(interest, inflation));
        try {
            OpeningValuation valuation = OpeningValuation.of(study.with(changed), members);
            return Optional.of(new Sensitivity(
                    risk, interest + inflation + deaths, valuation.fundingLiability(), valuation.solvencyLiability()));
        } catch (UnfitAssumptions unbearable) {
            return Optional.empty();
        }
    }
}
