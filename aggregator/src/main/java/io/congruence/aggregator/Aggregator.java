package io.congruence.aggregator;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.AssetBatch;
import io.congruence.contracts.v1.LiabilityBatch;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.cube.BatchJoin;
import io.congruence.cube.BatchJoin.Side;
import io.congruence.cube.Cube;
import io.congruence.cube.OutcomeTable;
import io.congruence.cube.ScenarioTable;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.model.Model;
import io.congruence.engine.study.Strategy;
import io.congruence.messaging.Publisher;
import io.congruence.messaging.RecordHandler;
import io.congruence.worker.RunInputs;
import io.congruence.worker.ScenarioMessages;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins each batch's liability states with its asset states, projects every strategy on them, and writes the outcomes.
 *
 * <p>The two messages, called the batch's halves, arrive in either order. Each is stored in ClickHouse, so nothing
 * waits in memory. Every step is safe to repeat: after a kill, the Kafka record is handled again from the start.
 */
@Singleton
class Aggregator implements RecordHandler {
    private final RunInputs inputs;
    private final Publisher publisher;
    private final BatchJoin join;
    private final OutcomeTable outcomes;
    private final ScenarioTable scenarios;
    private final RunSummariser summariser;
    private final Cube cube;

    Aggregator(
            RunInputs inputs,
            Publisher publisher,
            BatchJoin join,
            OutcomeTable outcomes,
            ScenarioTable scenarios,
            RunSummariser summariser,
            Cube cube) {
        this.scenarios = scenarios;
        this.inputs = inputs;
        this.publisher = publisher;
        this.join = join;
        this.outcomes = outcomes;
        this.summariser = summariser;
        this.cube = cube;
    }

    @Override
    public void handle(String topic, byte[] value) {
        if (topic.equals(Topics.SCENARIOS)) {
            record(Codec.SCENARIO_BATCH.decode(value));
        } else if (topic.equals(Topics.LIABILITY_STATES)) {
            LiabilityBatch half = Codec.LIABILITY_BATCH.decode(value);
            receive(UUID.fromString(half.getRunId()), half.getBatch(), Side.LIABILITIES, value);
        } else {
            AssetBatch half = Codec.ASSET_BATCH.decode(value);
            receive(UUID.fromString(half.getRunId()), half.getBatch(), Side.ASSETS, value);
        }
    }

    /**
     * Stores a batch's economic paths in the cube, even if its run has already completed. A published scenario set is
     * complete once every one of its batches has been read back from the topic.
     */
    private void record(ScenarioBatch batch) {
        UUID id = UUID.fromString(batch.getSetId());
        RunInputs.State state = inputs.state(id);
        if (state == RunInputs.State.DISCARDED) {
            return;
        }
        scenarios.insert(id, ScenarioMessages.paths(batch));
        if (state == RunInputs.State.PUBLISHING) {
            int done = join.finish(id, batch.getBatch());
            publisher.progress(id, done);
            if (done == batch.getBatchCount()) {
                publisher.completed(id, done);
            }
        }
        purgeIfDiscarded(id);
    }

    private void receive(UUID run, int batch, Side side, byte[] half) {
        inputs.liveStudy(run)
                .ifPresent(study -> join.storeAndFindOther(run, batch, side, half)
                        .ifPresent(other -> rollForward(
                                run,
                                study,
                                side == Side.LIABILITIES ? half : other,
                                side == Side.ASSETS ? half : other)));
        purgeIfDiscarded(run);
    }

    /**
     * Removes what was written for a run that has ended meanwhile. The status is read after the write, because the
     * gateway may have cleared the cube just before it.
     */
    private void purgeIfDiscarded(UUID run) {
        RunInputs.State state = inputs.state(run);
        if (state == RunInputs.State.DISCARDED) {
            cube.purge(run);
        } else if (state == RunInputs.State.COMPLETED) {
            join.clear(run);
        }
    }

    private void rollForward(UUID run, Model study, byte[] liabilityHalf, byte[] assetHalf) {
        Batch batch = Batch.of(study, liabilityHalf, assetHalf);
        Function<Strategy, Outcomes> projection = batch.projection(study);
        // A figure of the valuation date, and so the same in whichever batch ends the run.
        OptionalDouble[] rateRiskHedged = new OptionalDouble[study.strategies().size()];
        // The strategies go in two slices, so that ClickHouse writes one while the other is computed.
        List<Set<Measure>> measures =
                StrategySlices.map(study.strategies(), (study.strategies().size() + 1) / 2, slice -> {
                    if (slice.get(0).id() == 0) {
                        outcomes.insertLiabilities(run, study, batch.firstScenario(), batch.liabilities());
                    }
                    List<Outcomes> byStrategy = slice.stream().map(projection).toList();
                    IntStream.range(0, slice.size())
                            .forEach(i -> rateRiskHedged[slice.get(i).id()] =
                                    byStrategy.get(i).rateRiskHedged());
                    return outcomes.insert(run, study, slice.get(0).id(), batch.firstScenario(), byStrategy);
                });

        int done = join.finish(run, batch.number());
        publisher.progress(run, done);
        if (done == study.batching().count()) {
            summariser.summarise(
                    run,
                    study,
                    measures.stream().flatMap(Set::stream).collect(Collectors.toSet()),
                    (long) liabilityHalf.length + assetHalf.length,
                    List.of(rateRiskHedged));
            publisher.completed(run, done);
        }
    }
}
