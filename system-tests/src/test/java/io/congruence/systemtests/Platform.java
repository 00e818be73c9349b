package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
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
    private JsonNode environment;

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
            // Also mends what an earlier test has left broken.
            platform.up();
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
        lastResort = new Thread(() -> command.alm("down"));
        Runtime.getRuntime().addShutdownHook(lastResort);
    }

    void up() {
        command.json("up");
        environment = command.json("env");
    }

    String variable(String name) {
        return environment.required(name).asText();
    }

    String secret(String name) throws IOException {
        Properties settings = new Properties();
        settings.load(new StringReader(Files.readString(command.home().resolve("stack.properties"))));
        return settings.getProperty("secret." + name);
    }

    /** The arguments of a small run of the reference plan. */
    static String[] smallRun(String... more) {
        return Stream.of(List.of("run", Command.REFERENCE), SMALL, List.of(more))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    /** Submits without the CLI, which would first restart whatever a test has killed. */
    String submitSmallRun() {
        Command remote = new Command(
                command.home(), Map.of("ALM_SERVER", variable("ALM_SERVER"), "ALM_TOKEN", variable("ALM_TOKEN")));
        return remote.json(smallRun("--no-wait")).required("id").asText();
    }

    JsonNode report(String run) {
        return Command.parse(
                api("GET", "/api/v1/runs/" + run, variable("ALM_TOKEN"), "").body());
    }

    HttpResponse<String> api(String method, String path, String token, String body) {
        return send(HttpRequest.newBuilder(URI.create(variable("ALM_SERVER") + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body)));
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

    void kill(String... parts) {
        Map<String, Long> pids = pids();
        Stream.of(parts)
                .forEach(part -> ProcessHandle.of(pids.get(part)).orElseThrow().destroyForcibly());
        await().atMost(Duration.ofSeconds(30)).until(() -> Collections.disjoint(pids().keySet(), List.of(parts)));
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
