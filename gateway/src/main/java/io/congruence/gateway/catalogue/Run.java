package io.congruence.gateway.catalogue;

import io.congruence.engine.balance.Batching;
import io.congruence.engine.study.Study;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One submission of a study. */
@Entity
@Table(name = "runs")
public class Run {
    @Id
    public UUID id;

    public String name;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    public int scenarios;
    public int years;
    public int strategies;
    public int batches;

    @Column(name = "batches_done")
    public int batchesDone;

    @Column(name = "accepted_at")
    public Instant acceptedAt;

    /** The last news of a live run; when a final one ended. */
    @Column(name = "changed_at")
    public Instant changedAt;

    public @Nullable String cause;

    protected Run() {}

    Run(Study study, Instant now) {
        id = UUID.randomUUID();
        name = study.name();
        status = RunStatus.QUEUED;
        scenarios = study.simulation().scenarios();
        years = study.simulation().years();
        strategies = study.strategies().size();
        batches = Batching.of(study).count();
        acceptedAt = now;
        changedAt = now;
    }
}
