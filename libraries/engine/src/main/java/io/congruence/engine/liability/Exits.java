package io.congruence.engine.liability;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.ArrayList;
import java.util.List;

/** How one year of a career ends. Everyone works the whole of it. Shares are of those at work at its start. */
final class Exits {
    /** What leavers get for each 1 of some base: cash, in year-end money, and pensions. */
    static final class Award {
        final List<Move> pensions = new ArrayList<>();
        double lumpSum;
    }

    /** For an accrued pension, or an account, of 1. */
    final Award onAccrued = new Award();
    /** For a pensionable salary of 1. */
    final Award onSalary = new Award();

    final double death;
    final double disability;
    final double resignation;
    final double retirement;
    final double stay;
    /** Those who leave the plan alive, with cash or with nothing. */
    double departures;

    private final Career career;
    private final Bases bases;

    Exits(Study study, Career career, int date, Deaths deaths, Bases bases) {
        this.career = career;
        this.bases = bases;
        Assumptions.Decrements rates = study.assumptions().decrements();
        Group.Retirement ages = career.rules.retirement();
        Lookup lookup = bases.lookup;
        Who who = career.who(date);
        Who reached = who.atYearEnd();
        death = deaths.active(who);
        disability = death < 1 && career.rules.disability().isPresent() ? lookup.of(rates.disability(), who) : 0;
        double leaving = death < 1 && reached.age() < ages.age() ? lookup.of(rates.resignation(), who) : 0;
        resignation = rates.resignationIsAllCauses() ? Math.max(0, leaving - death - disability) : leaving;
        double sum = death + disability + resignation;
        if (sum > 1) {
            lookup.fault(
                    (resignation > disability ? rates.resignation() : rates.disability()).key(),
                    "death, disability and resignation sum to more than 1 (" + Lookup.rounded(sum) + ")",
                    who);
        }
        double remain = Math.max(0, 1 - sum);
        if (reached.age() >= ages.latest()) {
            retirement = remain;
        } else {
            retirement = reached.age() >= ages.earliest() ? remain * lookup.of(rates.retirement(), reached) : 0;
        }
        stay = remain - retirement;
        die(who);
        career.rules
                .disability()
                .filter(cover -> disability > 0)
                .ifPresent(cover -> bases.families.start(
                        award(cover.of()).pensions,
                        career.group,
                        Life.Phase.DISABLED,
                        reached,
                        disability,
                        disability * cover.share() * pensionFor(cover.of(), who)));
        if (resignation > 0) {
            resign(reached);
        }
        if (retirement > 0) {
            retire(reached, lookup.of(rates.lumpSumShare(), reached));
        }
    }

    private void die(Who who) {
        Group.DeathInService cover = career.rules.deathInService();
        if (cover.spouse() + cover.orphan() > 0) {
            double pension = pensionFor(cover.of(), who);
            bases.families.widow(award(cover.of()).pensions, career.group, who, death, cover.spouse() * pension);
            bases.families.orphan(award(cover.of()).pensions, career.group, who, death, cover.orphan() * pension);
        }
        onSalary.lumpSum += death * cover.lumpSum();
        onAccrued.lumpSum += death * cover.refund();
    }

    private void resign(Who reached) {
        double vested = bases.lookup.of(career.rules.vesting(), reached);
        if (vested == 0 || career.rules.benefit() instanceof Benefit.CashBalance) {
            onAccrued.lumpSum += resignation * vested;
            departures += resignation;
        } else {
            bases.families.leave(onAccrued.pensions, career.group, reached, resignation, resignation * vested);
        }
    }

    private void retire(Who reached, double inCash) {
        Group.Retirement rules = career.rules.retirement();
        double pension;
        double cash = 1;
        if (career.rules.benefit() instanceof Benefit.CashBalance account) {
            pension = bases.lookup.of(account.conversion(), reached);
        } else {
            int early = rules.age() - reached.age();
            pension = early > 0 ? 1 - early * bases.lookup.of(rules.earlyReduction(), reached) : 1;
            if (pension < 0) {
                bases.lookup.fault(
                        rules.earlyReduction().key(), "the reduction is more than the whole pension", reached);
            }
            cash = inCash > 0 ? pension * bases.lookup.of(rules.commutation(), reached) : 0;
        }
        double pensioners = retirement * (1 - inCash);
        bases.families.start(
                onAccrued.pensions, career.group, Life.Phase.RETIRED, reached, pensioners, pensioners * pension);
        onAccrued.lumpSum += retirement * inCash * cash;
        departures += retirement * inCash;
    }

    private Award award(Group.Base base) {
        return base == Group.Base.SALARY ? onSalary : onAccrued;
    }

    /** An account's accrued pension is what it would buy at the normal age. */
    private double pensionFor(Group.Base base, Who who) {
        return base == Group.Base.ACCRUED_PENSION && career.rules.benefit() instanceof Benefit.CashBalance account
                ? bases.lookup.of(
                        account.conversion(),
                        who.atYearEnd().aged(career.rules.retirement().age()))
                : 1;
    }
}
