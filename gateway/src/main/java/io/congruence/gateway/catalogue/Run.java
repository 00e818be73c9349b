package io.congruence.gateway.catalogue;

import io.congruence.engine.balance.Batching;
import io.congruence.engine.model.Model;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.study.ScenarioInput;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One submission of a study, or of a set of scenarios alone, which has the same life. */
@Entity
@Table(name = "runs")
public class Run {
    /** What was submitted. */
    public enum Kind {
        STUDY,
        SCENARIO_SET
    }

    @Id
    public UUID id;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    /** The kind of study; empty for a set. */
    public String model = "";

    /** The calendar year of the first projected year; 0 for a set. */
    @Column(name = "first_year")
    public int firstYear;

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

    /** Of a set that is drawn. */
    public @Nullable Long seed;

    /** Of a set, as JSON. */
    public @Nullable String parameters;

    protected Run() {}

    private Run(Kind kind, String name, Simulation simulation, Batching batching, Instant now) {
        id = UUID.randomUUID();
        this.kind = kind;
        this.name = name;
        status = RunStatus.QUEUED;
        scenarios = simulation.scenarios();
        years = simulation.years();
        batches = batching.count();
        acceptedAt = now;
        changedAt = now;
    }

    Run(Model study, Instant now) {
        this(Kind.STUDY, study.name(), study.simulation(), study.batching(), now);
        model = study.kind();
        firstYear = study.firstYear();
        strategies = study.strategies().size();
    }

    Run(String name, ScenarioInput set, String parameters, Instant now) {
        this(Kind.SCENARIO_SET, name, set.simulation(), Batching.ofSet(set.source(), set.simulation()), now);
        this.parameters = parameters;
        seed = set.source() instanceof Economy ? set.simulation().seed() : null;
    }
}
