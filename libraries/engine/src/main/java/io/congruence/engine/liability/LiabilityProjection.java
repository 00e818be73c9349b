package io.congruence.engine.liability;

import io.congruence.engine.Require;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A plan's members, projected once. Each batch of scenarios then costs the same however many members there are.
 * Safe to share between threads.
 */
public final class LiabilityProjection {
    private final Study study;
    private final int years;
    private final ValuationBases bases;
    private final Map<Beneficiary, Transition> opening;
    /** One, or one for each of {@link LongevityInterpolation#LEVELS}. */
    private final List<Demography> demographies = new ArrayList<>();

    /** Throws {@link UnfitAssumptions} if a rate is missing or impossible for somebody. */
    public LiabilityProjection(Study study, List<Member> members) {
        this(study, members, study.simulation().years());
    }

    LiabilityProjection(Study study, List<Member> members, int years) {
        this.study = study;
        this.years = years;
        bases = new ValuationBases(study);
        Census census = new Census(study, members, years, bases);
        opening = census.pensions;
        Assumptions.Longevity longevity = study.assumptions().longevity();
        for (double z : years > 0 && isDrawn(study) ? LongevityInterpolation.LEVELS : List.of(0.0)) {
            demographies.add(new Demography(study, census, years, bases, longevity.multiplier(z)));
        }
        bases.lookup.close();
    }

    /** Whether each scenario has its own mortality. */
    public static boolean isDrawn(Study study) {
        return study.assumptions().longevity().volatility() > 0
                && study.simulation().mode() != Simulation.Mode.DETERMINISTIC;
    }

    public LiabilityStates value(Paths paths) {
        Require.that(paths.years() == years, "the scenarios cover " + paths.years() + " years, not " + years);
        List<LiabilityStates> levels = demographies.stream()
                .map(demography -> new BatchValuation(study, bases, opening, demography, paths).run())
                .toList();
        LiabilityStates states = levels.size() == 1
                ? levels.get(0)
                : LongevityInterpolation.of(
                        levels,
                        IntStream.range(0, paths.scenarios())
                                .mapToDouble(s ->
                                        ScenarioModel.longevityNoise(study.simulation(), paths.firstScenario() + s))
                                .toArray());
        for (Series series : states.series()) {
            String quantity = series.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            states.get(series).requireFinite(quantity, paths.firstScenario());
        }
        return states;
    }
}
