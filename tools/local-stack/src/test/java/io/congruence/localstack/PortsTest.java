package io.congruence.localstack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortsTest {
    private final List<String> messages = new ArrayList<>();
    private final Home home;
    private final Settings settings;
    private final List<Part> parts;

    PortsTest(@TempDir Path folder) throws IOException {
        home = new Home(folder);
        settings = new Settings(home);
        Layout layout = new Layout(folder);
        parts = List.of(
                new Kafka(home, settings, layout),
                new Postgres(home, settings),
                new ClickHouse(home, settings, layout),
                new Service("asset-service", 256, settings, layout),
                new Service("aggregator", 256, settings, layout),
                new Service("gateway", 256, settings, layout));
    }

    @ParameterizedTest
    @CsvSource({
        "clickhouse, Grafana, clickhouse aggregator gateway",
        "gateway, ALM_SERVER, asset-service aggregator gateway",
        "kafka, ALM_KAFKA, kafka asset-service aggregator gateway",
        "kafka-controller, nothing to update, kafka",
        "postgres, nothing to update, postgres gateway",
        "aggregator, nothing to update, aggregator"
    })
    void aTakenPortIsReportedAndThePartsThatCallItFollow(String name, String advice, String restarted)
            throws IOException, InterruptedException {
        List<Launch> before = parts.stream().map(Part::launch).toList();
        try (ServerSocket other = listen(settings.port(name))) {
            Ports.keepOrMove(settings, parts, Duration.ZERO, messages::add);

            int stored = new Settings(home).port(name);
            assertThat(stored).isNotEqualTo(other.getLocalPort());
            assertThat(messages)
                    .singleElement()
                    .asString()
                    .contains("taken port " + other.getLocalPort(), name + " moves to port " + stored, advice);
        }
        assertThat(parts.stream()
                        .filter(part -> !before.contains(part.launch()))
                        .map(Part::name))
                .containsExactly(restarted.split(" ", -1));
    }

    @Test
    void aPortThatIsReleasedWithinTheGracePeriodIsKept() throws IOException, InterruptedException {
        int port = settings.port("clickhouse");
        ServerSocket closing = listen(port);
        CompletableFuture<Void> released = CompletableFuture.runAsync(
                () -> {
                    try {
                        closing.close();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS));

        Ports.keepOrMove(settings, parts, Duration.ofMinutes(1), messages::add);

        released.join();
        assertThat(new Settings(home).port("clickhouse")).isEqualTo(port);
        assertThat(messages).isEmpty();
    }

    @Test
    void connectionsLeftByAStoppedPartDoNotTakeItsPort() throws IOException, InterruptedException {
        int port = settings.port("clickhouse");
        try (Socket stillOpen = new Socket()) {
            // The server closes first. That leaves its end in FIN_WAIT2, or in TIME_WAIT once the client has closed
            // too.
            try (ServerSocket server = listen(port);
                    Socket closed = new Socket()) {
                for (Socket client : List.of(stillOpen, closed)) {
                    client.connect(Settings.loopback(port));
                    server.accept().close();
                    assertThat(client.getInputStream().read()).isEqualTo(-1);
                }
            }
            Ports.keepOrMove(settings, parts, Duration.ZERO, messages::add);
        }
        assertThat(new Settings(home).port("clickhouse")).isEqualTo(port);
        assertThat(messages).isEmpty();
    }

    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 2, Settings.loopback(port).getAddress());
    }
}
