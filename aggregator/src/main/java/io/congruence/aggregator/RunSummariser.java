package io.congruence.aggregator;

import io.congruence.cube.BatchJoin;
import io.congruence.cube.OutcomeSlice;
import io.congruence.cube.OutcomeTable;
import io.congruence.cube.SummaryTables;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.model.Model;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finishes a run: checks that the cube holds every outcome, then writes the statistics and the ranking. It takes a
 * slice of strategies at a time, so that memory stays bounded.
 */
@Singleton
class RunSummariser {
    /** The most values (rows x measures) read back from the cube at once: about 26 MB for each thread. */
    private static final int VALUES_PER_READ = 3_200_000;

    /** The most pairs of strategy and date in one slice: up to about 5 MB of statistics for each thread. */
    private static final int DATES_PER_SLICE = 550;

    /**
     * The most bytes of liability and asset messages, over all of a run's batches, that are held in memory to project
     * the run again. One strategy's outcomes take less room than those messages.
     */
    private static final long MOST_BYTES_HELD = 64L << 20;

    private final BatchJoin join;
    private final OutcomeTable outcomes;
    private final SummaryTables summaries;

    /**
     * Gives the statistics of a slice of strategies, by projecting them again or by reading their outcomes back from
     * the cube. Both ways give the same bits.
     */
    private record Source(int sliceSize, BiFunction<List<Strategy>, List<Measure>, Summary> summary) {}

    RunSummariser(BatchJoin join, OutcomeTable outcomes, SummaryTables summaries) {
        this.join = join;
        this.outcomes = outcomes;
        this.summaries = summaries;
    }

    /**
     * Writes the run's statistics and ranks its strategies.
     *
     * @param measures every measure that at least one strategy has
     * @param batchBytes the size of one batch's liability message plus its asset message
     * @param rateRiskHedged by strategy id
     */
    void summarise(UUID run, Model study, Set<Measure> measures, long batchBytes, List<OptionalDouble> rateRiskHedged) {
        List<Strategy> strategies = study.strategies();
        Map<Boolean, List<Measure>> byKind =
                measures.stream().collect(Collectors.partitioningBy(study::isTheSameForEveryStrategy));
        Source source = projectedAgain(run, study, batchBytes).orElseGet(() -> readBack(run, study));
        Summary shared = source.summary().apply(strategies.subList(0, 1), byKind.getOrDefault(true, List.of()));
        List<Ranking.Candidate> candidates = StrategySlices.map(strategies, source.sliceSize(), slice -> {
                    Summary summary = source.summary().apply(slice, byKind.getOrDefault(false, List.of()));
                    slice.forEach(strategy -> summary.addAllAs(strategy.id(), shared));
                    summaries.insert(run, summary);
                    return slice.stream()
                            .flatMap(strategy -> study.candidate(summary, strategy).stream())
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        // A deterministic run has no distribution of outcomes, and so no risk measure to rank by.
        summaries.insertStrategies(
                run,
                study,
                Ranking.of(study.simulation().mode() == Simulation.Mode.DETERMINISTIC ? List.of() : candidates),
                rateRiskHedged);
    }

    /**
     * Projects the strategies again from the stored liability and asset states, which for a simple balance sheet is
     * several times quicker than reading the outcomes back. Empty if the study is slow to project, if its states exceed
     * {@link #MOST_BYTES_HELD}, or if a batch's states are missing.
     */
    private Optional<Source> projectedAgain(UUID run, Model study, long batchBytes) {
        int batches = study.batching().count();
        if (!study.isQuickToProject() || batches * batchBytes > MOST_BYTES_HELD) {
            return Optional.empty();
        }
        List<byte[]> liabilities = join.stored(run, BatchJoin.Side.LIABILITIES);
        List<byte[]> assets = join.stored(run, BatchJoin.Side.ASSETS);
        if (liabilities.size() != batches || assets.size() != batches) {
            return Optional.empty();
        }
        List<Function<Strategy, Outcomes>> projections = IntStream.range(0, batches)
                .mapToObj(batch -> Batch.of(study, liabilities.get(batch), assets.get(batch))
                        .projection(study))
                .toList();
        Simulation simulation = study.simulation();
        return Optional.of(new Source(Math.max(1, DATES_PER_SLICE / (simulation.years() + 1)), (slice, measures) -> {
            outcomes.requireEveryRow(run, study, slice);
            Summary summary = new Summary();
            for (Strategy strategy : slice) {
                summary.add(
                        strategy.id(),
                        projections.stream()
                                .map(projection -> projection.apply(strategy))
                                .toList(),
                        measures,
                        simulation.sampleSize());
            }
            return summary;
        }));
    }

    private Source readBack(UUID run, Model study) {
        Simulation simulation = study.simulation();
        int dates = simulation.years() + 1;
        int scenarios = simulation.scenarios();
        // The server unpacks whole granules of each batch, which span several strategies. So as a run grows,
        // a read first takes fewer measures, from 24 down to 4, then fewer than 8 strategies, then fewer dates.
        int rowsOfFourMeasures = VALUES_PER_READ / 4;
        int strategiesThatFit = rowsOfFourMeasures / scenarios / dates;
        int strategiesAtOnce = Math.max(1, Math.max(strategiesThatFit / 6, Math.min(8, strategiesThatFit)));
        int datesAtOnce = Math.max(1, Math.min(dates, rowsOfFourMeasures / scenarios));
        int measuresAtOnce = Math.max(1, VALUES_PER_READ / (strategiesAtOnce * datesAtOnce * scenarios));
        return new Source(strategiesAtOnce, (slice, measures) -> {
            Summary summary = new Summary();
            for (int measure = 0; measure < measures.size(); measure += measuresAtOnce) {
                for (int first = 0; first < dates; first += datesAtOnce) {
                    OutcomeSlice rows = new OutcomeSlice(
                            slice.get(0).id(),
                            slice.size(),
                            first,
                            Math.min(datesAtOnce, dates - first),
                            scenarios,
                            measures.subList(measure, Math.min(measures.size(), measure + measuresAtOnce)));
                    outcomes.read(run, study, rows);
                    rows.addTo(summary, simulation.sampleSize());
                }
            }
            return summary;
        });
    }
}
