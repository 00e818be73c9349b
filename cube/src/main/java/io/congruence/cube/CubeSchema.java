package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.retry.Outage;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;

/** Applies the scripts V1.sql, V2.sql, ... Each statement can be repeated, so two services may do this at once. */
final class CubeSchema {
    private static final int VERSION = 1;

    private CubeSchema() {}

    static synchronized void migrate(Connection connection) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE IF NOT EXISTS alm_store");
            statement.execute(
                    "CREATE TABLE IF NOT EXISTS alm_store.versions (version UInt32) ENGINE = ReplacingMergeTree ORDER BY version");
            int stored;
            try (ResultSet row = statement.executeQuery("SELECT max(version) FROM alm_store.versions")) {
                stored = row.next() ? row.getInt(1) : 0;
            }
            if (stored > VERSION) {
                throw new Outage(
                        "ClickHouse", "its schema has version " + stored + ", and this release knows only " + VERSION);
            }
            for (int version = stored + 1; version <= VERSION; version++) {
                for (String sql : script(version).split(";\n", -1)) {
                    if (!sql.isBlank()) {
                        statement.execute(sql);
                    }
                }
                statement.execute("INSERT INTO alm_store.versions SETTINGS async_insert = 0 VALUES (" + version + ")");
            }
        }
    }

    private static String script(int version) throws IOException {
        try (InputStream in = Objects.requireNonNull(CubeSchema.class.getResourceAsStream("V" + version + ".sql"))) {
            return new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^--.*\n", "");
        }
    }
}
