package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One of the five services, started by a test beside the stack's own. */
record Jar(Process process, Path log, int port) implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("scenario-generator", "liability-service", "asset-service", "aggregator", "gateway");

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On the platform's stores. An empty value among the changes removes its variable. */
    static Jar beside(Platform platform, String service, Map<String, String> changes) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "ALM_KAFKA",
                platform.address("kafka"),
                "ALM_SERVICE_TOKEN",
                platform.secret("service"),
                "ALM_GATEWAY_URL",
                platform.variable("ALM_SERVER"),
                "ALM_CUBE_URL",
                platform.variable("ALM_CLICKHOUSE_URL"),
                "ALM_CUBE_USER",
                "alm_writer",
                "ALM_CUBE_PASSWORD",
                platform.secret("alm_writer"),
                "ALM_ACCESS_TOKEN",
                platform.variable("ALM_TOKEN"),
                "ALM_POSTGRES_URL",
                "postgresql://" + platform.address("postgres") + "/postgres",
                "ALM_POSTGRES_USER",
                "alm",
                "ALM_POSTGRES_PASSWORD",
                platform.secret("postgres")));
        environment.putAll(changes);
        environment.values().removeIf(String::isEmpty);
        return start(platform, service, environment, freePort());
    }

    /** With these variables and no others. */
    static Jar start(Platform platform, String service, Map<String, String> environment, int port) {
        try {
            Path log = Files.createTempFile(platform.command.home().getParent(), service, ".log");
            ProcessBuilder builder = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx1g",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-Dquarkus.http.host=127.0.0.1",
                            "-Dquarkus.http.port=" + port,
                            "-jar",
                            Command.ROOT
                                    .resolve(service + "/target/quarkus-app/quarkus-run.jar")
                                    .toString())
                    .directory(log.getParent().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().clear();
            builder.environment().putAll(environment);
            Process process = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
            return new Jar(process, log, port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    Jar ready(Platform platform) {
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> !process.isAlive()
                        || platform.api("GET", address() + "/q/health/ready", "", "")
                                        .statusCode()
                                == 200);
        assertThat(process.isAlive()).as(output()).isTrue();
        return this;
    }

    void assertRefusesToStart(String cause) {
        try (Jar unused = this) {
            assertThat(process.onExit()).succeedsWithin(Duration.ofMinutes(1));
            assertThat(process.exitValue()).isNotZero();
            assertThat(output()).contains(cause);
        }
    }

    String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In order, so that it leaves its group at once. */
    @Override
    public void close() {
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, 20, TimeUnit.SECONDS)
                .join()
                .destroyForcibly()
                .onExit()
                .join();
    }
}
