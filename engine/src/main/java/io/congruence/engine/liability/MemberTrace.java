package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.List;

/** One row of a member file followed year by year on the funding basis, to be checked in a spreadsheet. */
public final class MemberTrace {
    /**
     * One year. Pensions count service up to the valuation date only, so present values sum to the funding liability.
     *
     * @param actives people expected to be at work at the year's start
     * @param deathRate the chance of dying in the year
     * @param leavingRate the chance that an active resigns or retires at its end
     * @param salary of one person, while anyone is at work
     * @param deferredPensions expected yearly pensions that are owed but not yet paid, at the year's start
     * @param payment expected at mid-year
     * @param discountFactor from mid-year to the valuation date
     */
    public record Year(
            int calendarYear,
            Sex sex,
            int age,
            double actives,
            double deathRate,
            double leavingRate,
            double salary,
            double deferredPensions,
            double payment,
            double discountFactor,
            double presentValue) {}

    private MemberTrace() {}

    /** A row without a sex gives the years of its men, then those of its women. */
    public static List<Year> of(Study study, Member member) {
        List<Year> years = new ArrayList<>();
        for (Cohort cohort : Population.project(study, List.of(member), 0)) {
            follow(study, member, cohort, years);
        }
        return years;
    }

    private static void follow(Study study, Member member, Cohort cohort, List<Year> years) {
        Plan plan = study.plan();
        FundingBasis basis = study.assumptions().funding();
        double[] q = cohort.deathRates(study.assumptions().mortality(), study.firstYear());
        double actives = cohort.actives[0];
        double deferred = cohort.deferredPensions;
        double paid = cohort.pensionsInPayment;
        for (int t = 0; t < q.length; t++) {
            int age = cohort.age(t);
            Exits exits = actives > 0 ? Exits.of(study, age, q[t]) : new Exits(q[t], 0);
            double salary = actives > 0 ? member.salary() * SalaryIndex.assumed(study, t) : 0;
            double payment = paid * (1 - q[t] / 2);
            double discount = Math.pow(1 + basis.interest(), -(t + 0.5));
            years.add(new Year(
                    study.firstYear() + t,
                    cohort.sex,
                    age,
                    actives,
                    q[t],
                    exits.leave(),
                    salary,
                    deferred,
                    payment,
                    discount,
                    payment * discount));

            double inflation = basis.inflation().at(study.firstYear() + t);
            paid *= (1 - q[t]) * (1 + plan.indexation().increase(inflation));
            deferred *= (1 - q[t]) * (1 + plan.deferredIndexation().increase(inflation));
            deferred += actives * exits.leave() * accruedPension(study, member, t + 1);
            actives *= exits.stay();
            if (age + 1 >= plan.retirementAge()) {
                paid += deferred;
                deferred = 0;
            }
        }
    }

    private static double accruedPension(Study study, Member member, int leavingDate) {
        Plan.FinalAverage benefit = study.plan().benefit();
        double salaries = 0;
        for (int back = 1; back <= benefit.averagingYears(); back++) {
            salaries += member.salary() * SalaryIndex.assumed(study, leavingDate - back);
        }
        return benefit.accrualRate() * member.service() * salaries / benefit.averagingYears();
    }
}
