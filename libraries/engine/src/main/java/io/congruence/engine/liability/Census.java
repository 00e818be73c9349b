package io.congruence.engine.liability;

import io.congruence.engine.Require;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Rate;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The members on the valuation date, summed into cohorts of actives and states of beneficiaries. This is the only pass
 * over the members.
 */
final class Census {
    final Map<RatingFactors, ActiveCohort> cohorts = new LinkedHashMap<>();
    /** The head count and yearly pensions in each beneficiary state. */
    final Map<Beneficiary, Transition> pensions = new LinkedHashMap<>();

    private final Study study;
    private final ValuationBases bases;
    private final int lastDate;
    private final int serviceHorizon;

    Census(Study study, List<Member> members, int lastDate, ValuationBases bases) {
        this.study = study;
        this.bases = bases;
        this.lastDate = lastDate;
        serviceHorizon = Math.max(serviceHorizon(study), bases.allocation.serviceHorizon());
        for (Member member : members) {
            int group = study.plan().placeOf(member.details().group());
            Require.that(group >= 0, "a member belongs to no group of the plan");
            for (Sex sex : Sex.both()) {
                double count = member.countOf(sex, study.assumptions().shareOfMen());
                if (count > 0) {
                    enrol(member, group, sex, count);
                }
            }
        }
    }

    /** Members whose service is past every select period and vesting step can share a cohort. */
    private static int serviceHorizon(Study study) {
        Assumptions.Decrements decrements = study.assumptions().decrements();
        List<NamedRate> rates = new ArrayList<>(List.of(
                decrements.disability(),
                decrements.resignation(),
                decrements.retirement(),
                decrements.lumpSumShare(),
                study.assumptions().staff().merit()));
        decrements.death().ifPresent(rates::add);
        for (Group group : study.plan().groups()) {
            rates.addAll(List.of(
                    group.vesting(),
                    group.memberContribution(),
                    group.retirement().earlyReduction(),
                    group.retirement().commutation()));
            rates.addAll(group.benefit().rates());
        }
        return Rate.longestHorizon(rates.stream().map(NamedRate::rate).toList());
    }

    private void enrol(Member member, int group, Sex sex, double count) {
        Group rules = study.plan().groups().get(group);
        RatingFactors factors =
                new RatingFactors(rules.name(), sex, member.age(), Math.min(serviceHorizon, (int) member.service()), 0);
        List<Transition> transitions = new ArrayList<>(2);
        double amount = count * member.pension();
        Runnable enrolment = switch (member.status()) {
            case ACTIVE ->
                () -> cohorts.computeIfAbsent(factors, first -> new ActiveCohort(study, group, first, lastDate, bases))
                        .enrol(
                                count,
                                member.service(),
                                member.salary(),
                                statedAmount(member, rules).orElse(0));
            case DEFERRED -> () -> bases.dependants.addLeaverPension(transitions, group, factors, count, amount);
            case RETIRED ->
                () -> bases.dependants.addPensionInPayment(
                        transitions,
                        Beneficiary.single(
                                group, Beneficiary.Phase.RETIRED, sex, factors.age(), guaranteeLeft(member, rules)),
                        factors,
                        member.details(),
                        count,
                        amount);
            case DISABLED ->
                () -> bases.dependants.addPensionInPayment(
                        transitions,
                        Beneficiary.single(group, Beneficiary.Phase.DISABLED, sex, factors.age(), 0),
                        factors,
                        member.details(),
                        count,
                        amount);
            case SURVIVOR ->
                () -> Transition.add(
                        transitions,
                        Beneficiary.single(group, Beneficiary.Phase.SURVIVOR, sex, factors.age(), 0),
                        count,
                        amount);
            case ORPHAN ->
                () -> Transition.add(
                        transitions,
                        Beneficiary.single(group, Beneficiary.Phase.ORPHAN, Sex.UNKNOWN, factors.age(), 0),
                        count,
                        amount);
        };
        enrolment.run();
        transitions.forEach(transition -> pensions.merge(
                transition.to(),
                transition,
                (sum, more) -> new Transition(sum.to(), sum.people() + more.people(), sum.amount() + more.amount())));
    }

    /** An active's accrued pension or account in the member file, if the formula starts from one. */
    private static OptionalDouble statedAmount(Member member, Group rules) {
        return switch (rules.benefit().openingAmount()) {
            case COMPUTED -> OptionalDouble.empty();
            case ACCRUED_PENSION -> member.details().accruedPension();
            case ACCOUNT -> member.details().account();
        };
    }

    /** Where the file does not say, the pensioner is taken to have retired at the normal age, or just now if younger. */
    private static int guaranteeLeft(Member member, Group rules) {
        int elapsed = Math.max(0, member.age() - rules.retirement().age());
        return member.details()
                .guaranteeYears()
                .orElse(Math.max(0, rules.survivors().guaranteeYears() - elapsed));
    }
}
