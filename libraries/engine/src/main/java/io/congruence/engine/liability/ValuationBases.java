package io.congruence.engine.liability;

import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Study;
import java.util.HashMap;
import java.util.Map;

/** The annuity lattices of a study's experience, funding basis and solvency basis. Each is made once and shared. */
final class ValuationBases {
    final RateLookup lookup;
    final Dependants dependants;
    final CostAllocation allocation;

    private final Study study;
    private final Map<Tables, AnnuityLattice> lattices = new HashMap<>();

    private record Tables(Mortality mortality, double multiplier) {}

    ValuationBases(Study study) {
        this.study = study;
        lookup = new RateLookup(study);
        dependants = new Dependants(study, lookup);
        allocation = CostAllocation.of(study.assumptions().funding().method());
    }

    /** What happens when rates of death are the tables' times a multiplier. */
    AnnuityLattice experience(double multiplier) {
        return lattice(study.assumptions().mortality(), multiplier);
    }

    AnnuityLattice funding(double multiplier, int date) {
        return lattice(study.assumptions().mortality(), recognised(multiplier, date));
    }

    AnnuityLattice solvency(double multiplier, int date) {
        return lattice(study.assumptions().solvency().mortality(), recognised(multiplier, date));
    }

    private double recognised(double multiplier, int date) {
        return date >= study.assumptions().longevity().recognisedAfter() ? multiplier : 1;
    }

    private synchronized AnnuityLattice lattice(Mortality mortality, double multiplier) {
        return lattices.computeIfAbsent(
                new Tables(mortality, multiplier),
                tables -> new AnnuityLattice(
                        study, new MortalityRates(study, mortality, multiplier, lookup), dependants));
    }
}
