package io.congruence.gateway.catalogue;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** One action of a user on a run, such as a submission or an export. It is kept after the run is deleted. */
@Entity
@Table(name = "audit")
public class AuditEntry {
    @Id
    UUID id;

    public Instant at;
    public String workspace;
    public String who;
    public String action;

    @Column(name = "run_id")
    public UUID run;

    public String name;

    protected AuditEntry() {}

    public AuditEntry(String who, String action, Run subject) {
        id = UUID.randomUUID();
        at = Database.now();
        this.who = who;
        this.action = action;
        workspace = subject.workspace;
        run = subject.id;
        name = subject.name;
    }
}
