package io.congruence.localstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A ClickHouse user that can read one workspace and nothing else: a client's way in from Grafana. */
public record CubeClient(String workspace, String user, String password) {
    /** The tables that a client may read, each under a row policy. Any other table is closed to the client. */
    private static final List<String> TABLES = List.of(
            "pension_outcomes",
            "savings_outcomes",
            "liabilities",
            "strategies",
            "summaries",
            "averages",
            "paths",
            "generations",
            "scenarios",
            "runs");

    /** The user keeps Grafana's right to set a time limit, and can change nothing else. */
    private static final String FILE = """
            <clickhouse>
              <profiles>
                <%1$s>
                  <readonly>1</readonly>
                  <max_execution_time>60</max_execution_time>
                  <max_memory_usage>2000000000</max_memory_usage>
                  <constraints><max_execution_time><changeable_in_readonly/><max>300</max></max_execution_time></constraints>
                </%1$s>
              </profiles>
              <users>
                <%1$s>
                  <password_sha256_hex>%2$s</password_sha256_hex>
                  <networks><ip>::/0</ip></networks>
                  <profile>%1$s</profile>
                  <grants>
                    <query>GRANT SELECT ON alm.*</query>
            %3$s      </grants>
                  <databases><alm_store>
            %4$s      </alm_store></databases>
                </%1$s>
              </users>
            </clickhouse>
            """;

    /** The client of a workspace, with a new password; empty if the text is not a valid name for a workspace. */
    public static Optional<CubeClient> of(String workspace) {
        return Optional.of(workspace)
                .filter(name -> name.matches("[a-z0-9][a-z0-9_-]{0,39}"))
                .map(name -> new CubeClient(name, "alm_client_" + name, Settings.newSecret()));
    }

    /** For ClickHouse's folder users.d, with a row policy on each table. It holds only a digest of the password. */
    public String usersFile() {
        String own = "workspace = '" + workspace + "'";
        return FILE.formatted(
                user,
                HexFormat.of().formatHex(Launch.digest("SHA-256").digest(password.getBytes(UTF_8))),
                TABLES.stream()
                        .map(table -> "        <query>GRANT SELECT ON alm_store." + table + "</query>\n")
                        .collect(Collectors.joining()),
                TABLES.stream()
                        .map(table -> "        <" + table + "><filter>"
                                + (table.equals("runs")
                                        ? own
                                        : "run_id IN (SELECT run_id FROM alm_store.runs WHERE " + own + ")")
                                + "</filter></" + table + ">\n")
                        .collect(Collectors.joining()));
    }
}
