package io.congruence.studytests.slow;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.List;

/** All of a plan's people on one date. Passing a year splits the actives at each event. */
final class Membership {
    /** What a year of work gives beyond the benefit already accrued. */
    enum Gives {
        NOTHING,
        COVER,
        COVER_AND_ACCRUAL
    }

    final List<Worker> workers = new ArrayList<>();
    Households households;

    /** Of the last year passed. Lump sums are in the money of its middle. */
    double lumpSums;

    double deaths;
    double departures;

    private final Study study;

    Membership(Study study, List<Worker> workers, Households households) {
        this.study = study;
        workers.forEach(worker -> this.workers.add(worker.copy()));
        this.households = households.copy();
    }

    boolean isEmpty() {
        return workers.isEmpty() && households.isEmpty();
    }

    /** The pensions that are owed if the plan ends today. Accounts are paid out, and so are not among them. */
    Membership woundUp() {
        Membership ended = new Membership(study, List.of(), households);
        workers.stream()
                .filter(worker -> !worker.hasAccount())
                .forEach(worker -> ended.households.leave(
                        worker.rules, worker.who, worker.people, worker.people * worker.benefit(), 0));
        return ended;
    }

    void pass(SlowYear year, Gives gives) {
        deaths = households.deaths(year);
        departures = 0;
        lumpSums = 0;
        households = households.after(year);
        workers.forEach(worker -> pass(worker, year, gives));
        workers.removeIf(worker -> worker.people <= 0);
        lumpSums /= Math.sqrt(1 + study.assumptions().funding().interest().at(year.date()));
    }

    private void pass(Worker worker, SlowYear year, Gives gives) {
        Assumptions.Decrements rates = study.assumptions().decrements();
        Group rules = worker.rules;
        RatingFactors who = worker.who;
        RatingFactors reached = new RatingFactors(who.group(), who.sex(), who.age() + 1, who.service() + 1, who.date());
        double covered = gives == Gives.NOTHING ? 0 : worker.pensionable();
        worker.work(year, gives == Gives.COVER_AND_ACCRUAL);

        double die = worker.people * year.death(Status.ACTIVE, who);
        double disabled = rules.disability().isPresent()
                ? worker.people * rates.disability().rate().at(who)
                : 0;
        double resign = reached.age() < rules.retirement().age()
                ? worker.people * rates.resignation().rate().at(who)
                : 0;
        if (rates.resignationIsAllCauses()) {
            resign -= Math.min(resign, die + disabled);
        }
        double remain = worker.people - die - disabled - resign;
        double retire = reached.age() >= rules.retirement().latest() ? remain : 0;
        if (reached.age() >= rules.retirement().earliest()
                && reached.age() < rules.retirement().latest()) {
            retire = remain * rates.retirement().rate().at(reached);
        }
        worker.people = remain - retire;

        double accruedPension = rules.benefit() instanceof Benefit.CashBalance formula
                ? worker.benefit()
                        * formula.conversion()
                                .rate()
                                .at(reached.withAge(rules.retirement().age()))
                : worker.benefit();
        Group.DeathInService cover = rules.deathInService();
        double base = cover.of() == Group.Base.SALARY ? covered : accruedPension;
        deaths += die;
        lumpSums += die * (cover.lumpSum() * covered + cover.refund() * worker.benefit());
        if (cover.spouse() > 0) {
            households.widow(rules, who, die, die * cover.spouse() * base, 0);
        }
        if (cover.orphan() > 0) {
            households.orphan(rules, who, die, die * cover.orphan() * base, 0);
        }
        rules.disability()
                .ifPresent(pension -> households.start(
                        rules,
                        Status.DISABLED,
                        reached,
                        disabled,
                        disabled * pension.share() * (pension.of() == Group.Base.SALARY ? covered : accruedPension),
                        0));
        resign(worker, reached, resign);
        if (retire > 0) {
            retire(worker, reached, retire);
        }
    }

    private void resign(Worker worker, RatingFactors reached, double people) {
        double vested = worker.rules.vesting().rate().at(reached);
        if (worker.hasAccount() || vested == 0) {
            lumpSums += people * vested * worker.benefit();
            departures += people;
        } else {
            households.leave(worker.rules, reached, people, people * vested * worker.benefit(), 0);
        }
    }

    private void retire(Worker worker, RatingFactors reached, double people) {
        Group.Retirement terms = worker.rules.retirement();
        double inCash =
                people * study.assumptions().decrements().lumpSumShare().rate().at(reached);
        double pension;
        if (worker.rules.benefit() instanceof Benefit.CashBalance formula) {
            pension = worker.benefit() * formula.conversion().rate().at(reached);
            lumpSums += inCash * worker.benefit();
        } else {
            pension = worker.benefit()
                    * (1
                            - Math.max(0, terms.age() - reached.age())
                                    * terms.earlyReduction().rate().at(reached));
            lumpSums +=
                    inCash > 0 ? inCash * pension * terms.commutation().rate().at(reached) : 0;
        }
        departures += inCash;
        households.start(worker.rules, Status.RETIRED, reached, people - inCash, (people - inCash) * pension, 0);
    }
}
