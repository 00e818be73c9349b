package io.congruence.engine.liability;

import io.congruence.engine.mortality.AdjustedRates;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.Optional;

/** The chance of dying in a year, for each population, on one set of tables. */
final class Deaths {
    /** A deferred member is past any select period. */
    private static final int LONG_AGO = 200;

    private final Study study;
    private final Mortality healthy;
    private final double multiplier;
    private final Lookup lookup;

    Deaths(Study study, Mortality healthy, double multiplier, Lookup lookup) {
        this.study = study;
        this.healthy = healthy;
        this.multiplier = multiplier;
        this.lookup = lookup;
    }

    double active(Who who) {
        return study.assumptions()
                .decrements()
                .death()
                .map(rate -> AdjustedRates.multiply(lookup.of(rate, who), multiplier))
                .orElseGet(() -> retired(who));
    }

    double deferred(Who who) {
        return active(new Who(who.group(), who.sex(), who.age(), LONG_AGO, who.date()));
    }

    double retired(Who who) {
        boolean common = healthy.equals(study.assumptions().mortality());
        return read(healthy, common ? "assumptions.mortality" : "assumptions.solvency.mortality", who);
    }

    double disabled(Who who) {
        return own(study.assumptions().disabledMortality(), "assumptions.disabledMortality", who);
    }

    double survivor(Who who) {
        return own(study.assumptions().survivorMortality(), "assumptions.survivorMortality", who);
    }

    private double own(Optional<Mortality> table, String key, Who who) {
        return table.isPresent() ? read(table.get(), key, who) : retired(who);
    }

    private double read(Mortality table, String key, Who who) {
        DeathRates rates = table.of(who.sex());
        if (who.age() < rates.firstAge()) {
            lookup.fault(
                    key, "the table starts at age " + rates.firstAge() + ", and a member or spouse needs a rate", who);
            return 1;
        }
        return AdjustedRates.multiply(rates.q(who.age(), study.firstYear() + who.date()), multiplier);
    }
}
