package io.congruence.engine.liability;

import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Sex;

/**
 * All members of one sex and year of birth, who share every rate of decrement. Arrays run over the dates of the
 * projection and are the same in every scenario. Salaries are in units of the {@link SalaryIndex}.
 */
final class Cohort {
    final Sex sex;

    /** Age on the valuation date: below the table's first age, or negative, for those who join later. */
    final int openingAge;

    /** The first date on which the cohort has members. No rate is looked up before it. */
    final int firstDate;

    final double[] actives;
    final double[] deferredMembers;
    final double[] pensioners;

    /** The sum of the actives' salaries. */
    final double[] salaries;

    /** The sum of salary x service over the actives. */
    final double[] salaryYears;

    /** The sum of salary x service over those who leave alive on the date, by resigning or retiring. */
    final double[] leaverSalaryYears;

    /** Yearly pensions on the valuation date, in money. */
    double deferredPensions;

    double pensionsInPayment;

    Cohort(Sex sex, int openingAge, int firstDate, int years) {
        this.sex = sex;
        this.openingAge = openingAge;
        this.firstDate = firstDate;
        actives = new double[years + 1];
        deferredMembers = new double[years + 1];
        pensioners = new double[years + 1];
        salaries = new double[years + 1];
        salaryYears = new double[years + 1];
        leaverSalaryYears = new double[years + 1];
    }

    int age(int date) {
        return openingAge + date;
    }

    /** q for the year that follows each date, until the projection has ended and everyone has died. */
    double[] deathRates(Mortality mortality, int firstYear) {
        DeathRates rates = mortality.of(sex);
        double[] q = new double[Math.max(actives.length, rates.lastAge() - openingAge + 1)];
        for (int date = firstDate; date < q.length; date++) {
            q[date] = rates.q(age(date), firstYear + date);
        }
        return q;
    }
}
