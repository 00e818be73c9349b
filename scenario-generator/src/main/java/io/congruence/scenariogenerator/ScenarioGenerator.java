package io.congruence.scenariogenerator;

import com.github.benmanes.caffeine.cache.Cache;
import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioRequest;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.model.Model;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.study.ScenarioInput;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import io.congruence.messaging.Publisher;
import io.congruence.messaging.RecordHandler;
import io.congruence.worker.RunInputs;
import io.congruence.worker.ScenarioMessages;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Answers a request with a batch of paths: drawn, imported, or those of a published set. */
@Singleton
class ScenarioGenerator implements RecordHandler {
    private final Cache<UUID, Job> jobs = RunInputs.cache();
    private final RunInputs inputs;
    private final Publisher publisher;

    private record Job(Batching batching, PathSource paths, boolean antithetic) {}

    ScenarioGenerator(RunInputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public void handle(String topic, byte[] value) {
        ScenarioRequest request = Codec.SCENARIO_REQUEST.decode(value);
        UUID id = UUID.fromString(request.getRunId());
        RunInputs.State state = inputs.state(id);
        if (state != RunInputs.State.LIVE && state != RunInputs.State.PUBLISHING) {
            return;
        }
        int batch = request.getBatch();
        if (batch == 0) {
            publisher.progress(id, 0);
        }
        Job job = jobs.get(id, state == RunInputs.State.LIVE ? this::ofRun : this::ofSet);
        Paths paths = job.paths()
                .generate(job.batching().firstScenario(batch), job.batching().scenariosIn(batch));
        publisher.batch(
                Topics.SCENARIOS,
                id,
                batch,
                Codec.SCENARIO_BATCH.encode(ScenarioMessages.of(id, batch, job.batching(), paths, job.antithetic())));
    }

    private Job ofRun(UUID run) {
        StudyReader.WithScenarios input = StudyReader.readWithScenarios(source(run));
        Model study = input.study();
        ScenarioInput drawn = input.scenarios().published().map(this::set).orElse(input.scenarios());
        PathSource firstYears = (first, count) -> Paths.cut(
                List.of(drawn.paths().generate(first, count)),
                first,
                count,
                study.simulation().years());
        return new Job(
                study.batching(), firstYears, drawn.simulation().sampling().antithetic());
    }

    private Job ofSet(UUID id) {
        ScenarioInput set = set(id);
        return new Job(
                Batching.ofSet(set.source(), set.simulation()),
                set.paths()::everyStep,
                set.simulation().sampling().antithetic());
    }

    private ScenarioInput set(UUID id) {
        return StudyReader.readScenarios(source(id)).scenarios();
    }

    private StudySource source(UUID id) {
        return inputs.input(id, false).orElseThrow(() -> new IllegalStateException(id + " has been deleted"));
    }
}
