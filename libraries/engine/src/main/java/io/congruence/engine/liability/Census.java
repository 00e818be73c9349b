package io.congruence.engine.liability;

import io.congruence.engine.Require;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Rate;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The members on the valuation date, summed into careers and lives. This is the only pass over them. */
final class Census {
    final Map<Who, Career> careers = new LinkedHashMap<>();
    /** Each life's head count and yearly pensions. */
    final Map<Life, Move> pensions = new LinkedHashMap<>();

    private final Study study;
    private final Bases bases;
    private final int lastDate;
    private final int serviceHorizon;

    Census(Study study, List<Member> members, int lastDate, Bases bases) {
        this.study = study;
        this.bases = bases;
        this.lastDate = lastDate;
        serviceHorizon = serviceHorizon(study);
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

    /** Members whose service is past every select period and vesting step can share a career. */
    private static int serviceHorizon(Study study) {
        Assumptions.Decrements exits = study.assumptions().decrements();
        List<NamedRate> rates = new ArrayList<>(List.of(
                exits.disability(),
                exits.resignation(),
                exits.retirement(),
                exits.lumpSumShare(),
                study.assumptions().staff().merit()));
        exits.death().ifPresent(rates::add);
        for (Group group : study.plan().groups()) {
            rates.addAll(List.of(
                    group.vesting(),
                    group.memberContribution(),
                    group.retirement().earlyReduction(),
                    group.retirement().commutation()));
            if (group.benefit() instanceof Benefit.CashBalance account) {
                rates.addAll(List.of(account.credits(), account.conversion()));
            } else if (group.benefit() instanceof Benefit.CareerAverage average) {
                rates.add(average.accrualRate());
            }
        }
        return Rate.longestHorizon(rates.stream().map(NamedRate::rate).toList());
    }

    private void enrol(Member member, int group, Sex sex, double count) {
        Group rules = study.plan().groups().get(group);
        Who who = new Who(rules.name(), sex, member.age(), Math.min(serviceHorizon, (int) member.service()), 0);
        if (member.status() == Status.ACTIVE) {
            OptionalDouble opening = rules.benefit() instanceof Benefit.CashBalance
                    ? member.details().account()
                    : member.details().accruedPension();
            careers.computeIfAbsent(who, first -> new Career(study, group, first, lastDate, bases.lookup))
                    .enrol(count, member.service(), member.salary(), opening.orElse(0));
            return;
        }
        List<Move> moves = new ArrayList<>(2);
        double amount = count * member.pension();
        switch (member.status()) {
            case DEFERRED -> bases.families.leave(moves, group, who, count, amount);
            case RETIRED ->
                bases.families.inPayment(
                        moves,
                        Life.single(group, Life.Phase.RETIRED, sex, who.age(), guaranteeLeft(member, rules)),
                        who,
                        member.details(),
                        count,
                        amount);
            case DISABLED ->
                bases.families.inPayment(
                        moves,
                        Life.single(group, Life.Phase.DISABLED, sex, who.age(), 0),
                        who,
                        member.details(),
                        count,
                        amount);
            case SURVIVOR -> Move.add(moves, Life.single(group, Life.Phase.SURVIVOR, sex, who.age(), 0), count, amount);
            default -> Move.add(moves, Life.single(group, Life.Phase.ORPHAN, Sex.UNKNOWN, who.age(), 0), count, amount);
        }
        moves.forEach(move -> pensions.merge(
                move.to(),
                move,
                (sum, more) -> new Move(sum.to(), sum.people() + more.people(), sum.amount() + more.amount())));
    }

    /** Where the file does not say, the pensioner is taken to have retired at the normal age, or just now if younger. */
    private static int guaranteeLeft(Member member, Group rules) {
        int elapsed = Math.max(0, member.age() - rules.retirement().age());
        return member.details()
                .guaranteeYears()
                .orElse(Math.max(0, rules.survivors().guaranteeYears() - elapsed));
    }
}
