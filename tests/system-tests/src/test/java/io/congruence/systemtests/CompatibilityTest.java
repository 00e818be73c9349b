package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each numbered folder of tests/compatibility/ holds what one release stored and promised. -Dalm.record=VERSION writes that of a new one. */
@ExtendWith(Platform.Shared.class)
class CompatibilityTest {
    private static final Path RELEASES = Command.ROOT.resolve("tests/compatibility");
    static final Map<String, Codec<? extends GenericContainer>> CODECS = Map.of(
            Topics.SCENARIO_REQUESTS,
            Codec.SCENARIO_REQUEST,
            Topics.SCENARIOS,
            Codec.SCENARIO_BATCH,
            Topics.LIABILITY_STATES,
            Codec.LIABILITY_BATCH,
            Topics.ASSET_STATES,
            Codec.ASSET_BATCH,
            Topics.RUN_EVENTS,
            Codec.RUN_EVENT);
    private static final String TINY = "simulation={scenarios: 4, years: 2, seed: 1}";

    private final Platform platform;

    CompatibilityTest(Platform platform) {
        this.platform = platform;
    }

    static List<Path> releases() throws IOException {
        return list(RELEASES).stream()
                .filter(folder -> folder.getFileName().toString().matches("\\d+\\..*"))
                .toList();
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatWasPromisedHasGoneOrBecomeRequired(Path release) throws IOException {
        for (Map.Entry<String, Set<String>> now : Promised.lines(platform).entrySet()) {
            List<String> before = Files.readAllLines(release.resolve(now.getKey()));
            assertThat(now.getValue()).containsAll(before);
            assertThat(now.getValue())
                    .filteredOn(line -> line.contains(" required = ") && !before.contains(line))
                    .noneMatch(line -> before.stream()
                            .anyMatch(old -> old.startsWith(
                                    line.replaceFirst(" (parameters \\S+ |requestBody )?required = .*", " "))));
        }
    }

    /** Replaces both stores with those of the release, and starts today's services on them. */
    @ParameterizedTest
    @MethodSource("releases")
    void storedRunsOpenWholeAndCanBeRunAgain(Path release) throws IOException {
        wipe();
        platform.postgres(Files.readString(release.resolve("postgres.sql")));
        Files.readAllLines(release.resolve("clickhouse.sql")).forEach(platform::write);
        platform.up();
        for (JsonNode before : Command.parse(Files.readString(release.resolve("reports.json")))) {
            String run = "/api/v1/runs/" + before.required("id").asText();
            assertHolds(platform.get(run), before);
            assertThat(platform.get(run + "/decision").required("ranking"))
                    .hasSameSizeAs(before.required("strategies"));
            ObjectNode input = ((ObjectNode) platform.get(run + "/input")).retain("study", "set");
            platform.awaitEnd(
                    Command.parse(platform.api(
                                            "POST",
                                            "/api/v1/runs?from="
                                                    + before.required("id").asText(),
                                            platform.variable("ALM_TOKEN"),
                                            input.toString())
                                    .body())
                            .required("id")
                            .asText(),
                    "COMPLETED");
        }
    }

    private static void assertHolds(JsonNode now, JsonNode before) {
        if (before.isValueNode()) {
            assertThat(now).isEqualTo(before);
        }
        before.forEachEntry((name, value) -> assertHolds(now.path(name), value));
        IntStream.range(0, before.isArray() ? before.size() : 0).forEach(i -> assertHolds(now.path(i), before.get(i)));
    }

    private void wipe() {
        platform.kill("gateway", "aggregator");
        platform.postgres("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        Stream.of("alm", "alm_store", "alm_work")
                .forEach(database -> platform.write("DROP DATABASE " + database + " SYNC"));
    }

    @Test
    @EnabledIfSystemProperty(named = "alm.record", matches = ".+")
    void record() throws IOException {
        Path release = RELEASES.resolve(System.getProperty("alm.record"));
        wipe();
        platform.up();
        copyExamples(Files.createDirectories(release.resolve("studies")));
        List<JsonNode> reports = Stream.of("quebec-final-salary", "french-savings")
                .map(name -> platform.command.json(
                        "run",
                        release.resolve("studies/" + name + "/study.yaml").toString(),
                        "--set",
                        TINY,
                        "--set",
                        "strategies={mixes: [{bonds: 100%}, {bonds: 50%, equities: 50%}]}"))
                .toList();
        Files.writeString(release.resolve("reports.json"), reports + "\n");
        for (Map.Entry<String, Codec<? extends GenericContainer>> topic : CODECS.entrySet()) {
            byte[] value = new Broker(platform)
                    .records(topic.getKey(), reports.get(0).required("id").asText())
                    .get(0)
                    .value();
            Files.write(release.resolve(topic.getKey() + ".bin"), value);
            Files.writeString(
                    release.resolve(topic.getKey() + ".avsc"),
                    topic.getValue().decode(value).getSchema() + "\n");
        }
        for (Map.Entry<String, Set<String>> promised : Promised.lines(platform).entrySet()) {
            Files.write(release.resolve(promised.getKey()), promised.getValue());
        }
        await().until(() -> platform.postgres("SELECT id FROM outbox").isEmpty());
        dump(release);
    }

    /** With one member in 250. */
    private static void copyExamples(Path studies) throws IOException {
        for (Path example : list(Command.ROOT.resolve("examples")).stream()
                .filter(one -> Files.exists(one.resolve("study.yaml")))
                .toList()) {
            for (Path file : list(example)) {
                List<String> lines = Files.readAllLines(file);
                Files.write(
                        Files.createDirectories(studies.resolve(example.getFileName()))
                                .resolve(file.getFileName()),
                        IntStream.range(0, lines.size())
                                .filter(n -> !file.endsWith("members.csv") || n % 250 == 0)
                                .mapToObj(lines::get)
                                .toList());
            }
        }
    }

    private void dump(Path release) throws IOException {
        List<String> postgres = new ArrayList<>(
                List.of(
                        "CREATE TABLE flyway_schema_history (installed_rank integer PRIMARY KEY, version text, description text, type text, script text, checksum integer, installed_by text, installed_on timestamp DEFAULT now(), execution_time integer, success boolean);"));
        for (Path script : list(Command.ROOT.resolve("gateway/src/main/resources/db/migration"))) {
            postgres.add(Files.readString(script));
        }
        platform.postgres("SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1")
                .forEach(table -> postgres.addAll(platform.postgres(
                        "SELECT format('INSERT INTO " + table + " SELECT * FROM json_populate_record(NULL::" + table
                                + ", %L);', to_json(t)) FROM " + table + " t")));
        Files.write(release.resolve("postgres.sql"), postgres);
        List<String> cube = new ArrayList<>(
                List.of("CREATE DATABASE alm", "CREATE DATABASE alm_store", "CREATE DATABASE alm_work"));
        cube.addAll(platform.write(
                        "SELECT create_table_query FROM system.tables WHERE database LIKE 'alm%' ORDER BY database DESC, name = 'credited_rates', name FORMAT TSVRaw")
                .lines()
                .toList());
        for (String table : platform.write(
                        "SELECT name FROM system.tables WHERE database = 'alm_store' AND total_rows > 0")
                .lines()
                .toList()) {
            // Numbers in this format are parsed exactly.
            cube.add("INSERT INTO alm_store." + table + " SETTINGS async_insert = 0, precise_float_parsing = 1 VALUES "
                    + platform.write("SELECT * FROM alm_store." + table + " FORMAT Values"));
        }
        Files.write(release.resolve("clickhouse.sql"), cube);
    }
}
