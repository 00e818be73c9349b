package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Study;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Active members who have the same group, sex and age, and whose service gives them the same rates. Their salaries and
 * benefits are summed as if none ever left; {@link ExitValues} applies the decrements. Pay is stated in the wage level
 * of the first projected year, so a scenario only has to multiply it by its wage index.
 */
final class ActiveCohort {
    final int group;
    final Group rules;
    /** The date on which they are first counted, and the one by which all have retired. */
    final int entry;

    final int end;
    final BenefitAccrual accrual;
    double count;

    private final RatingFactors first;
    /** By {@link #payIndex}: promotion and merit since entry, and the sum of pensionable salaries. */
    private final double[] salaryScale;

    private final double[] pay;
    private double openingSalaries;

    /** Takes the members as they are on entry, and the last date on which they are valued. */
    ActiveCohort(Study study, int group, RatingFactors first, int lastDate, ValuationBases bases) {
        RateLookup lookup = bases.lookup;
        this.group = group;
        this.first = first;
        rules = study.plan().groups().get(group);
        entry = first.date();
        end = entry + Math.max(1, rules.retirement().latest() - first.age());
        Assumptions.Staff staff = study.assumptions().staff();
        IntToDoubleFunction raise = date ->
                (1 + staff.promotion().at(date)) * (1 + lookup.of(staff.merit(), factors(Math.max(entry, date))));
        salaryScale = new double[payIndex(end)];
        pay = new double[salaryScale.length];
        salaryScale[payIndex(entry)] = 1;
        for (int date = entry + 1; date < end; date++) {
            salaryScale[payIndex(date)] = salaryScale[payIndex(date - 1)] * raise.applyAsDouble(date - 1);
        }
        for (int date = entry - 1; payIndex(date) >= 0; date--) {
            salaryScale[payIndex(date)] = salaryScale[payIndex(date + 1)] / raise.applyAsDouble(date);
        }
        accrual = BenefitAccrual.of(study, this, bases.allocation.lastServiceDate(lastDate), lookup);
    }

    void enrol(double people, double service, double salary, double opening) {
        double[] own = new double[pay.length];
        Arrays.setAll(own, place -> rules.pensionable().of(salary * salaryScale[place]));
        count += people;
        openingSalaries += people * salary;
        Vectors.add(pay, people, own);
        accrual.enrol(people, service, opening, own);
    }

    /** Where the year that follows a date stands in arrays of pay, which reach back as far as a final average does. */
    int payIndex(int date) {
        return date - entry + rules.benefit().averagingYears();
    }

    RatingFactors factors(int date) {
        return new RatingFactors(
                first.group(), first.sex(), first.age() + date - entry, first.service() + date - entry, date);
    }

    double salaries(int date) {
        return openingSalaries * salaryScale[payIndex(date)];
    }

    double pay(int date) {
        return pay[payIndex(date)];
    }

    /** By years since entry: the general wage level as the funding basis projects it, starting from 1. */
    double[] projectedWages(FundingBasis basis) {
        return compounded(date -> 1 + basis.salaryGrowth().at(date));
    }

    /** By years since entry: the product of each year's growth, starting from 1. */
    double[] compounded(IntToDoubleFunction growth) {
        double[] index = Vectors.filled(end - entry + 1, 1);
        for (int year = 1; year < index.length; year++) {
            index[year] = index[year - 1] * growth.applyAsDouble(entry + year - 1);
        }
        return index;
    }
}
