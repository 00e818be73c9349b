package io.congruence.aggregator;

import io.congruence.cube.OutcomeSlice;
import io.congruence.cube.OutcomeTable;
import io.congruence.cube.SummaryTables;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.model.Model;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Counts a run's rows and writes its summary, a slice of strategies at a time so that memory stays bounded. */
@Singleton
class Completion {
    /** Up to about 30 MB of outcomes for each thread. */
    private static final int ROWS_PER_SLICE = 130_000;

    private final OutcomeTable outcomes;
    private final SummaryTables summaries;

    Completion(OutcomeTable outcomes, SummaryTables summaries) {
        this.outcomes = outcomes;
        this.summaries = summaries;
    }

    /** Takes the measures that any of the run's strategies has. */
    void summarise(UUID run, Model study, Set<Measure> measures) {
        List<Strategy> strategies = study.strategies();
        Simulation simulation = study.simulation();
        Map<Boolean, List<Measure>> byKind =
                measures.stream().collect(Collectors.partitioningBy(study::isTheSameForEveryStrategy));
        Summary shared = read(run, study, strategies.subList(0, 1), byKind.getOrDefault(true, List.of()));
        int size = Math.max(1, ROWS_PER_SLICE / (simulation.scenarios() * (simulation.years() + 1)));
        List<Ranking.Candidate> candidates = Slices.map(strategies, size, slice -> {
                    Summary summary = read(run, study, slice, byKind.getOrDefault(false, List.of()));
                    slice.forEach(strategy -> summary.addAllAs(strategy.id(), shared));
                    summaries.insert(run, summary);
                    return slice.stream()
                            .flatMap(strategy -> study.candidate(summary, strategy).stream())
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        // One path has no risk to rank by.
        summaries.insertStrategies(
                run, study, Ranking.of(simulation.mode() == Simulation.Mode.DETERMINISTIC ? List.of() : candidates));
    }

    private Summary read(UUID run, Model study, List<Strategy> slice, List<Measure> measures) {
        Simulation simulation = study.simulation();
        Summary summary = new Summary();
        int dates = simulation.years() + 1;
        int datesAtOnce = Math.max(1, ROWS_PER_SLICE / simulation.scenarios());
        for (int first = 0; first < dates; first += datesAtOnce) {
            OutcomeSlice rows = new OutcomeSlice(
                    slice.get(0).id(),
                    slice.size(),
                    first,
                    Math.min(datesAtOnce, dates - first),
                    simulation.scenarios(),
                    measures);
            outcomes.read(run, study, rows);
            rows.addTo(summary, simulation.sampleSize());
        }
        return summary;
    }
}
