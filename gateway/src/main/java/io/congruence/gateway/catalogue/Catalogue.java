package io.congruence.gateway.catalogue;

import io.congruence.formats.study.StudyPackage;
import io.congruence.gateway.access.Caller;
import io.congruence.gateway.catalogue.OutboxTask.Action;
import io.congruence.gateway.problems.ProblemDetails;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stores runs and their changes of status in PostgreSQL. Each method is one transaction. */
@Singleton
public class Catalogue {
    private static final String LIVE = "status in (QUEUED, RUNNING)";

    private final Database database;

    @Inject
    Catalogue(Database database) {
        this.database = database;
    }

    /**
     * Stores the run, its input and the audit entry together. No outbox task is needed: the relay requests the batches
     * of every live run that it finds.
     */
    public void accept(Run run, StudyPackage input, String membersPath, String who) {
        List<Object> rows = new ArrayList<>(List.of(run, new AuditEntry(who, "submitted", run)));
        rows.addAll(InputPart.split(run.id, input, membersPath));
        database.transaction(session -> session.persistAll(rows.toArray()));
    }

    /** Finds a run in any workspace. For a user's request, use {@link #require}. */
    public Optional<Run> find(UUID id) {
        return database.transaction(session -> session.find(Run.class, id).map(Optional::ofNullable));
    }

    /**
     * Finds a run that the caller may see, or answers 404. Another workspace's run gets the same answer as a missing
     * one.
     */
    public Run require(Caller caller, Run.@Nullable Kind kind, UUID id) {
        return find(id).filter(run -> caller.sees(run.workspace) && (kind == null || run.kind == kind))
                .orElseThrow(() -> ProblemDetails.of(
                                404, "there is no " + (kind == Run.Kind.SCENARIO_SET ? "scenario set " : "run ") + id)
                        .toException());
    }

    public Optional<Run> withKey(String workspace, String idempotencyKey) {
        return database
                .select(
                        Run.class,
                        1,
                        "from Run where workspace = ?1 and idempotencyKey = ?2",
                        workspace,
                        idempotencyKey)
                .stream()
                .findFirst();
    }

    /** The runs or scenario sets of the caller's workspaces, the newest first. */
    public List<Run> list(Caller caller, Run.Kind kind, int limit) {
        return database.select(
                Run.class,
                limit,
                "from Run where kind = ?1 and (?2 = true or workspace in ?3) order by acceptedAt desc",
                kind,
                caller.everywhere(),
                caller.workspaces());
    }

    /** The oldest first. */
    public List<Run> live() {
        return database.selectAll(Run.class, "from Run where " + LIVE + " order by acceptedAt");
    }

    public void requested(UUID id, int batches) {
        changeIfLive(id, run -> run.batchesRequested = Math.max(run.batchesRequested, batches));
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

    /** Removes the run and, by cascade, its input. */
    public void delete(Run run, String who) {
        database.transaction(session -> session.createMutationQuery("delete from Run where id = :id")
                .setParameter("id", run.id)
                .executeUpdate()
                .chain(count ->
                        session.persistAll(new OutboxTask(run.id, Action.PURGE), new AuditEntry(who, "deleted", run))));
    }

    /** The oldest first. */
    public List<OutboxTask> outbox() {
        return database.selectAll(OutboxTask.class, "from OutboxTask order by createdAt");
    }

    public void done(OutboxTask task) {
        database.transaction(session -> session.createMutationQuery("delete from OutboxTask where id = :id")
                .setParameter("id", task.id)
                .executeUpdate());
    }

    /** The row is locked, so of a cancellation and a completion that race, exactly one wins. */
    private Optional<Run> changeIfLive(UUID id, Consumer<Run> change) {
        return database.transaction(session -> session.find(Run.class, id, LockModeType.PESSIMISTIC_WRITE)
                .call(run -> {
                    if (run != null && run.status.isLive()) {
                        change.accept(run);
                        run.changedAt = Database.now();
                        if (!run.status.isLive()) {
                            return session.persist(
                                    new OutboxTask(id, run.status == RunStatus.COMPLETED ? Action.LIST : Action.PURGE));
                        }
                    }
                    return Uni.createFrom().voidItem();
                })
                .map(Optional::ofNullable));
    }
}
