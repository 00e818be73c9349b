package io.congruence.engine.liability;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import java.util.List;

/**
 * The pensions of members, spouses and orphans that arise when a member leaves, retires or dies. Each method adds to a
 * list of transitions. A spouse's pension is the member's x the plan's share x the probability of being married.
 */
final class Dependants {
    private final Plan plan;
    private final Assumptions.Family family;
    private final RateLookup lookup;

    Dependants(Study study, RateLookup lookup) {
        plan = study.plan();
        family = study.assumptions().family();
        this.lookup = lookup;
    }

    /** A member stops work or reaches the normal age. The member is as on that date. */
    void addLeaverPension(List<Transition> transitions, int group, RatingFactors member, double people, double amount) {
        if (member.age() >= plan.groups().get(group).retirement().age()) {
            startPension(transitions, group, Beneficiary.Phase.RETIRED, member, people, amount);
        } else {
            Transition.add(
                    transitions,
                    Beneficiary.single(group, Beneficiary.Phase.DEFERRED, member.sex(), member.age(), 0),
                    people,
                    amount);
        }
    }

    /** A retirement or disability pension starts, in the plan's own form. */
    void startPension(
            List<Transition> transitions,
            int group,
            Beneficiary.Phase phase,
            RatingFactors member,
            double people,
            double amount) {
        int guarantee = phase == Beneficiary.Phase.RETIRED
                ? plan.groups().get(group).survivors().guaranteeYears()
                : 0;
        addPensionInPayment(
                transitions,
                Beneficiary.single(group, phase, member.sex(), member.age(), guarantee),
                member,
                Member.Details.NONE,
                people,
                amount);
    }

    /** A pensioner, and the spouse who may outlive them. */
    void addPensionInPayment(
            List<Transition> transitions,
            Beneficiary beneficiary,
            RatingFactors member,
            Member.Details known,
            double people,
            double amount) {
        Transition.add(transitions, beneficiary, people, amount);
        double share = known.survivorShare()
                .orElse(plan.groups().get(beneficiary.group()).survivors().spouse());
        if (share > 0 && people > 0) {
            double married = known.spouseAge().isPresent() ? 1 : lookup.of(family.married(), member);
            Beneficiary.Phase waiting = beneficiary.phase() == Beneficiary.Phase.RETIRED
                    ? Beneficiary.Phase.SPOUSE_OF_RETIRED
                    : Beneficiary.Phase.SPOUSE_OF_DISABLED;
            Beneficiary couple = new Beneficiary(
                    beneficiary.group(),
                    waiting,
                    beneficiary.sex(),
                    beneficiary.age(),
                    known.spouseAge().orElse(spouseAge(member)),
                    beneficiary.guarantee());
            Transition.add(transitions, couple, people * married, amount * married * share);
        }
    }

    /** A member dies before any pension has started. The member is as at the start of that year. */
    void addSpousePension(List<Transition> transitions, int group, RatingFactors member, double deaths, double amount) {
        if (deaths * amount > 0) {
            double married = lookup.of(family.married(), member);
            Beneficiary spouse = Beneficiary.single(
                    group, Beneficiary.Phase.SURVIVOR, member.sex().other(), spouseAge(member) + 1, 0);
            Transition.add(transitions, spouse, deaths * married, deaths * married * amount);
        }
    }

    /** The same for the children of any member, each of whom gets the amount. */
    void addOrphanPensions(
            List<Transition> transitions, int group, RatingFactors member, double deaths, double amount) {
        double children = deaths * amount > 0 ? lookup.of(family.children(), member) : 0;
        if (children > 0) {
            int age = (int) Math.round(lookup.of(family.childAge(), member));
            if (age < plan.groups().get(group).survivors().orphanEndAge()) {
                Transition.add(
                        transitions,
                        Beneficiary.single(group, Beneficiary.Phase.ORPHAN, Sex.UNKNOWN, age, 0),
                        deaths * children,
                        deaths * children * amount);
            }
        }
    }

    private int spouseAge(RatingFactors member) {
        return member.age() + (member.sex() == Sex.MALE ? -family.spouseAgeGap() : family.spouseAgeGap());
    }
}
