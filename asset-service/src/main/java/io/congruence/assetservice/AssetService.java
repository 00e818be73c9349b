package io.congruence.assetservice;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.AssetBatch;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.messaging.Publisher;
import io.congruence.messaging.RecordHandler;
import io.congruence.worker.AssetMessages;
import io.congruence.worker.RunInputs;
import io.congruence.worker.ScenarioMessages;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Prices a run's asset classes and swap in every batch of its scenarios. */
@Singleton
class AssetService implements RecordHandler {
    private final RunInputs inputs;
    private final Publisher publisher;

    AssetService(RunInputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public void handle(String topic, byte[] value) {
        ScenarioBatch scenarios = Codec.SCENARIO_BATCH.decode(value);
        UUID run = UUID.fromString(scenarios.getSetId());
        inputs.liveStudy(run).ifPresent(study -> {
            AssetBatch states = AssetMessages.of(scenarios, study.assets(ScenarioMessages.paths(scenarios)));
            publisher.batch(Topics.ASSET_STATES, run, scenarios.getBatch(), Codec.ASSET_BATCH.encode(states));
        });
    }
}
