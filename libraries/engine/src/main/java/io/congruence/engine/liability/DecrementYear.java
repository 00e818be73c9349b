package io.congruence.engine.liability;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One year of a cohort's multiple-decrement table, and the benefits that each decrement gives. Everyone works the whole
 * year and leaves at its end. Of those in service at its start,
 *
 * <pre>retirement = (1 - death - disability - resignation) x the retirement rate at the age reached</pre>
 *
 * and the rest stay. The three other rates are dependent probabilities, so they add.
 */
final class DecrementYear {
    /** What leavers get for each 1 of some base: cash, in year-end money, and pensions. */
    static final class Entitlement {
        final List<Transition> pensions = new ArrayList<>();
        double lumpSum;
    }

    /** For an accrued pension, or an account, of 1. */
    final Entitlement onAccrued = new Entitlement();
    /** For a pensionable salary of 1. */
    final Entitlement onSalary = new Entitlement();

    final double death;
    final double disability;
    final double resignation;
    final double retirement;
    final double stay;
    /** Those who leave the plan alive, with cash or with nothing. */
    double departures;

    private final ActiveCohort cohort;
    private final ValuationBases bases;

    DecrementYear(Study study, ActiveCohort cohort, int date, MortalityRates deaths, ValuationBases bases) {
        this.cohort = cohort;
        this.bases = bases;
        Assumptions.Decrements rates = study.assumptions().decrements();
        Group.Retirement ages = cohort.rules.retirement();
        RateLookup lookup = bases.lookup;
        RatingFactors factors = cohort.factors(date);
        RatingFactors reached = factors.atYearEnd();
        death = deaths.active(factors);
        disability = death < 1 && cohort.rules.disability().isPresent() ? lookup.of(rates.disability(), factors) : 0;
        double leaving = death < 1 && reached.age() < ages.age() ? lookup.of(rates.resignation(), factors) : 0;
        resignation = rates.resignationIsAllCauses() ? Math.max(0, leaving - death - disability) : leaving;
        double sum = death + disability + resignation;
        if (sum > 1) {
            lookup.fault(
                    (resignation > disability ? rates.resignation() : rates.disability()).key(),
                    "death, disability and resignation sum to more than 1 (" + RateLookup.rounded(sum) + ")",
                    factors);
        }
        double remain = Math.max(0, 1 - sum);
        if (reached.age() >= ages.latest()) {
            retirement = remain;
        } else {
            retirement = reached.age() >= ages.earliest() ? remain * lookup.of(rates.retirement(), reached) : 0;
        }
        stay = remain - retirement;
        die(factors);
        cohort.rules
                .disability()
                .filter(cover -> disability > 0)
                .ifPresent(cover -> bases.dependants.startPension(
                        entitlement(cover.of()).pensions,
                        cohort.group,
                        Beneficiary.Phase.DISABLED,
                        reached,
                        disability,
                        disability * cover.share() * pensionFor(cover.of(), factors)));
        if (resignation > 0) {
            resign(reached);
        }
        if (retirement > 0) {
            retire(reached, lookup.of(rates.lumpSumShare(), reached));
        }
    }

    private void die(RatingFactors factors) {
        Group.DeathInService cover = cohort.rules.deathInService();
        if (cover.spouse() + cover.orphan() > 0) {
            double pension = pensionFor(cover.of(), factors);
            bases.dependants.addSpousePension(
                    entitlement(cover.of()).pensions, cohort.group, factors, death, cover.spouse() * pension);
            bases.dependants.addOrphanPensions(
                    entitlement(cover.of()).pensions, cohort.group, factors, death, cover.orphan() * pension);
        }
        onSalary.lumpSum += death * cover.lumpSum();
        onAccrued.lumpSum += death * cover.refund();
    }

    private void resign(RatingFactors reached) {
        double vested = bases.lookup.of(cohort.rules.vesting(), reached);
        if (vested == 0 || cohort.rules.benefit().account().isPresent()) {
            onAccrued.lumpSum += resignation * vested;
            departures += resignation;
        } else {
            bases.dependants.addLeaverPension(
                    onAccrued.pensions, cohort.group, reached, resignation, resignation * vested);
        }
    }

    private void retire(RatingFactors reached, double inCash) {
        Group.Retirement rules = cohort.rules.retirement();
        double pension;
        double cash = 1;
        Optional<Benefit.CashBalance> account = cohort.rules.benefit().account();
        if (account.isPresent()) {
            pension = bases.lookup.of(account.get().conversion(), reached);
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
        bases.dependants.startPension(
                onAccrued.pensions, cohort.group, Beneficiary.Phase.RETIRED, reached, pensioners, pensioners * pension);
        onAccrued.lumpSum += retirement * inCash * cash;
        departures += retirement * inCash;
    }

    private Entitlement entitlement(Group.Base base) {
        return base == Group.Base.SALARY ? onSalary : onAccrued;
    }

    /** An account's accrued pension is what it would buy at the normal age. */
    private double pensionFor(Group.Base base, RatingFactors factors) {
        Optional<Benefit.CashBalance> account = cohort.rules.benefit().account();
        return base == Group.Base.ACCRUED_PENSION && account.isPresent()
                ? bases.lookup.of(
                        account.get().conversion(),
                        factors.atYearEnd().withAge(cohort.rules.retirement().age()))
                : 1;
    }
}
