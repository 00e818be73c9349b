package io.congruence.engine.liability;

import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Study;
import java.util.HashMap;
import java.util.Map;

/** The chains of a study, each made once. */
final class Bases {
    final Lookup lookup;
    final Families families;

    private final Study study;
    private final Map<Tables, Chain> chains = new HashMap<>();

    private record Tables(Mortality mortality, double multiplier) {}

    Bases(Study study) {
        this.study = study;
        lookup = new Lookup(study);
        families = new Families(study, lookup);
    }

    /** What happens when rates of death are the tables' times a multiplier. */
    Chain experience(double multiplier) {
        return chain(study.assumptions().mortality(), multiplier);
    }

    Chain funding(double multiplier, int date) {
        return chain(study.assumptions().mortality(), recognised(multiplier, date));
    }

    Chain solvency(double multiplier, int date) {
        return chain(study.assumptions().solvency().mortality(), recognised(multiplier, date));
    }

    private double recognised(double multiplier, int date) {
        return date >= study.assumptions().longevity().recognisedAfter() ? multiplier : 1;
    }

    private synchronized Chain chain(Mortality mortality, double multiplier) {
        return chains.computeIfAbsent(
                new Tables(mortality, multiplier),
                tables -> new Chain(study, new Deaths(study, mortality, multiplier, lookup), families));
    }
}
