package io.congruence.gateway.catalogue;

import io.congruence.gateway.access.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** The record of who did what. */
@Singleton
public class Audit {
    private final Database database;

    @Inject
    Audit(Database database) {
        this.database = database;
    }

    public void add(AuditEntry entry) {
        database.transaction(session -> session.persist(entry));
    }

    /** The entries of the caller's workspaces, the newest first. */
    public List<AuditEntry> list(Caller caller, int limit) {
        return database.select(
                AuditEntry.class,
                limit,
                "from AuditEntry where ?1 = true or workspace in ?2 order by at desc",
                caller.everywhere(),
                caller.workspaces());
    }
}
