package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** The benchmark's own local stack, as a client sees it. */
final class Stack {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Properties settings = new Properties();
    private final Path root;
    private int seed = 100;

    Stack(Path root) throws IOException {
        this.root = root;
        Timing.of(0, 1, run -> Programs.alm(root, "up")).print("Start of a new stack");
        settings.load(new StringReader(Files.readString(Path.of(System.getenv("ALM_HOME"), "stack.properties"))));
    }

    /** With a new seed, so that nothing can have been kept from an earlier run. */
    JsonNode run(String example, int scenarios) {
        return Programs.alm(
                root,
                "run",
                root.resolve("examples/" + example + "/study.yaml").toString(),
                "--set",
                "simulation.seed=" + seed++,
                "--set",
                "simulation.scenarios=" + scenarios);
    }

    String get(String path) {
        return send(HttpRequest.newBuilder(address("gateway", "/api/v1" + path))
                .header("Authorization", "Bearer " + settings.getProperty("secret.api")));
    }

    String sql(String sql) {
        return send(HttpRequest.newBuilder(address("clickhouse", "/"))
                        .header("X-ClickHouse-User", "alm_writer")
                        .header("X-ClickHouse-Key", settings.getProperty("secret.alm_writer"))
                        .POST(HttpRequest.BodyPublishers.ofString(sql)))
                .strip();
    }

    Map<String, Long> pids() {
        Map<String, Long> pids = new LinkedHashMap<>();
        Programs.alm(root, "status")
                .required("processes")
                .forEach(part -> pids.put(
                        part.required("name").asText(), part.required("pid").asLong()));
        return pids;
    }

    /** Starts a process as the stack has started one, on any free port. Needs Linux. */
    static Process replicaOf(long pid) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Files.readString(Path.of("/proc/" + pid + "/cmdline")).split("\0", 0))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        Stream.of(Files.readString(Path.of("/proc/" + pid + "/environ")).split("\0", 0))
                .map(entry -> entry.split("=", 2))
                .forEach(entry -> builder.environment().put(entry[0], entry[1]));
        builder.environment().put("QUARKUS_HTTP_PORT", "0");
        return builder.start();
    }

    private URI address(String part, String path) {
        return URI.create("http://127.0.0.1:" + settings.getProperty("port." + part) + path);
    }

    private String send(HttpRequest.Builder request) {
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.body());
        }
        return response.body();
    }
}
