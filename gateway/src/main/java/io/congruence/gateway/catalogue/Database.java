package io.congruence.gateway.catalogue;

import io.congruence.retry.Outage;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Access to PostgreSQL. Each call is one transaction, and throws {@link Outage} if it fails. Calls block, so they must
 * not be made on an event loop.
 */
@Singleton
class Database {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final Mutiny.SessionFactory sessions;
    private final Vertx vertx;

    @Inject
    Database(Mutiny.SessionFactory sessions, Vertx vertx) {
        this.sessions = sessions;
        this.vertx = vertx;
    }

    /** Parameters are ?1, ?2 and so on. */
    <T> List<T> select(Class<T> type, int limit, String query, Object... parameters) {
        return transaction(session -> {
            Mutiny.SelectionQuery<T> selection =
                    session.createSelectionQuery(query, type).setReadOnly(true).setMaxResults(limit);
            IntStream.range(0, parameters.length).forEach(i -> selection.setParameter(i + 1, parameters[i]));
            return selection.getResultList();
        });
    }

    <T> List<T> selectAll(Class<T> type, String query, Object... parameters) {
        return select(type, Integer.MAX_VALUE, query, parameters);
    }

    /** Hibernate Reactive binds a session to a Vert.x context, so each transaction gets a new one. */
    <T> T transaction(Function<Mutiny.Session, Uni<T>> work) {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        try {
            return Uni.createFrom()
                    .deferred(() -> sessions.withTransaction(work))
                    .runSubscriptionOn(task -> context.runOnContext(unused -> task.run()))
                    .await()
                    .atMost(TIMEOUT);
        } catch (RuntimeException e) {
            throw new Outage("PostgreSQL", e);
        }
    }

    /** The time in whole microseconds, which PostgreSQL stores, so that it reads back unchanged. */
    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }
}
