package io.congruence.gateway.dispatch;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioRequest;
import io.congruence.cube.Cube;
import io.congruence.cube.Join;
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

/** Does what transactions have promised. Kafka and ClickHouse have a lane each, so neither waits for the other. */
@Singleton
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);

    private final Catalogue catalogue;
    private final Publisher publisher;
    private final Cube cube;
    private final Join join;
    private final Workspaces workspaces;
    private final int ahead;
    private final OutboxLane requests = new OutboxLane(this::requestScenarios);
    private final OutboxLane cleaning = new OutboxLane(this::cleanCube);

    @Inject
    OutboxRelay(
            Catalogue catalogue,
            Publisher publisher,
            Cube cube,
            Join join,
            Workspaces workspaces,
            @ConfigProperty(name = "alm.batches.ahead") int ahead) {
        Require.that(ahead > 0, "ALM_BATCHES_AHEAD must be 1 or more");
        this.catalogue = catalogue;
        this.publisher = publisher;
        this.cube = cube;
        this.join = join;
        this.workspaces = workspaces;
        this.ahead = ahead;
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

    /** Lets whoever deleted a run find it gone from the cube at once. The outbox's task is the guarantee. */
    public void purgeNow(UUID run) {
        try {
            cube.purge(run);
        } catch (Outage outage) {
            LOG.warn("Run " + run + " will be purged later. " + outage.getMessage());
        }
    }

    /** Each run has only so many batches under way. So a small run passes a huge one, and the join's leftovers are bounded. */
    private void requestScenarios() {
        for (Run run : catalogue.live()) {
            int end = Math.min(run.batches, run.batchesDone + ahead);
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
        // A full disk refuses the listing of a run, and only a purge can make room.
        for (OutboxTask task : catalogue.outbox().stream()
                .sorted(Comparator.comparing(task -> task.action != Action.PURGE))
                .toList()) {
            if (task.action == Action.LIST) {
                join.clear(task.runId);
                catalogue
                        .find(task.runId)
                        .ifPresent(run -> workspaces.list(new Workspaces.Listed(
                                run.id, run.workspace, run.name, run.model, run.acceptedAt, run.scenarios, run.years)));
            }
            // Asked after the listing: another replica may have purged the run meanwhile.
            if (task.action == Action.PURGE || catalogue.find(task.runId).isEmpty()) {
                cube.purge(task.runId);
            }
            catalogue.done(task);
        }
    }
}
