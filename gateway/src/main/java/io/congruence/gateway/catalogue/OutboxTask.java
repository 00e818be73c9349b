package io.congruence.gateway.catalogue;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** Work outside PostgreSQL that a transaction has promised. It is removed only once it is done. */
@Entity
@Table(name = "outbox")
public class OutboxTask {
    /** What is to be done. */
    public enum Action {
        /** List a run that has completed in the cube, and remove its state in the join. */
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
