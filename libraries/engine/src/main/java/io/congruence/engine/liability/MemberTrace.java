package io.congruence.engine.liability;

import io.congruence.engine.study.Group;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One row of a member file followed year by year on the funding basis, to be checked in a spreadsheet. */
public final class MemberTrace {
    /**
     * One year. Benefits count service up to the valuation date only, so present values sum to the funding liability.
     *
     * @param work null once nobody is at work
     * @param deathRate of the member if retired, else if deferred, else if disabled or widowed; null if none of these
     * @param deferredPensions expected yearly amounts at the year's start
     * @param pensionsInPayment the same, the spouse's and children's among them
     */
    public record Year(
            Sex sex,
            int age,
            @Nullable Work work,
            @Nullable Double deathRate,
            double deferredPensions,
            double pensionsInPayment,
            CashFlow paid) {}

    /**
     * A year at work. The four rates are shares of those at work at its start, and amounts are one person's.
     *
     * @param actives people expected to be at work at its start
     * @param accruedBenefit the pension or account of somebody who leaves at its end
     */
    public record Work(
            double actives,
            double death,
            double disability,
            double resignation,
            double retirement,
            double salary,
            double pensionableSalary,
            double accruedBenefit) {}

    private static final Set<Beneficiary.Phase> IN_PAYMENT = EnumSet.complementOf(EnumSet.of(
            Beneficiary.Phase.DEFERRED, Beneficiary.Phase.SPOUSE_OF_RETIRED, Beneficiary.Phase.SPOUSE_OF_DISABLED));

    private MemberTrace() {}

    /** Whether the member's funding liability is an account's balance, and so not the sum of the trace. */
    public static boolean isValuedAtBalance(Study study, Member member) {
        return member.status() == Status.ACTIVE
                && ExitValues.isValuedAtBalance(study.assumptions().funding(), rules(study, member));
    }

    /** A row without a sex gives the years of its men, then those of its women. */
    public static List<Year> of(Study study, Member member) {
        List<Year> years = new ArrayList<>();
        for (Sex sex : Sex.both()) {
            follow(
                    study,
                    new Member(
                            member.id(),
                            member.status(),
                            sex,
                            member.age(),
                            member.service(),
                            member.salary(),
                            member.pension(),
                            member.countOf(sex, study.assumptions().shareOfMen()),
                            member.details()),
                    years);
        }
        return years;
    }

    private static void follow(Study study, Member member, List<Year> years) {
        RunOff runOff = new RunOff(study, List.of(member));
        double wages = 1;
        for (int date = 0; !runOff.hasEnded(); date++) {
            Work work = null;
            for (Map.Entry<ActiveCohort, Double> entry : runOff.atWork.entrySet()) {
                ActiveCohort cohort = entry.getKey();
                DecrementYear decrements = runOff.decrements(cohort);
                work = new Work(
                        entry.getValue() * cohort.count,
                        decrements.death,
                        decrements.disability,
                        decrements.resignation,
                        decrements.retirement,
                        wages * cohort.salaries(date) / cohort.count,
                        wages * cohort.pay(date) / cohort.count,
                        runOff.accrued(cohort) / cohort.count);
            }
            RatingFactors factors =
                    new RatingFactors(rules(study, member).name(), member.sex(), member.age() + date, 0, date);
            years.add(new Year(
                    factors.sex(),
                    factors.age(),
                    work,
                    deathRate(runOff, factors),
                    runOff.pensions(Set.of(Beneficiary.Phase.DEFERRED)),
                    runOff.pensions(IN_PAYMENT),
                    runOff.next()));
            wages *= 1 + study.assumptions().funding().salaryGrowth().at(date);
        }
    }

    private static @Nullable Double deathRate(RunOff runOff, RatingFactors factors) {
        Predicate<Beneficiary.Phase> holds = phase -> runOff.holds(phase, factors);
        if (holds.test(Beneficiary.Phase.RETIRED)) {
            return runOff.deaths().retired(factors);
        }
        if (holds.test(Beneficiary.Phase.DEFERRED)) {
            return runOff.deaths().deferred(factors);
        }
        if (holds.test(Beneficiary.Phase.DISABLED)) {
            return runOff.deaths().disabled(factors);
        }
        return holds.test(Beneficiary.Phase.SURVIVOR)
                ? Double.valueOf(runOff.deaths().survivor(factors))
                : null;
    }

    private static Group rules(Study study, Member member) {
        return study.plan().groups().get(study.plan().placeOf(member.details().group()));
    }
}
