package io.congruence.studytests.slow;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** Follows each member through one scenario, a year at a time. One serves every strategy unless benefits feed back. */
public final class SlowPlan {
    private final Study study;
    private final SlowMarket market;
    private final Membership members;

    /** By date, then by {@link Series}, {@link LiabilityFigure} or {@link Measure}. What does not apply has no entry. */
    private final List<Map<Enum<?>, Double>> states = new ArrayList<>();

    /** By date: the pensions paid in the year that ends on it, each weighted by the part of that year still to come. */
    private final List<Double> paidEarly = new ArrayList<>(List.of(0.0));

    /** By group: of a flat amount, since the valuation date. */
    private final Map<String, Double> revaluations = new HashMap<>();

    private double posts;

    public SlowPlan(Study study, List<Member> file, SlowMarket market) {
        this.study = study;
        this.market = market;
        members = new Membership(study, List.of(), new Households(study));
        file.forEach(member -> enrol(member, 0));
        posts = total(worker -> 1);
        states.add(value(0));
    }

    public double at(Enum<?> what, int year) {
        return states.get(year).getOrDefault(what, 0.0);
    }

    Map<Enum<?>, Double> state(int year) {
        return states.get(year);
    }

    double paidEarly(int year) {
        return paidEarly.get(year);
    }

    private void enrol(Member member, int date) {
        Group rules =
                study.plan().groups().get(study.plan().placeOf(member.details().group()));
        double men = switch (member.sex()) {
            case MALE -> 1;
            case FEMALE -> 0;
            case UNKNOWN -> study.assumptions().shareOfMen();
        };
        for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
            double share = sex == Sex.MALE ? men : 1 - men;
            if (share > 0 && member.status() == Status.ACTIVE) {
                RatingFactors who = new RatingFactors(rules.name(), sex, member.age(), (int) member.service(), date);
                Worker worker =
                        Worker.of(study, member, who, this::wages, revaluations.getOrDefault(rules.name(), 1.0));
                worker.people *= share;
                members.workers.add(worker);
            } else if (share > 0) {
                members.households.enrol(rules, member, sex, share * member.count());
            }
        }
    }

    private double wages(int date) {
        return date >= 0
                ? market.wages(date)
                : Math.pow(1 + study.assumptions().funding().salaryGrowth().at(0), date);
    }

    /** Moves on to the end of a year, unless another strategy already has. */
    void reach(int t, double fundingRatio) {
        if (t < states.size()) {
            return;
        }
        SlowYear year = new SlowYear(
                study,
                t - 1,
                study.assumptions().mortality(),
                1 + study.assumptions().longevity().shock(),
                market.inflation(t),
                wages(t) / wages(t - 1) - 1,
                OptionalDouble.of(fundingRatio));
        Map<Enum<?>, Double> state = new HashMap<>();
        double pensions = pay(year, state);
        double accounts = total(worker -> worker.hasAccount() ? worker.benefit() : 0);
        double credited = total(worker -> worker.rules.benefit() instanceof Benefit.CashBalance formula
                ? worker.benefit() * year.interest(formula)
                : 0);
        if (accounts > 0) {
            state.put(Measure.CREDITED_INTEREST, credited / accounts);
        }
        state.put(LiabilityFigure.LIABILITY_RETURN, returnOfOldPromises(year, accounts + credited));
        for (Group rules : study.plan().groups()) {
            if (rules.benefit() instanceof Benefit.Flat flat) {
                revaluations.merge(rules.name(), 1 + year.promised(flat.revaluation()), (a, b) -> a * b);
            }
        }
        members.pass(year, Membership.Gives.COVER_AND_ACCRUAL);
        state.put(Measure.LUMP_SUMS, members.lumpSums);
        state.put(LiabilityFigure.BENEFITS, pensions + members.lumpSums);
        state.put(Series.DEATHS, members.deaths);
        state.put(Series.DEPARTURES, members.departures);
        hire(t, state);
        state.putAll(value(t));
        states.add(state);
    }

    private double pay(SlowYear year, Map<Enum<?>, Double> state) {
        List<Households.Instalment> paid = members.households.instalments(year);
        paid.forEach(one -> state.merge(one.kind(), one.amount(), Double::sum));
        double pensions = sum(paid, one -> 1);
        paidEarly.add(pensions * restOfYear());
        if (pensions > 0) {
            state.put(
                    Measure.INDEXATION_GRANTED, sum(paid, one -> year.increase(one.rule(), one.arrears())) / pensions);
        }
        if (paid.stream().anyMatch(one -> one.amount() > 0 && one.rule() instanceof Indexation.Conditional)) {
            state.put(
                    Measure.INDEXATION_ARREARS,
                    sum(paid, one -> year.arrearsAfter(one.rule(), one.arrears())) / pensions);
        }
        return pensions;
    }

    private double restOfYear() {
        return switch (study.plan().payment()) {
            case YEARLY -> 1;
            case MONTHLY -> 13 / 24.0;
            case MID_YEAR -> 0.5;
        };
    }

    private double returnOfOldPromises(SlowYear year, double grownAccounts) {
        Membership old = members.woundUp();
        double paid = sum(old.households.instalments(year), one -> 1);
        old.pass(year, Membership.Gives.NOTHING);
        double closing =
                new SlowBases(study, market, year.date() + 1).solvency(old).amount() + grownAccounts;
        double opening = at(LiabilityFigure.SOLVENCY_LIABILITY, year.date());
        return (closing + paid - opening) / (opening - paid * restOfYear());
    }

    private void hire(int t, Map<Enum<?>, Double> state) {
        posts *= 1 + study.assumptions().staff().growth().at(t - 1);
        double vacancies = posts - total(worker -> 1);
        for (Assumptions.Entrant entrant : study.assumptions().staff().entrants()) {
            if (vacancies > 0) {
                double hired = vacancies * entrant.share();
                double account = entrant.account() * wages(t - 1);
                enrol(
                        new Member(
                                "",
                                Status.ACTIVE,
                                entrant.sex(),
                                entrant.age(),
                                0,
                                entrant.salary() * wages(t),
                                0,
                                hired,
                                new Member.Details(
                                        entrant.group(),
                                        OptionalDouble.empty(),
                                        OptionalDouble.of(account),
                                        OptionalInt.empty(),
                                        OptionalDouble.empty(),
                                        OptionalInt.empty())),
                        t);
                state.merge(Series.ENTRANTS, hired, Double::sum);
                state.merge(
                        Series.TRANSFERS_IN,
                        hired
                                * account
                                / Math.sqrt(1
                                        + study.assumptions()
                                                .funding()
                                                .interest()
                                                .at(t - 1)),
                        Double::sum);
            }
        }
    }

    private Map<Enum<?>, Double> value(int t) {
        SlowBases bases = new SlowBases(study, market, t);
        SlowBases.Value funding = bases.funding(members);
        SlowBases.Value solvency =
                bases.solvency(members).plus(total(worker -> worker.hasAccount() ? worker.benefit() : 0), 0);
        Map<Enum<?>, Double> state = new HashMap<>();
        state.put(LiabilityFigure.FUNDING_LIABILITY, funding.amount());
        state.put(LiabilityFigure.FUNDING_DURATION, funding.duration());
        state.put(LiabilityFigure.SOLVENCY_LIABILITY, solvency.amount());
        state.put(LiabilityFigure.SOLVENCY_DURATION, solvency.duration());
        state.put(Series.SERVICE_COST, bases.serviceCost(members));
        state.put(
                Series.SOLVENCY_RATE,
                bases.solvencyYield(study.assumptions().solvency().tenor()));
        state.put(Series.SALARIES, total(worker -> worker.salary));
        state.put(Series.PAYROLL, total(Worker::pensionable));
        state.put(
                Series.MEMBER_CONTRIBUTIONS,
                total(worker -> worker.pensionable()
                        * worker.rules.memberContribution().rate().at(worker.who)));
        state.put(Series.ACTIVES, total(worker -> 1));
        state.put(Series.DEFERRED_MEMBERS, members.households.count(Status.DEFERRED));
        state.put(Series.PENSIONERS, members.households.count(Status.RETIRED));
        state.put(Series.DISABLED_MEMBERS, members.households.count(Status.DISABLED));
        state.put(Series.SURVIVORS, members.households.count(Status.SURVIVOR));
        state.put(Series.ORPHANS, members.households.count(Status.ORPHAN));
        state.put(
                Series.MORTALITY_MULTIPLIER, 1 + study.assumptions().longevity().shock());
        state.put(Series.PRICE_INDEX, market.paths().prices().year(t)[market.scenario()]);
        state.put(Series.WAGE_INDEX, wages(t));
        state.put(Series.DISCOUNT_FACTOR, market.cashDiscount(t));
        return state;
    }

    private double total(ToDoubleFunction<Worker> each) {
        return members.workers.stream()
                .mapToDouble(worker -> worker.people * each.applyAsDouble(worker))
                .sum();
    }

    private static double sum(List<Households.Instalment> paid, ToDoubleFunction<Households.Instalment> weight) {
        return paid.stream()
                .mapToDouble(one -> one.amount() * weight.applyAsDouble(one))
                .sum();
    }
}
