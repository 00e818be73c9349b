package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Actives who share every rate, summed as if none ever left. Pay is in the wages of the first projected year. */
final class Career {
    final int group;
    final Group rules;
    /** The date on which they are first counted, and the one by which all have retired. */
    final int entry;

    final int end;
    final Earnings earnings;
    double count;

    private final Who first;
    /** By {@link #place}: promotion and merit since entry, and the sum of pensionable salaries. */
    private final double[] raises;

    private final double[] pay;
    private double openingSalaries;

    /** Takes the members as they are on entry, and the last date on which they are valued. */
    Career(Study study, int group, Who first, int lastDate, Lookup lookup) {
        this.group = group;
        this.first = first;
        rules = study.plan().groups().get(group);
        entry = first.date();
        end = entry + Math.max(1, rules.retirement().latest() - first.age());
        Assumptions.Staff staff = study.assumptions().staff();
        IntToDoubleFunction raise =
                date -> (1 + staff.promotion().at(date)) * (1 + lookup.of(staff.merit(), who(Math.max(entry, date))));
        raises = new double[place(end)];
        pay = new double[raises.length];
        raises[place(entry)] = 1;
        for (int date = entry + 1; date < end; date++) {
            raises[place(date)] = raises[place(date - 1)] * raise.applyAsDouble(date - 1);
        }
        for (int date = entry - 1; place(date) >= 0; date--) {
            raises[place(date)] = raises[place(date + 1)] / raise.applyAsDouble(date);
        }
        earnings = Units.areWages(rules)
                ? new FinalAverageEarnings(study, this, (Benefit.FinalAverage) rules.benefit(), lastDate)
                : new AccumulatedEarnings(study, this, lookup);
    }

    void enrol(double people, double service, double salary, double opening) {
        double[] own = new double[pay.length];
        Arrays.setAll(own, place -> rules.pensionable().of(salary * raises[place]));
        count += people;
        openingSalaries += people * salary;
        Vectors.add(pay, people, own);
        earnings.enrol(people, service, opening, own);
    }

    /** Where the year that follows a date stands in arrays of pay, which reach back as far as a final average does. */
    int place(int date) {
        return date - entry + Units.averagingYears(rules);
    }

    Who who(int date) {
        return new Who(first.group(), first.sex(), first.age() + date - entry, first.service() + date - entry, date);
    }

    double salaries(int date) {
        return openingSalaries * raises[place(date)];
    }

    double pay(int date) {
        return pay[place(date)];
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
