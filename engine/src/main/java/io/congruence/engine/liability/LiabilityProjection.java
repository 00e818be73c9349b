package io.congruence.engine.liability;

import io.congruence.engine.Require;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A plan's members, projected once. Each batch of scenarios then costs the same however many members there are.
 * Safe to share between threads.
 */
public final class LiabilityProjection {
    private final Study study;
    private final int years;
    private final List<Prepared> cohorts = new ArrayList<>();

    /** A cohort with everything about it that no scenario changes. */
    static final class Prepared {
        final Cohort cohort;
        final double[] q;
        final double[] solvencyQ;
        final FundingFactors funding;

        Prepared(Study study, FundingBasis basis, Cohort cohort) {
            this.cohort = cohort;
            q = cohort.deathRates(study.assumptions().mortality(), study.firstYear());
            solvencyQ = cohort.deathRates(study.assumptions().solvency().mortality(), study.firstYear());
            funding = new FundingFactors(study, basis, cohort, q);
        }
    }

    public LiabilityProjection(Study study, List<Member> members) {
        this(study, study.assumptions().funding(), members, study.simulation().years());
    }

    LiabilityProjection(Study study, FundingBasis basis, List<Member> members, int years) {
        this.study = study;
        this.years = years;
        for (Cohort cohort : Population.project(study, members, years)) {
            cohorts.add(new Prepared(study, basis, cohort));
        }
    }

    public LiabilityStates value(Paths paths) {
        Require.that(paths.years() == years, "the scenarios cover " + paths.years() + " years, not " + years);
        LiabilityStates states = new BatchValuation(study, cohorts, paths).run();
        for (LiabilityStates.Series series : LiabilityStates.Series.values()) {
            String quantity = series.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            states.get(series).requireFinite(quantity, paths.firstScenario());
        }
        return states;
    }
}
