package io.congruence.gateway.catalogue;

import io.congruence.engine.balance.Batching;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.CheckedSet;
import io.congruence.formats.study.ScenarioInput;
import io.congruence.gateway.problems.ProblemDetails;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One submission of a study or of a scenario set. Both pass through the same statuses. */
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

    public String workspace = "";

    @Enumerated(EnumType.STRING)
    public Kind kind;

    /** The kind of study, or "scenarios". */
    public String model = "scenarios";

    /** The calendar year of the first projected year; 0 for a set. */
    @Column(name = "first_year")
    public int firstYear;

    public String name;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    public int scenarios;
    public boolean deterministic;
    public int years;
    public int strategies;
    public int batches;

    @Column(name = "batches_requested")
    public int batchesRequested;

    @Column(name = "batches_done")
    public int batchesDone;

    @Column(name = "accepted_at")
    public Instant acceptedAt;

    /** When a worker last reported on a live run, or when the run ended. */
    @Column(name = "changed_at")
    public Instant changedAt;

    /** The version of Congruence that accepted the run. */
    public String release = "";

    public @Nullable String cause;

    /** The random seed; null if the scenarios are not drawn at random. */
    public @Nullable Long seed;

    /** As JSON: a study's objective, or a set's definition. */
    public String parameters;

    /** The W3C traceparent of the submission. */
    public @Nullable String trace;

    @Column(name = "idempotency_key")
    public @Nullable String idempotencyKey;

    @Column(name = "request_digest")
    public @Nullable String requestDigest;

    protected Run() {}

    private Run(Kind kind, String name, ScenarioInput input, Batching batching, String parameters) {
        Simulation simulation = input.simulation();
        id = UUID.randomUUID();
        this.kind = kind;
        this.name = name;
        this.parameters = parameters;
        status = RunStatus.QUEUED;
        scenarios = simulation.scenarios();
        deterministic = simulation.mode() == Simulation.Mode.DETERMINISTIC;
        seed = input.source() instanceof Economy && !deterministic ? simulation.seed() : null;
        years = simulation.years();
        batches = batching.count();
        acceptedAt = Database.now();
        changedAt = acceptedAt;
    }

    public Run(Checked study, String objective) {
        this(Kind.STUDY, study.model().name(), study.scenarios(), study.model().batching(), objective);
        model = study.model().kind();
        firstYear = study.model().firstYear();
        strategies = study.model().strategies().size();
    }

    public Run(CheckedSet set, String definition) {
        this(
                Kind.SCENARIO_SET,
                set.name(),
                set.scenarios(),
                Batching.ofSet(set.scenarios().source(), set.scenarios().simulation()),
                definition);
    }

    /** Returns this run, or answers 409 if it has not completed: until then its rows in the cube are partial. */
    public Run completed() {
        if (status != RunStatus.COMPLETED) {
            throw ProblemDetails.of(409, id + " has no results: it is " + status)
                    .toException();
        }
        return this;
    }
}
