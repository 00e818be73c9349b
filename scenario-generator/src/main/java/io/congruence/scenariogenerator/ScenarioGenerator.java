package io.congruence.scenariogenerator;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioRequest;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Study;
import io.congruence.messaging.Publisher;
import io.congruence.messaging.RecordHandler;
import io.congruence.worker.RunInputs;
import io.congruence.worker.ScenarioMessages;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Answers a request with a batch of paths. */
@Singleton
class ScenarioGenerator implements RecordHandler {
    private final RunInputs inputs;
    private final Publisher publisher;

    ScenarioGenerator(RunInputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public void handle(String topic, byte[] value) {
        ScenarioRequest request = Codec.SCENARIO_REQUEST.decode(value);
        UUID run = UUID.fromString(request.getRunId());
        inputs.liveStudy(run).ifPresent(study -> generate(run, request.getBatch(), study));
    }

    private void generate(UUID run, int batch, Study study) {
        if (batch == 0) {
            publisher.progress(run, 0);
        }
        Batching batching = Batching.of(study);
        Paths paths = new ScenarioModel(study.economy(), study.simulation())
                .generate(batching.firstScenario(batch), batching.scenariosIn(batch));
        publisher.batch(
                Topics.SCENARIOS,
                run,
                batch,
                Codec.SCENARIO_BATCH.encode(ScenarioMessages.of(run, batch, batching, paths)));
    }
}
