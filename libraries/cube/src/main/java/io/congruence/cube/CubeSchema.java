package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.zip.CRC32;

/** Applies the scripts V1.sql, V2.sql, ... and records each with its checksum. Each statement can be repeated, so two services may do this at once. */
final class CubeSchema {
    private static final int VERSION = 3;

    /** The stored schema is of a later version than this release knows, or was made by a different script. */
    static final class IncompatibleSchema extends IOException {
        private static final long serialVersionUID = 1L;

        IncompatibleSchema(String message) {
            super(message);
        }
    }

    private CubeSchema() {}

    static synchronized void migrate(Connection connection) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE IF NOT EXISTS alm_store");
            statement.execute(
                    "CREATE TABLE IF NOT EXISTS alm_store.versions (version UInt32, checksum UInt32) ENGINE = ReplacingMergeTree ORDER BY version");
            int stored = 0;
            try (ResultSet rows =
                    statement.executeQuery("SELECT version, checksum FROM alm_store.versions ORDER BY version")) {
                while (rows.next()) {
                    stored = rows.getInt(1);
                    if (stored > VERSION) {
                        throw new IncompatibleSchema(
                                "the cube's schema has version " + stored + ", and this release knows only " + VERSION);
                    }
                    if (rows.getLong(2) != checksum(stored)) {
                        throw new IncompatibleSchema(
                                "the cube's schema was made by another script of version " + stored);
                    }
                }
            }
            for (int version = stored + 1; version <= VERSION; version++) {
                for (String sql : script(version).split(";\n", -1)) {
                    if (!sql.isBlank()) {
                        statement.execute(sql);
                    }
                }
                statement.execute("INSERT INTO alm_store.versions SETTINGS async_insert = 0 VALUES (" + version + ", "
                        + checksum(version) + ")");
            }
        }
    }

    private static long checksum(int version) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(script(version).getBytes(UTF_8));
        return crc.getValue();
    }

    private static String script(int version) throws IOException {
        try (InputStream in = Objects.requireNonNull(CubeSchema.class.getResourceAsStream("V" + version + ".sql"))) {
            return new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^--.*\n", "");
        }
    }
}
