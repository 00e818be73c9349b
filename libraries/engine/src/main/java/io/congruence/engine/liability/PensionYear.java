package io.congruence.engine.liability;

import io.congruence.engine.study.Group;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import java.util.ArrayList;
import java.util.List;

/**
 * What becomes of a yearly pension of 1 in one year: the share that is paid, and the states it passes to. Deaths are
 * spread evenly over the year, so a pensioner is alive at the fraction f with the probability 1 - f x q.
 *
 * @param level and {@code slope}: an instalment due at the fraction f of the year is paid in the share level + slope x f
 * @param deaths of members of the plan; spouses and orphans are not counted
 */
record PensionYear(double level, double slope, double deaths, List<Transition> transitions) {
    static PensionYear of(Beneficiary beneficiary, int date, Plan plan, MortalityRates deaths, Dependants dependants) {
        Group rules = plan.groups().get(beneficiary.group());
        RatingFactors factors = new RatingFactors(rules.name(), beneficiary.sex(), beneficiary.age(), 0, date);
        Beneficiary next = beneficiary.next();
        boolean guaranteed = beneficiary.guarantee() > 0;
        List<Transition> transitions = new ArrayList<>(2);
        return switch (beneficiary.phase()) {
            case DEFERRED -> {
                double q = deaths.deferred(factors);
                dependants.addLeaverPension(
                        transitions, beneficiary.group(), factors.withAge(next.age()), 1 - q, 1 - q);
                dependants.addSpousePension(
                        transitions,
                        beneficiary.group(),
                        factors,
                        q,
                        rules.survivors().spouseOfDeferred());
                yield new PensionYear(0, 0, q, transitions);
            }
            case RETIRED, DISABLED -> {
                double q = beneficiary.phase() == Beneficiary.Phase.RETIRED
                        ? deaths.retired(factors)
                        : deaths.disabled(factors);
                Transition.add(transitions, next, 1 - q, 1 - q);
                Transition.add(transitions, heir(next), next.guarantee() > 0 ? q : 0, q);
                dependants.addOrphanPensions(
                        transitions,
                        beneficiary.group(),
                        factors,
                        q,
                        rules.survivors().orphan());
                yield new PensionYear(1, guaranteed ? 0 : -q, q, transitions);
            }
            case SPOUSE_OF_RETIRED, SPOUSE_OF_DISABLED -> {
                double q = beneficiary.phase() == Beneficiary.Phase.SPOUSE_OF_RETIRED
                        ? deaths.retired(factors)
                        : deaths.disabled(factors);
                double own = deaths.retired(
                        new RatingFactors(rules.name(), beneficiary.sex().other(), beneficiary.spouseAge(), 0, date));
                Beneficiary survivor = Beneficiary.single(
                        beneficiary.group(),
                        Beneficiary.Phase.SURVIVOR,
                        beneficiary.sex().other(),
                        next.spouseAge(),
                        next.guarantee());
                Transition.add(transitions, next, (1 - q) * (1 - own), (1 - q) * (1 - own));
                Transition.add(transitions, survivor, q * (1 - own), q * (1 - own));
                // In the year of the member's death, the spouse's own survival is taken at mid-year.
                yield new PensionYear(0, guaranteed ? 0 : q * (1 - own / 2), 0, transitions);
            }
            case SURVIVOR -> {
                double q = deaths.survivor(factors);
                Transition.add(transitions, next, 1 - q, 1 - q);
                yield new PensionYear(guaranteed ? 0 : 1, guaranteed ? 0 : -q, 0, transitions);
            }
            case ORPHAN -> certain(next, next.age() < rules.survivors().orphanEndAge());
            case HEIR -> certain(heir(next), next.guarantee() > 0);
        };
    }

    private static Beneficiary heir(Beneficiary of) {
        return Beneficiary.single(of.group(), Beneficiary.Phase.HEIR, Sex.UNKNOWN, 0, of.guarantee());
    }

    private static PensionYear certain(Beneficiary next, boolean continues) {
        return new PensionYear(1, 0, 0, continues ? List.of(new Transition(next, 1, 1)) : List.of());
    }
}
