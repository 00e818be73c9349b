package io.congruence.studytests.slow;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Some actives who are alike in everything. Amounts are one person's, in the money of the day. */
final class Worker {
    /** A year's pensionable salary, and the wage index on which that year's limits stand. */
    private record Pay(double pensionable, double wages) {}

    final Group rules;
    RatingFactors who;
    double people;
    double salary;

    private double wages;
    private double service;
    private final List<Pay> history = new ArrayList<>();

    /** A career-average pension, an account, or a final average that is frozen. */
    private double accrued;

    /** A career-average pension without revaluation or the growth of wages. */
    private double towardsMaximum;

    /** Of a flat amount, since the valuation date. */
    private double revaluation;

    private Worker(Group rules) {
        this.rules = rules;
    }

    /** Takes the wage index of any date up to now, and the flat amount's revaluation so far. */
    static Worker of(Study study, Member member, RatingFactors who, IntToDoubleFunction wages, double revaluation) {
        Worker worker = new Worker(study.plan().groups().get(study.plan().placeOf(who.group())));
        worker.who = who;
        worker.people = member.count();
        worker.salary = member.salary();
        worker.wages = wages.applyAsDouble(who.date());
        worker.service = member.service();
        worker.revaluation = revaluation;
        worker.accrued = (worker.hasAccount()
                        ? member.details().account()
                        : member.details().accruedPension())
                .orElse(0);
        worker.towardsMaximum = worker.accrued;
        if (worker.rules.benefit() instanceof Benefit.FinalAverage formula) {
            Assumptions.Staff staff = study.assumptions().staff();
            double past = member.salary();
            for (int date = who.date() - 1; date >= who.date() - formula.averagingYears(); date--) {
                past *= wages.applyAsDouble(date)
                        / wages.applyAsDouble(date + 1)
                        / (1 + staff.promotion().at(date))
                        / (1 + staff.merit().rate().at(who));
                worker.history.add(0, worker.pay(past, wages.applyAsDouble(date)));
            }
            worker.accrued = worker.finalAverage(formula);
        }
        return worker;
    }

    Worker copy() {
        Worker copy = new Worker(rules);
        copy.who = who;
        copy.people = people;
        copy.salary = salary;
        copy.wages = wages;
        copy.service = service;
        copy.history.addAll(history);
        copy.accrued = accrued;
        copy.towardsMaximum = towardsMaximum;
        copy.revaluation = revaluation;
        return copy;
    }

    boolean hasAccount() {
        return rules.benefit() instanceof Benefit.CashBalance;
    }

    double pensionable() {
        return pay(salary, wages).pensionable();
    }

    private Pay pay(double earned, double index) {
        Group.Pensionable limits = rules.pensionable();
        double counted = Math.min(earned, limits.ceiling() * index);
        return new Pay(counted - limits.offsetShare() * Math.min(counted, limits.offset() * index), index);
    }

    /** The pension or the account so far. */
    double benefit() {
        if (rules.benefit() instanceof Benefit.Flat flat) {
            return revaluation
                    * Math.min(flat.amount() * Math.min(service, flat.maximumService()), flat.maximumPension());
        }
        return rules.benefit() instanceof Benefit.FinalAverage formula && rules.accrual() != Group.Accrual.FROZEN
                ? finalAverage(formula)
                : accrued;
    }

    private double finalAverage(Benefit.FinalAverage formula) {
        double share = formula.accrualRate() * Math.min(service, formula.maximumService());
        return history.subList(history.size() - formula.averagingYears(), history.size()).stream()
                .mapToDouble(pay -> Math.min(share * pay.pensionable(), formula.maximumPension() * pay.wages()))
                .average()
                .orElseThrow();
    }

    /** What the coming year adds to an account. */
    double credit() {
        return rules.accrual().continues()
                ? ((Benefit.CashBalance) rules.benefit()).credits().rate().at(who) * pensionable()
                : 0;
    }

    /** Works through a year and gets the raise at its end. Nobody leaves here. */
    void work(SlowYear year, boolean earns) {
        boolean accrues = earns && rules.accrual().continues();
        if (rules.benefit() instanceof Benefit.CashBalance formula) {
            accrued = accrued * (1 + year.interest(formula)) + (accrues ? credit() : 0);
        } else if (rules.benefit() instanceof Benefit.CareerAverage formula) {
            double room = Math.max(0, formula.maximumPension() - towardsMaximum) * wages;
            double earned =
                    accrues ? Math.min(room, formula.accrualRate().rate().at(who) * pensionable()) : 0;
            accrued = accrued * (1 + year.promised(formula.revaluation())) + earned;
            towardsMaximum += earned / wages;
        } else if (rules.benefit() instanceof Benefit.Flat formula) {
            revaluation *= 1 + year.promised(formula.revaluation());
        }
        history.add(pay(salary, wages));
        service += accrues ? 1 : 0;
        Assumptions.Staff staff = year.study().assumptions().staff();
        salary *= (1 + year.wages())
                * (1 + staff.promotion().at(year.date()))
                * (1 + staff.merit().rate().at(who));
        wages *= 1 + year.wages();
        who = new RatingFactors(who.group(), who.sex(), who.age() + 1, who.service() + 1, who.date() + 1);
    }
}
