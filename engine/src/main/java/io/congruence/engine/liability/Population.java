package io.congruence.engine.liability;

import io.congruence.engine.Require;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sums members into cohorts and moves them through the years by expected decrements. No scenario enters here. */
final class Population {
    private static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE);

    private final Study study;
    private final int years;

    /** Keyed by age and sex, so that sums over cohorts always run in one order. */
    private final Map<Integer, Cohort> cohorts = new TreeMap<>();

    private Population(Study study, int years) {
        this.study = study;
        this.years = years;
    }

    static List<Cohort> project(Study study, List<Member> members, int years) {
        Population population = new Population(study, years);
        members.forEach(population::enrol);
        for (int date = 0; date < years; date++) {
            population.advance(date);
        }
        return List.copyOf(population.cohorts.values());
    }

    private void enrol(Member member) {
        Require.that(member.status() != Status.ORPHAN, "orphans' pensions are not valued");
        for (Sex sex : SEXES) {
            double count = member.countOf(sex, study.assumptions().shareOfMen());
            if (count == 0) {
                continue;
            }
            Cohort cohort = cohort(sex, member.age(), 0);
            if (member.status() == Status.ACTIVE) {
                cohort.actives[0] += count;
                cohort.salaries[0] += count * member.salary();
                cohort.salaryYears[0] += count * member.salary() * member.service();
            } else if (member.status() == Status.DEFERRED
                    && member.age() < study.plan().retirementAge()) {
                cohort.deferredMembers[0] += count;
                cohort.deferredPensions += count * member.pension();
            } else {
                cohort.pensioners[0] += count;
                cohort.pensionsInPayment += count * member.pension();
            }
        }
    }

    private void advance(int date) {
        int next = date + 1;
        double vacancies = 0;
        for (Cohort cohort : cohorts.values()) {
            int age = cohort.age(date);
            double q = study.assumptions().mortality().of(cohort.sex).q(age, study.firstYear() + date);
            Exits exits = cohort.actives[date] > 0 ? Exits.of(study, age, q) : new Exits(q, 0);
            double earned = cohort.salaryYears[date] + cohort.salaries[date];
            cohort.actives[next] = cohort.actives[date] * exits.stay();
            cohort.salaries[next] = cohort.salaries[date] * exits.stay();
            cohort.salaryYears[next] = earned * exits.stay();
            cohort.leaverSalaryYears[next] = earned * exits.leave();
            vacancies += cohort.actives[date] - cohort.actives[next];

            double waiting = cohort.deferredMembers[date] * (1 - q) + cohort.actives[date] * exits.leave();
            boolean retired = age + 1 >= study.plan().retirementAge();
            cohort.deferredMembers[next] = retired ? 0 : waiting;
            cohort.pensioners[next] = cohort.pensioners[date] * (1 - q) + (retired ? waiting : 0);
        }
        if (vacancies > 0 && study.assumptions().entrants().isPresent()) {
            hire(study.assumptions().entrants().get(), vacancies, next);
        }
    }

    private void hire(Assumptions.Entrants entrants, double vacancies, int date) {
        // Starting salaries follow wages but not promotions, which the salary index includes.
        double salary = entrants.salary() / SalaryIndex.promotion(study, date);
        double men = study.assumptions().shareOfMen();
        for (Sex sex : SEXES) {
            double count = vacancies * (sex == Sex.MALE ? men : 1 - men);
            if (count > 0) {
                Cohort cohort = cohort(sex, entrants.age() - date, date);
                cohort.actives[date] += count;
                cohort.salaries[date] += count * salary;
            }
        }
    }

    private Cohort cohort(Sex sex, int openingAge, int date) {
        return cohorts.computeIfAbsent(
                2 * openingAge + (sex == Sex.MALE ? 0 : 1), key -> new Cohort(sex, openingAge, date, years));
    }
}
