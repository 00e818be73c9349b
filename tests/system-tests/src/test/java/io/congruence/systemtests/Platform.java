package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** One real stack for all system tests. It is stopped and removed when the last has run. */
final class Platform implements AutoCloseable {
    /** Two batches of 20 scenarios. */
    private static final List<String> SMALL =
            List.of("--set", "simulation={scenarios: 40, years: 4, seed: 9, batchSize: 20}");

    final Command command;

    private final Path folder;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Thread lastResort;
    private final Stores stores;
    private JsonNode environment;
    private String completed;
    private List<String> started = List.of();
    private boolean storeKilled;

    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Platform.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            Platform platform = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Platform.class, key -> new Platform(), Platform.class);
            if (platform.isDisturbed()) {
                platform.up();
            }
            return platform;
        }
    }

    private Platform() {
        try {
            folder = Files.createTempDirectory("congruence");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        command = new Command(folder.resolve("a home, with spaces"));
        stores = Stores.choose(command);
        archiveTheCommandsClasses();
        lastResort = new Thread(() -> command.alm("down"));
        Runtime.getRuntime().addShutdownHook(lastResort);
    }

    /** As the launcher does after a build of its own. The tests start the command hundreds of times. */
    private void archiveTheCommandsClasses() {
        Path archive = Command.ROOT.resolve("tools/cli/target/cli.jsa");
        try {
            Files.deleteIfExists(archive);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        new Command(command.home(), Map.of("JDK_JAVA_OPTIONS", "'-XX:ArchiveClassesAtExit=" + archive + "'"))
                .json("check", Command.REFERENCE);
    }

    void up() {
        stores.start();
        command.json("up");
        environment = command.json("env");
        started = running();
        storeKilled = false;
    }

    /** Whether a test has ended, replaced or moved a part since the last start. Asking alm would take seconds. */
    private boolean isDisturbed() {
        return started.isEmpty() || storeKilled || !running().equals(started);
    }

    /** The settings, and the command line of each recorded process, which a process that has ended lacks. */
    private List<String> running() {
        try (Stream<Path> records = Files.list(command.home().resolve("processes"))) {
            List<String> state =
                    new ArrayList<>(Files.readAllLines(command.home().resolve("stack.properties")));
            for (Path file : records.filter(one -> one.toString().endsWith(".properties"))
                    .sorted()
                    .toList()) {
                long pid = Long.parseLong(properties(file).getProperty("pid"));
                state.add(pid + " "
                        + ProcessHandle.of(pid)
                                .flatMap(process -> process.info().commandLine()));
            }
            return state;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String variable(String name) {
        return environment.required(name).asText();
    }

    String secret(String name) {
        return setting("secret." + name);
    }

    String address(String part) {
        return "127.0.0.1:" + setting("port." + part);
    }

    private String setting(String key) {
        return properties(command.home().resolve("stack.properties")).getProperty(key);
    }

    static Properties properties(Path file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(Files.readString(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }

    void assumeLocalStores() {
        assumeTrue(stores instanceof Stores.Processes, "is about the local stack's own stores");
    }

    /** A small run of the reference plan as a request's body. */
    static String body(String... overrides) {
        try {
            Path study = Path.of(Command.REFERENCE);
            return new ObjectMapper()
                    .writeValueAsString(Map.of(
                            "study",
                            Files.readString(study),
                            "set",
                            Stream.concat(Stream.of(SMALL.get(1)), Stream.of(overrides))
                                    .toList(),
                            "files",
                            Map.of("members.csv", Files.readAllBytes(study.resolveSibling("members.csv")))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One that tests share, and do not change. */
    String completedSmallRun() {
        if (completed == null || !report(completed).has("strategies")) {
            completed = awaitEnd(submitSmallRun(), "COMPLETED").required("id").asText();
        }
        return completed;
    }

    JsonNode awaitEnd(String run, String status) {
        JsonNode report = await().atMost(Duration.ofMinutes(4))
                .ignoreExceptions()
                .until(() -> report(run), found -> found.has("seconds"));
        assertThat(report.required("status").asText())
                .as(report.path("cause").asText())
                .isEqualTo(status);
        return report;
    }

    JsonNode get(String path) {
        HttpResponse<String> response = api("GET", path, variable("ALM_TOKEN"), "");
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Command.parse(response.body());
    }

    HttpResponse<String> post(String path, String token, String body, String... headers) {
        return send(request("POST", path, token, body).headers(headers));
    }

    HttpResponse<String> queryAs(String user, String password, String sql) {
        return send(HttpRequest.newBuilder(URI.create(variable("ALM_CLICKHOUSE_URL")))
                .header("X-ClickHouse-User", user)
                .header("X-ClickHouse-Key", password)
                .POST(HttpRequest.BodyPublishers.ofString(sql)));
    }

    /** As the platform's own user. */
    String write(String sql) {
        HttpResponse<String> response = queryAs("alm_writer", secret("alm_writer"), sql);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body().strip();
    }

    /** The first column of what PostgreSQL answers. */
    List<String> postgres(String sql) {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://" + address("postgres") + "/postgres", "alm", secret("postgres"));
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            for (ResultSet rows = statement.execute(sql) ? statement.getResultSet() : null;
                    rows != null && rows.next(); ) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The arguments of a small run of the reference plan. */
    static String[] smallRun(String... more) {
        return Stream.of(List.of("run", Command.REFERENCE), SMALL, List.of(more))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    /** Submits without the CLI, which would first restart whatever a test has killed. */
    String submitSmallRun(String... overrides) {
        HttpResponse<String> response = api("POST", "/api/v1/runs", variable("ALM_TOKEN"), body(overrides));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return Command.parse(response.body()).required("id").asText();
    }

    JsonNode report(String run) {
        return Command.parse(
                api("GET", "/api/v1/runs/" + run, variable("ALM_TOKEN"), "").body());
    }

    /** The path may be a whole address. */
    HttpResponse<String> api(String method, String path, String token, String body) {
        return send(request(method, path, token, body));
    }

    private HttpRequest.Builder request(String method, String path, String token, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(variable("ALM_SERVER")).resolve(path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    /** As the read-only user. The run is bound to {run:UUID}. */
    HttpResponse<String> tryQuery(String sql, String run) {
        return send(HttpRequest.newBuilder(URI.create(variable("ALM_CLICKHOUSE_URL") + "/?param_run=" + run))
                .header("X-ClickHouse-User", variable("ALM_CLICKHOUSE_USER"))
                .header("X-ClickHouse-Key", variable("ALM_CLICKHOUSE_PASSWORD"))
                .POST(HttpRequest.BodyPublishers.ofString(sql)));
    }

    /** Tab-separated rows. */
    String query(String sql, String run) {
        HttpResponse<String> response = tryQuery(sql, run);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body().strip();
    }

    /** The row count and a hash of every bit of every view, but for the run's id. */
    String fingerprint(String run) {
        return Stream.of("outcomes", "liabilities", "summaries", "averages", "strategies", "paths")
                .map(view -> query(
                        "SELECT count(), sum(cityHash64(toString(tuple(* EXCEPT run_id)))) FROM alm." + view
                                + " WHERE run_id = {run:UUID}",
                        run))
                .collect(Collectors.joining("\n"));
    }

    Map<String, Long> pids() {
        Map<String, Long> pids = new LinkedHashMap<>();
        for (JsonNode part : command.json("status").required("processes")) {
            if (part.required("up").asBoolean()) {
                pids.put(part.required("name").asText(), part.required("pid").asLong());
            }
        }
        return pids;
    }

    /** As kill -9 does, at once. */
    void kill(String... parts) {
        Stream.of(parts).forEach(part -> {
            if (Stores.NAMES.contains(part)) {
                storeKilled = true;
                stores.kill(part);
            } else {
                Stores.Processes.kill(command, part);
            }
        });
    }

    void signal(String signal, long pid) {
        command.program(List.of("bash", "-c", "kill -s " + signal + " " + pid)).succeeded();
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return http.send(request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws IOException {
        Collection<Long> pids = pids().values();
        command.alm("down").succeeded();
        stores.close();
        Runtime.getRuntime().removeShutdownHook(lastResort);
        assertThat(pids)
                .allMatch(
                        pid -> ProcessHandle.of(pid)
                                .flatMap(process -> process.info().commandLine())
                                .isEmpty(),
                        "has ended");
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
