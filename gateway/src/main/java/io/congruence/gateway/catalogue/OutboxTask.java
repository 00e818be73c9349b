package io.congruence.gateway.catalogue;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/**
 * Work on the cube that must follow a change in PostgreSQL (the transactional outbox pattern). It is stored in the same
 * transaction as the change, and removed only once it is done.
 */
@Entity
@Table(name = "outbox")
public class OutboxTask {
    /** What is to be done. */
    public enum Action {
        /** Add a completed run to {@code alm.runs}, and remove its stored liability and asset messages. */
        LIST,
        /** Remove from the cube a run that has failed, or was cancelled or deleted. */
        PURGE
    }

    @Id
    public UUID id;

    @Column(name = "run_id")
    public UUID runId;

    @Enumerated(EnumType.STRING)
    public Action action;

    @Column(name = "created_at")
    public Instant createdAt;

    protected OutboxTask() {}

    OutboxTask(UUID runId, Action action) {
        this.id = UUID.randomUUID();
        this.runId = runId;
        this.action = action;
        this.createdAt = Instant.now();
    }
}
