package io.congruence.studytests.slow;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Payment;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Everybody who is owed a pension. A married pensioner's year ends in one of four ways, by who survives it. */
final class Households {
    private static final int SINGLE = -1;
    private static final int NO_SELECTION = 99;

    /** Households that are alike. {@code heirs} draw the rest of a dead pensioner's guaranteed period. */
    private record Kind(
            Group rules,
            Status status,
            boolean heirs,
            Sex sex,
            int age,
            int spouseAge,
            double spouseShare,
            int guarantee,
            double arrears) {
        /** Without the rules, whose own hash takes long. */
        Key key() {
            return new Key(rules.name(), status, heirs, sex, age, spouseAge, spouseShare, guarantee, arrears);
        }
    }

    private record Key(
            String group,
            Status status,
            boolean heirs,
            Sex sex,
            int age,
            int spouseAge,
            double spouseShare,
            int guarantee,
            double arrears) {}

    /** The pension is that of all the people together. */
    private record Some(Kind kind, double people, double pension) {}

    /** An expected payment, at a fraction of the year. */
    record Instalment(Measure kind, double time, double amount, Indexation rule, double arrears) {}

    private final Study study;
    private final Map<Key, Some> all = new LinkedHashMap<>();

    Households(Study study) {
        this.study = study;
    }

    Households copy() {
        Households copy = new Households(study);
        copy.all.putAll(all);
        return copy;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    double count(Status status) {
        return all.values().stream()
                .filter(some -> some.kind().status() == status && !some.kind().heirs())
                .mapToDouble(Some::people)
                .sum();
    }

    void enrol(Group rules, Member member, Sex sex, double people) {
        RatingFactors who = new RatingFactors(rules.name(), sex, member.age(), 0, 0);
        double pension = people * member.pension();
        boolean waits = member.status() == Status.DEFERRED
                && member.age() < rules.retirement().age();
        double arrears =
                (waits ? rules.deferredIndexation() : rules.indexation()) instanceof Indexation.Conditional rule
                        ? rule.arrears()
                        : 0;
        int sinceRetirement = Math.max(0, member.age() - rules.retirement().age());
        int guarantee = member.details()
                .guaranteeYears()
                .orElse(Math.max(0, rules.survivors().guaranteeYears() - sinceRetirement));
        switch (member.status()) {
            case DEFERRED -> leave(rules, who, people, pension, arrears);
            case RETIRED ->
                marry(
                        single(rules, Status.RETIRED, sex, member.age(), guarantee, arrears),
                        who,
                        member.details(),
                        people,
                        pension);
            case DISABLED ->
                marry(
                        single(rules, Status.DISABLED, sex, member.age(), 0, arrears),
                        who,
                        member.details(),
                        people,
                        pension);
            default -> add(single(rules, member.status(), sex, member.age(), 0, arrears), people, pension);
        }
    }

    void leave(Group rules, RatingFactors who, double people, double pension, double arrears) {
        if (who.age() < rules.retirement().age()) {
            add(single(rules, Status.DEFERRED, who.sex(), who.age(), 0, arrears), people, pension);
        } else {
            start(rules, Status.RETIRED, who, people, pension, arrears);
        }
    }

    void start(Group rules, Status status, RatingFactors who, double people, double pension, double arrears) {
        int guarantee = status == Status.RETIRED ? rules.survivors().guaranteeYears() : 0;
        marry(
                single(rules, status, who.sex(), who.age(), guarantee, arrears),
                who,
                Member.Details.NONE,
                people,
                pension);
    }

    /** Takes the member as at the start of the year of death, and the pension that all would leave if all were married. */
    void widow(Group rules, RatingFactors who, double deaths, double pension, double arrears) {
        double married = study.assumptions().family().married().rate().at(who);
        add(
                single(rules, Status.SURVIVOR, who.sex().other(), usualSpouseAge(who) + 1, 0, arrears),
                married * deaths,
                married * pension);
    }

    void orphan(Group rules, RatingFactors who, double deaths, double pension, double arrears) {
        double children = study.assumptions().family().children().rate().at(who);
        int age =
                (int) Math.round(study.assumptions().family().childAge().rate().at(who));
        if (age < rules.survivors().orphanEndAge()) {
            add(single(rules, Status.ORPHAN, Sex.MALE, age, 0, arrears), children * deaths, children * pension);
        }
    }

    private void marry(Kind alone, RatingFactors who, Member.Details known, double people, double pension) {
        double share = known.survivorShare().orElse(alone.rules().survivors().spouse());
        double married = 0;
        if (share > 0) {
            married = known.spouseAge().isPresent()
                    ? 1
                    : study.assumptions().family().married().rate().at(who);
        }
        add(alone, (1 - married) * people, (1 - married) * pension);
        add(
                withSpouse(alone, known.spouseAge().orElse(usualSpouseAge(who)), share),
                married * people,
                married * pension);
    }

    private int usualSpouseAge(RatingFactors who) {
        int gap = study.assumptions().family().spouseAgeGap();
        return who.sex() == Sex.MALE ? who.age() - gap : who.age() + gap;
    }

    private static Kind single(Group rules, Status status, Sex sex, int age, int guarantee, double arrears) {
        return new Kind(rules, status, false, sex, age, SINGLE, 0, guarantee, arrears);
    }

    private static Kind withSpouse(Kind alone, int age, double share) {
        return new Kind(
                alone.rules(),
                alone.status(),
                false,
                alone.sex(),
                alone.age(),
                age,
                share,
                alone.guarantee(),
                alone.arrears());
    }

    private void add(Kind kind, double people, double pension) {
        if (people > 0) {
            all.merge(
                    kind.key(),
                    new Some(kind, people, pension),
                    (a, b) -> new Some(kind, a.people() + b.people(), a.pension() + b.pension()));
        }
    }

    private static RatingFactors who(Kind kind, SlowYear year) {
        return new RatingFactors(kind.rules().name(), kind.sex(), kind.age(), NO_SELECTION, year.date());
    }

    private static double death(Kind kind, SlowYear year) {
        return kind.heirs() || kind.status() == Status.ORPHAN ? 0 : year.death(kind.status(), who(kind, year));
    }

    /** Of members, and not of their spouses. */
    double deaths(SlowYear year) {
        return all.values().stream()
                .filter(some -> some.kind().status() != Status.SURVIVOR)
                .mapToDouble(some -> some.people() * death(some.kind(), year))
                .sum();
    }

    List<Instalment> instalments(SlowYear year) {
        int perYear = study.plan().payment() == Payment.MONTHLY ? 12 : 1;
        List<Instalment> paid = new ArrayList<>();
        for (Some some : all.values()) {
            Kind kind = some.kind();
            boolean guaranteed = kind.guarantee() > 0;
            if (kind.status() == Status.DEFERRED || (kind.status() == Status.SURVIVOR && guaranteed && !kind.heirs())) {
                continue;
            }
            Measure paidAs = switch (kind.status()) {
                case DISABLED -> Measure.DISABILITY_PENSIONS;
                case SURVIVOR -> Measure.SURVIVOR_PENSIONS;
                case ORPHAN -> Measure.ORPHAN_PENSIONS;
                default -> Measure.RETIREMENT_PENSIONS;
            };
            double q = guaranteed ? 0 : death(kind, year);
            double toSpouse = kind.spouseAge() == SINGLE
                    ? 0
                    : kind.spouseShare() * (1 - year.healthy(kind.sex().other(), kind.spouseAge()) / 2);
            for (int n = 0; n < perYear; n++) {
                double time = study.plan().payment() == Payment.MID_YEAR ? 0.5 : n / 12.0;
                double due = some.pension() / perYear;
                paid.add(new Instalment(
                        paidAs, time, due * (1 - q * time), kind.rules().indexation(), kind.arrears()));
                paid.add(new Instalment(
                        Measure.SURVIVOR_PENSIONS,
                        time,
                        due * q * time * toSpouse,
                        kind.rules().indexation(),
                        kind.arrears()));
            }
        }
        return paid;
    }

    /** As they are at the year's end. */
    Households after(SlowYear year) {
        Households next = new Households(study);
        all.values().forEach(some -> next.receive(some, year));
        return next;
    }

    private void receive(Some some, SlowYear year) {
        Kind kind = some.kind();
        Group rules = kind.rules();
        Indexation rule = kind.status() == Status.DEFERRED ? rules.deferredIndexation() : rules.indexation();
        double pension = some.pension() * (1 + year.increase(rule, kind.arrears()));
        double arrears = year.arrearsAfter(rule, kind.arrears());
        double q = death(kind, year);
        int guarantee = Math.max(0, kind.guarantee() - 1);
        Kind heirs = new Kind(rules, Status.SURVIVOR, true, Sex.MALE, 0, SINGLE, 0, guarantee, arrears);
        Kind older = single(rules, kind.status(), kind.sex(), kind.age() + 1, guarantee, arrears);
        RatingFactors who = who(kind, year);
        if (kind.heirs()) {
            add(heirs, guarantee > 0 ? some.people() : 0, pension);
        } else if (kind.status() == Status.ORPHAN) {
            add(older, older.age() < rules.survivors().orphanEndAge() ? some.people() : 0, pension);
        } else if (kind.status() == Status.SURVIVOR) {
            add(older, (1 - q) * some.people(), (1 - q) * pension);
        } else if (kind.status() == Status.DEFERRED) {
            leave(rules, who.withAge(older.age()), (1 - q) * some.people(), (1 - q) * pension, arrears);
            if (rules.survivors().spouseOfDeferred() > 0) {
                widow(
                        rules,
                        who,
                        q * some.people(),
                        q * pension * rules.survivors().spouseOfDeferred(),
                        arrears);
            }
        } else {
            double spouseLives =
                    kind.spouseAge() == SINGLE ? 0 : 1 - year.healthy(kind.sex().other(), kind.spouseAge());
            add(
                    withSpouse(older, kind.spouseAge() + 1, kind.spouseShare()),
                    (1 - q) * spouseLives * some.people(),
                    (1 - q) * spouseLives * pension);
            add(older, (1 - q) * (1 - spouseLives) * some.people(), (1 - q) * (1 - spouseLives) * pension);
            add(
                    single(rules, Status.SURVIVOR, kind.sex().other(), kind.spouseAge() + 1, guarantee, arrears),
                    q * spouseLives * some.people(),
                    q * spouseLives * pension * kind.spouseShare());
            add(heirs, guarantee > 0 ? q * some.people() : 0, q * pension);
            if (rules.survivors().orphan() > 0) {
                orphan(
                        rules,
                        who,
                        q * some.people(),
                        q * pension * rules.survivors().orphan(),
                        arrears);
            }
        }
    }
}
