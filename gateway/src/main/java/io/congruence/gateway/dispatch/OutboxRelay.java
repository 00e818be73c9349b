package io.congruence.gateway.dispatch;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioRequest;
import io.congruence.cube.BatchJoin;
import io.congruence.cube.Cube;
import io.congruence.cube.Workspaces;
import io.congruence.engine.Require;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.OutboxTask;
import io.congruence.gateway.catalogue.OutboxTask.Action;
import io.congruence.gateway.catalogue.Run;
import io.congruence.messaging.Publisher;
import io.congruence.messaging.Traces;
import io.congruence.retry.Outage;
import io.opentelemetry.context.Scope;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Carries out the work recorded in PostgreSQL: requests the batches of live runs on Kafka, and does the outbox's tasks
 * on the cube. Each has its own thread, so an outage of one store does not hold up the other.
 */
@Singleton
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);

    private final Catalogue catalogue;
    private final Publisher publisher;
    private final Cube cube;
    private final BatchJoin join;
    private final Workspaces workspaces;
    private final int batchesAhead;
    private final OutboxLane requests = new OutboxLane(this::requestScenarios);
    private final OutboxLane cleaning = new OutboxLane(this::cleanCube);

    @Inject
    OutboxRelay(
            Catalogue catalogue,
            Publisher publisher,
            Cube cube,
            BatchJoin join,
            Workspaces workspaces,
            @ConfigProperty(name = "alm.batches.ahead") int batchesAhead) {
        Require.that(batchesAhead > 0, "ALM_BATCHES_AHEAD must be 1 or more");
        this.catalogue = catalogue;
        this.publisher = publisher;
        this.cube = cube;
        this.join = join;
        this.workspaces = workspaces;
        this.batchesAhead = batchesAhead;
    }

    void start(@Observes StartupEvent event) {
        requests.start();
        cleaning.start();
    }

    void stop(@Observes ShutdownEvent event) {
        requests.close();
        cleaning.close();
    }

    /** Requests batches without waiting for the next second. */
    public void wake() {
        requests.wake();
    }

    void wakeCleaning() {
        cleaning.wake();
    }

    /** Removes a deleted run from the cube at once. If ClickHouse is unavailable, the outbox task does it later. */
    public void purgeNow(UUID run) {
        try {
            cube.purge(run);
        } catch (Outage outage) {
            LOG.warn("Run " + run + " will be purged later. " + outage.getMessage());
        }
    }

    /**
     * Keeps at most ALM_BATCHES_AHEAD batches of each live run under way. So a small run is not queued behind a large
     * one, and the number of messages that wait for the other half of their batch is bounded.
     */
    private void requestScenarios() {
        for (Run run : catalogue.live()) {
            int end = Math.min(run.batches, run.batchesDone + batchesAhead);
            try (Scope unused = Traces.resume(run.trace)) {
                for (int batch = run.batchesRequested; batch < end; batch++) {
                    publisher.batch(
                            Topics.SCENARIO_REQUESTS,
                            run.id,
                            batch,
                            Codec.SCENARIO_REQUEST.encode(new ScenarioRequest(run.id.toString(), batch)));
                }
            }
            if (end > run.batchesRequested) {
                catalogue.requested(run.id, end);
            }
        }
    }

    private void cleanCube() {
        cube.migrate();
        // Purges come first: on a full disk, adding a run to alm.runs fails, and only a purge can make room.
        for (OutboxTask task : catalogue.outbox().stream()
                .sorted(Comparator.comparing(task -> task.action != Action.PURGE))
                .toList()) {
            if (task.action == Action.LIST) {
                join.clear(task.runId);
                catalogue
                        .find(task.runId)
                        .ifPresent(run -> workspaces.register(new Workspaces.RunRow(
                                run.id, run.workspace, run.name, run.model, run.acceptedAt, run.scenarios, run.years)));
            }
            // Checked after the insert, because another replica may have deleted and purged the run meanwhile.
            if (task.action == Action.PURGE || catalogue.find(task.runId).isEmpty()) {
                cube.purge(task.runId);
            }
            catalogue.done(task);
        }
    }
}
