package io.congruence.aggregator;

import io.congruence.cube.OutcomeSlice;
import io.congruence.cube.OutcomeTable;
import io.congruence.cube.SummaryTables;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Counts a run's rows and writes its summary, a slice of strategies at a time so that memory stays bounded. */
@Singleton
class Completion {
    /** About 17 MB of outcomes for each thread. */
    private static final int ROWS_PER_SLICE = 130_000;

    private final OutcomeTable outcomes;
    private final SummaryTables summaries;

    Completion(OutcomeTable outcomes, SummaryTables summaries) {
        this.outcomes = outcomes;
        this.summaries = summaries;
    }

    void summarise(UUID run, Study study) {
        List<Strategy> strategies = study.strategies();
        int rowsPerStrategy =
                study.simulation().scenarios() * (study.simulation().years() + 1);
        int size = Math.max(1, ROWS_PER_SLICE / rowsPerStrategy);
        List<Ranking.Candidate> candidates =
                Slices.map(strategies, size, slice -> summarise(run, study.simulation(), slice)).stream()
                        .flatMap(List::stream)
                        .toList();
        summaries.insertStrategies(run, strategies, Ranking.of(candidates));
    }

    private List<Ranking.Candidate> summarise(UUID run, Simulation simulation, List<Strategy> slice) {
        Summary summary = new Summary();
        int dates = simulation.years() + 1;
        int datesAtOnce = Math.max(1, ROWS_PER_SLICE / simulation.scenarios());
        for (int first = 0; first < dates; first += datesAtOnce) {
            OutcomeSlice rows = new OutcomeSlice(
                    slice.get(0).id(),
                    slice.size(),
                    first,
                    Math.min(datesAtOnce, dates - first),
                    simulation.scenarios());
            outcomes.read(run, rows);
            rows.addTo(summary);
        }
        summaries.insert(run, summary);
        return slice.stream()
                .flatMap(strategy -> summary.candidate(strategy).stream())
                .toList();
    }
}
