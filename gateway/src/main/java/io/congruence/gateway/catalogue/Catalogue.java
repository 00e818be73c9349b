package io.congruence.gateway.catalogue;

import io.congruence.formats.study.Checked;
import io.congruence.formats.study.CheckedSet;
import io.congruence.formats.study.StudyPackage;
import io.congruence.gateway.catalogue.OutboxTask.Action;
import io.congruence.retry.Outage;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Each method is one transaction, waits for it, and throws {@link Outage} if it fails. Not for an event loop. */
@Singleton
public class Catalogue {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Mutiny.SessionFactory sessions;
    private final Vertx vertx;

    @Inject
    Catalogue(Mutiny.SessionFactory sessions, Vertx vertx) {
        this.sessions = sessions;
        this.vertx = vertx;
    }

    /** Stores the run, its input and the promise to start it: all or nothing. */
    public Run accept(Checked input) {
        return accept(new Run(input.model(), now()), input.toPackage(), input.membersPath());
    }

    /** The same for a set, with its parameters as JSON. */
    public Run accept(CheckedSet input, String parameters) {
        StudyPackage files = input.toPackage();
        return accept(new Run(input.name(), input.scenarios(), parameters, now()), files, "");
    }

    private Run accept(Run run, StudyPackage input, String membersPath) {
        List<Object> rows = new ArrayList<>(List.of(run, new OutboxTask(run.id, Action.REQUEST_SCENARIOS)));
        rows.addAll(InputPart.split(run.id, input, membersPath));
        return transaction(session -> session.persistAll(rows.toArray()).replaceWith(run));
    }

    public Optional<Run> find(UUID id) {
        return transaction(session -> session.find(Run.class, id).map(Optional::ofNullable));
    }

    public Optional<Run> find(Run.Kind kind, UUID id) {
        return find(id).filter(run -> run.kind == kind);
    }

    /** One stored file of a run or set. */
    public Optional<byte[]> file(UUID id, String path) {
        return transaction(session -> session.createSelectionQuery(
                                "from InputPart where runId = :id and path = :path and kind = PATHS", InputPart.class)
                        .setParameter("id", id)
                        .setParameter("path", path)
                        .setReadOnly(true)
                        .getResultList())
                .stream()
                .findFirst()
                .map(part -> part.content);
    }

    /** The newest first. */
    public List<Run> list(Run.Kind kind, int limit) {
        return transaction(session -> session.createSelectionQuery(
                        "from Run where kind = :kind order by acceptedAt desc", Run.class)
                .setParameter("kind", kind)
                .setMaxResults(limit)
                .getResultList());
    }

    public List<Run> liveWithoutNewsSince(Instant time) {
        return transaction(session -> session.createSelectionQuery(
                        "from Run where status in (QUEUED, RUNNING) and changedAt < :time", Run.class)
                .setParameter("time", time)
                .getResultList());
    }

    public Optional<StudyPackage> input(UUID id, boolean withMembers) {
        String query = "from InputPart where runId = :id and kind <> PATHS"
                + (withMembers ? "" : " and kind <> MEMBERS") + " order by place";
        List<InputPart> parts = transaction(session -> session.createSelectionQuery(query, InputPart.class)
                .setParameter("id", id)
                .setReadOnly(true)
                .getResultList());
        return parts.isEmpty() ? Optional.empty() : Optional.of(InputPart.join(parts));
    }

    public void progress(UUID id, int batchesDone) {
        changeIfLive(id, run -> {
            run.status = RunStatus.RUNNING;
            run.batchesDone = Math.max(run.batchesDone, batchesDone);
        });
    }

    /** Ends a live run. One that has already ended stays as it is. Returns the run as it now stands. */
    public Optional<Run> end(UUID id, RunStatus status, @Nullable String cause) {
        return changeIfLive(id, run -> {
            run.status = status;
            run.cause = cause;
            if (status == RunStatus.COMPLETED) {
                run.batchesDone = run.batches;
            }
        });
    }

    /** Removes the run and, by cascade, its input. False if there is no such run. */
    public boolean delete(UUID id) {
        return transaction(session -> session.createMutationQuery("delete from Run where id = :id")
                .setParameter("id", id)
                .executeUpdate()
                .chain(count -> count == 0
                        ? Uni.createFrom().item(false)
                        : session.persist(new OutboxTask(id, Action.PURGE)).replaceWith(true)));
    }

    /** The oldest first. */
    public List<OutboxTask> outbox(Set<Action> actions) {
        return transaction(session -> session.createSelectionQuery(
                        "from OutboxTask where action in :actions order by createdAt", OutboxTask.class)
                .setParameter("actions", actions)
                .getResultList());
    }

    public void done(OutboxTask task) {
        transaction(session -> session.createMutationQuery("delete from OutboxTask where id = :id")
                .setParameter("id", task.id)
                .executeUpdate());
    }

    /** The row is locked, so of a cancellation and a completion that race, exactly one wins. */
    private Optional<Run> changeIfLive(UUID id, Consumer<Run> change) {
        return transaction(session -> session.find(Run.class, id, LockModeType.PESSIMISTIC_WRITE)
                .call(run -> {
                    if (run != null && run.status.isLive()) {
                        change.accept(run);
                        run.changedAt = now();
                        if (!run.status.isLive()) {
                            return session.persist(new OutboxTask(
                                    id, run.status == RunStatus.COMPLETED ? Action.CLEAR_JOIN : Action.PURGE));
                        }
                    }
                    return Uni.createFrom().voidItem();
                })
                .map(Optional::ofNullable));
    }

    /** PostgreSQL keeps microseconds. */
    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    /** Hibernate Reactive binds a session to a Vert.x context, so each transaction gets a new one. */
    private <T> T transaction(Function<Mutiny.Session, Uni<T>> work) {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        try {
            return Uni.createFrom()
                    .deferred(() -> sessions.withTransaction(work))
                    .runSubscriptionOn(task -> context.runOnContext(unused -> task.run()))
                    .await()
                    .atMost(PATIENCE);
        } catch (RuntimeException e) {
            throw new Outage("PostgreSQL", e);
        }
    }
}
