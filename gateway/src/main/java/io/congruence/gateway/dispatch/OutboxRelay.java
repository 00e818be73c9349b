package io.congruence.gateway.dispatch;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioRequest;
import io.congruence.cube.Cube;
import io.congruence.cube.Join;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.OutboxTask;
import io.congruence.gateway.catalogue.OutboxTask.Action;
import io.congruence.messaging.Publisher;
import io.congruence.retry.Outage;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Does what transactions have promised. Kafka and ClickHouse have a lane each, so neither waits for the other. */
@Singleton
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);

    private final Catalogue catalogue;
    private final Publisher publisher;
    private final Cube cube;
    private final Join join;
    private final OutboxLane requests = new OutboxLane(this::requestScenarios);
    private final OutboxLane cleaning = new OutboxLane(this::cleanCube);

    @Inject
    OutboxRelay(Catalogue catalogue, Publisher publisher, Cube cube, Join join) {
        this.catalogue = catalogue;
        this.publisher = publisher;
        this.cube = cube;
        this.join = join;
    }

    void start(@Observes StartupEvent event) {
        requests.start();
        cleaning.start();
    }

    void stop(@Observes ShutdownEvent event) {
        requests.close();
        cleaning.close();
    }

    /** Starts accepted runs without waiting for the next second. */
    public void wake() {
        requests.wake();
    }

    /** Lets whoever deleted a run find it gone from the cube at once. The outbox's task is the guarantee. */
    public void purgeNow(UUID run) {
        try {
            cube.purge(run);
        } catch (Outage outage) {
            LOG.warn("Run " + run + " will be purged later. " + outage.getMessage());
        }
    }

    private void requestScenarios() {
        for (OutboxTask task : catalogue.outbox(Set.of(Action.REQUEST_SCENARIOS))) {
            int batches = catalogue
                    .find(task.runId)
                    .filter(run -> run.status.isLive())
                    .map(run -> run.batches)
                    .orElse(0);
            for (int batch = 0; batch < batches; batch++) {
                byte[] request = Codec.SCENARIO_REQUEST.encode(new ScenarioRequest(task.runId.toString(), batch));
                publisher.batch(Topics.SCENARIO_REQUESTS, task.runId, batch, request);
            }
            catalogue.done(task);
        }
    }

    private void cleanCube() {
        cube.migrate();
        for (OutboxTask task : catalogue.outbox(Set.of(Action.CLEAR_JOIN, Action.PURGE))) {
            if (task.action == Action.PURGE) {
                cube.purge(task.runId);
            } else {
                join.clear(task.runId);
            }
            catalogue.done(task);
        }
    }
}
