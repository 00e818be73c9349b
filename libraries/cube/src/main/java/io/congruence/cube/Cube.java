package io.congruence.cube;

import com.clickhouse.client.api.ClickHouseException;
import com.clickhouse.client.api.Client;
import com.clickhouse.client.api.ServerException;
import com.clickhouse.client.api.insert.InsertSettings;
import com.clickhouse.client.api.query.QueryResponse;
import com.clickhouse.client.api.query.QuerySettings;
import com.clickhouse.data.ClickHouseFormat;
import com.clickhouse.jdbc.ConnectionImpl;
import io.congruence.retry.Outage;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import javax.sql.DataSource;

/**
 * Access to ClickHouse. It brings the schema up to date at first use. A failure that may pass is thrown as an
 * {@link Outage}, and work that the server rejects as an {@link IllegalStateException}.
 */
@Singleton
public class Cube {
    /**
     * Server errors that pass, or that an operator mends without touching the run: time-outs, too many queries or
     * parts, the network, a shutdown, memory held by other queries, and credentials.
     */
    private static final Set<Integer> TRANSIENT_ERRORS =
            Set.of(0, 3, 32, 33, 159, 202, 203, 209, 210, 236, 241, 242, 252, 394, 439, 497, 516, 999);

    private static final List<String> TABLES = List.of(
            "alm_store.runs",
            "alm_store.strategies",
            "alm_store.paths",
            "alm_store.generations",
            "alm_store.scenarios",
            "alm_store.averages",
            "alm_store.summaries",
            "alm_store.pension_outcomes",
            "alm_store.savings_outcomes",
            "alm_store.liabilities");

    private final DataSource source;
    private volatile boolean migrated;

    interface Work<T> {
        T on(Connection connection) throws SQLException, IOException, ExecutionException, InterruptedException;
    }

    interface Download<T> {
        T from(InputStream in) throws IOException;
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @Inject
    Cube(@io.quarkus.agroal.DataSource("cube") DataSource source) {
        this.source = source;
    }

    /** Creates or upgrades the schema now, so that users find the views before any run. */
    public void migrate() {
        withConnection(connection -> true);
    }

    /** Removes every trace of a run. */
    public void purge(UUID run) {
        TABLES.forEach(table -> dropRun(table, run));
        BatchJoin.TABLES.forEach(table -> dropRun(table, run));
    }

    /** DDL takes no parameters. The table is a constant, and a UUID prints as hexadecimal digits. */
    void dropRun(String table, UUID run) {
        execute("ALTER TABLE " + table + " DROP PARTITION '" + run + "' SETTINGS max_partition_size_to_drop = 0");
    }

    void execute(String sql) {
        download(sql, Map.of(), ClickHouseFormat.TabSeparated, InputStream::readAllBytes);
    }

    /** ClickHouse's error code for a failure; empty if the server gave none. */
    static Optional<Integer> codeOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(ServerException.class::isInstance)
                .map(cause -> ((ServerException) cause).getCode())
                .findFirst();
    }

    /** Runs a query whose one parameter is the run. */
    <T> List<T> query(String sql, UUID run, RowReader<T> reader) {
        return withConnection(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                statement.setString(1, run.toString());
                List<T> result = new ArrayList<>();
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        result.add(reader.read(rows));
                    }
                }
                return result;
            }
        });
    }

    /** Streams a Native block through the driver's own client, and returns once the server has written it. */
    void insert(String table, NativeBlock block) {
        // No block repeats a row, and looking for repeats within one takes a third of an insert's time.
        InsertSettings settings =
                new InsertSettings().serverSetting("async_insert", "0").serverSetting("optimize_on_insert", "0");
        withConnection(connection -> {
            client(connection)
                    .insert(table, block.columnNames(), block::writeTo, ClickHouseFormat.Native, settings)
                    .get()
                    .close();
            return true;
        });
    }

    <T> T download(String sql, Map<String, Object> parameters, ClickHouseFormat format, Download<T> reader) {
        return withConnection(connection -> {
            QueryResponse response = client(connection)
                    .query(sql, parameters, new QuerySettings().setFormat(format))
                    .get();
            try (InputStream in = response.getInputStream()) {
                return reader.from(in);
            } finally {
                close(response);
            }
        });
    }

    private static void close(QueryResponse response) {
        try {
            response.close();
        } catch (Exception e) {
            throw new Outage("ClickHouse", e);
        }
    }

    private static Client client(Connection connection) throws SQLException {
        return connection.unwrap(ConnectionImpl.class).getClient();
    }

    private <T> T withConnection(Work<T> work) {
        try (Connection connection = source.getConnection()) {
            if (!migrated) {
                CubeSchema.migrate(connection);
                migrated = true;
            }
            return work.on(connection);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Outage("ClickHouse", e);
        } catch (SQLException | IOException | ExecutionException | ClickHouseException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof ServerException refusal && !TRANSIENT_ERRORS.contains(refusal.getCode())) {
                    throw new IllegalStateException("ClickHouse refused the work: " + refusal.getMessage(), e);
                }
            }
            throw new Outage("ClickHouse", e);
        }
    }
}
