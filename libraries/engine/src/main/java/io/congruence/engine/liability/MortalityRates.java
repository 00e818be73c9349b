package io.congruence.engine.liability;

import io.congruence.engine.mortality.AdjustedRates;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Study;
import java.util.Optional;

/**
 * The probability q of dying within a year, for actives, deferred members, pensioners, disabled members and survivors,
 * on one set of tables and with one factor on every rate.
 */
final class MortalityRates {
    /** A deferred member is past any select period. */
    private static final int ULTIMATE_SERVICE = 200;

    private final Study study;
    private final Mortality healthy;
    private final double multiplier;
    private final RateLookup lookup;

    MortalityRates(Study study, Mortality healthy, double multiplier, RateLookup lookup) {
        this.study = study;
        this.healthy = healthy;
        this.multiplier = multiplier;
        this.lookup = lookup;
    }

    double active(RatingFactors factors) {
        return study.assumptions()
                .decrements()
                .death()
                .map(rate -> AdjustedRates.multiply(lookup.of(rate, factors), multiplier))
                .orElseGet(() -> retired(factors));
    }

    double deferred(RatingFactors factors) {
        return active(
                new RatingFactors(factors.group(), factors.sex(), factors.age(), ULTIMATE_SERVICE, factors.date()));
    }

    double retired(RatingFactors factors) {
        boolean common = healthy.equals(study.assumptions().mortality());
        return read(healthy, common ? "assumptions.mortality" : "assumptions.solvency.mortality", factors);
    }

    double disabled(RatingFactors factors) {
        return own(study.assumptions().disabledMortality(), "assumptions.disabledMortality", factors);
    }

    double survivor(RatingFactors factors) {
        return own(study.assumptions().survivorMortality(), "assumptions.survivorMortality", factors);
    }

    private double own(Optional<Mortality> table, String key, RatingFactors factors) {
        return table.isPresent() ? read(table.get(), key, factors) : retired(factors);
    }

    private double read(Mortality table, String key, RatingFactors factors) {
        DeathRates rates = table.of(factors.sex());
        if (factors.age() < rates.firstAge()) {
            lookup.fault(
                    key,
                    "the table starts at age " + rates.firstAge() + ", and a member or spouse needs a rate",
                    factors);
            return 1;
        }
        return AdjustedRates.multiply(rates.q(factors.age(), study.firstYear() + factors.date()), multiplier);
    }
}
