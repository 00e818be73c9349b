package io.congruence.liabilityservice;

import com.github.benmanes.caffeine.cache.Cache;
import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.LiabilityBatch;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.study.Checked;
import io.congruence.messaging.Publisher;
import io.congruence.messaging.RecordHandler;
import io.congruence.worker.LiabilityMessages;
import io.congruence.worker.RunInputs;
import io.congruence.worker.ScenarioMessages;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Function;

/** Projects a run's members once, and values them in every batch of its scenarios. */
@Singleton
class LiabilityService implements RecordHandler {
    private final Cache<UUID, Function<Paths, LiabilityStates>> projections = RunInputs.cache();
    private final RunInputs inputs;
    private final Publisher publisher;

    LiabilityService(RunInputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public void handle(String topic, byte[] value) {
        ScenarioBatch scenarios = Codec.SCENARIO_BATCH.decode(value);
        UUID run = UUID.fromString(scenarios.getSetId());
        if (inputs.state(run) != RunInputs.State.LIVE) {
            return;
        }
        Function<Paths, LiabilityStates> projection = projections.get(
                run, id -> inputs.withMembers(id).map(Checked::valuation).orElse(null));
        if (projection != null) {
            LiabilityBatch states =
                    LiabilityMessages.of(scenarios, projection.apply(ScenarioMessages.paths(scenarios)));
            publisher.batch(Topics.LIABILITY_STATES, run, scenarios.getBatch(), Codec.LIABILITY_BATCH.encode(states));
        }
    }
}
