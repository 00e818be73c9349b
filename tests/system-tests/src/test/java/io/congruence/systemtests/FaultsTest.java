package io.congruence.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.contracts.Topics;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import io.congruence.testsupport.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After each fault the run completes unaided, with the bits of an undisturbed one. Those tagged slow run with -DexcludedGroups=none. */
@ExtendWith(Platform.Shared.class)
class FaultsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final int BATCHES = 24;
    private static final String SIZE = "simulation={scenarios: 600, years: 10, seed: 4, batchSize: 25}";

    private static String undisturbedRun;
    private static String undisturbed;

    private final Platform platform;
    private final Broker broker;

    FaultsTest(Platform platform) {
        this.platform = platform;
        broker = new Broker(platform);
    }

    @BeforeAll
    static void runUndisturbed(Platform platform) {
        String run = platform.submitSmallRun(SIZE);
        platform.awaitEnd(run, "COMPLETED");
        undisturbedRun = run;
        undisturbed = platform.fingerprint(run);
    }

    private int done(String run) {
        return Integer.parseInt(
                platform.write("SELECT uniqExact(batch) FROM alm_work.batches WHERE run_id = '" + run + "'"));
    }

    /** Some batches are in the cube, and the last have not even been requested. */
    private String inFlight() {
        String run = platform.submitSmallRun(SIZE);
        assertThat(await().atMost(PATIENCE)
                        .pollInterval(Duration.ofMillis(20))
                        .until(() -> done(run), count -> count > 0))
                .isLessThan(BATCHES - 16);
        return run;
    }

    private void assertCompletesUnchanged(String run) {
        platform.awaitEnd(run, "COMPLETED");
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(platform.fingerprint(run)).isEqualTo(undisturbed));
        await().atMost(Duration.ofSeconds(30))
                .until(() -> platform.write("SELECT count() FROM alm_work.halves WHERE run_id = '" + run + "'")
                        .equals("0"));
    }

    @ParameterizedTest
    @ValueSource(strings = "aggregator")
    void aRunOutlivesAKill(String part) {
        String run = inFlight();
        platform.kill(part);
        assertThat(done(run)).isBetween(1, BATCHES - 1);
        Map<String, Long> others = platform.pids();
        platform.up();
        assertCompletesUnchanged(run);
        assertThat(platform.pids()).containsAllEntriesOf(others);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"scenario-generator", "liability-service", "asset-service", "gateway", "kafka", "postgres"})
    void aRunOutlivesAKillOfAnyOtherPart(String part) {
        aRunOutlivesAKill(part);
    }

    @Tag("slow")
    @Test
    void aRunOutlivesTheDeathOfEveryProcess() {
        String run = inFlight();
        platform.kill(
                Stream.concat(Jar.SERVICES.stream(), Stores.NAMES.stream()).toArray(String[]::new));
        platform.up();
        assertCompletesUnchanged(run);
    }

    @Test
    void aGatewayKilledBetweenAcceptingAndPublishingLosesNothingAndWaitOutlastsIt() {
        platform.kill("kafka");
        String run = platform.submitSmallRun(SIZE);
        Command remote = new Command(
                platform.command.home(),
                Map.of("ALM_SERVER", platform.variable("ALM_SERVER"), "ALM_TOKEN", platform.variable("ALM_TOKEN")));
        CompletableFuture<JsonNode> waiting = CompletableFuture.supplyAsync(
                () -> remote.json("report", run, "--wait"), task -> new Thread(task).start());
        await().atMost(PATIENCE)
                .until(() -> platform.api("GET", "/q/health/ready", "", "").statusCode() == 503);
        platform.kill("gateway");
        assertThat(platform.postgres("SELECT batches_requested FROM runs WHERE id = '" + run + "'"))
                .containsExactly("0");
        platform.up();
        assertCompletesUnchanged(run);
        assertThat(waiting.join().required("status").asText()).isEqualTo("COMPLETED");
    }

    @Test
    void aRunOutlivesAKillOfClickHouseDuringAnInsert() {
        long aggregator = platform.pids().get("aggregator");
        Supplier<Boolean> inserting = () -> !platform.write(
                        "SELECT count() FROM system.processes WHERE query LIKE 'INSERT INTO alm_store.pension_outcomes%'")
                .equals("0");
        // Large blocks stay open longer. If a run ends before one is caught, another is started.
        Supplier<String> submit = () -> platform.submitSmallRun(SIZE, "simulation.batchSize=200");
        List<String> runs = new ArrayList<>(List.of(submit.get()));
        // The writer is frozen, so an insert that is open then stays open until the kill.
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(() -> {
            if (!inserting.get()) {
                if (platform.postgres("SELECT id FROM runs WHERE status IN ('QUEUED', 'RUNNING')")
                        .isEmpty()) {
                    runs.add(0, submit.get());
                }
                return false;
            }
            platform.signal("STOP", aggregator);
            Thread.sleep(300);
            boolean open = inserting.get();
            if (open) {
                platform.kill("clickhouse");
            }
            platform.signal("CONT", aggregator);
            return open;
        });
        String health = "http://" + platform.address("aggregator") + "/q/health/";
        assertThat(Stream.of("ready", "live")
                        .map(probe ->
                                platform.api("GET", health + probe, "", "").statusCode()))
                .containsExactly(503, 200);
        platform.up();
        assertCompletesUnchanged(runs.get(0));
    }

    @Test
    void aSummaryReadFromTheCubeHasTheBitsOfOneProjectedAgain() {
        assertCompletesUnchanged(losingAFinishedBatchOf("alm_work.halves", "batch = %s"));
    }

    @Test
    void aRunThatLostRowsFailsThoughItsSummaryCouldBeProjectedAgain() {
        String run = losingAFinishedBatchOf(
                "alm_store.pension_outcomes", "strategy = 1 AND year = 3 AND scenario = 25 * %s");
        assertThat(platform.awaitEnd(run, "FAILED").required("cause").asText()).contains("the cube holds");
    }

    /** The gateway is frozen meanwhile, so that the last batches are not yet requested. */
    private String losingAFinishedBatchOf(String table, String condition) {
        long gateway = platform.pids().get("gateway");
        String run = inFlight();
        platform.signal("STOP", gateway);
        try {
            String batch = platform.write("SELECT min(batch) FROM alm_work.batches WHERE run_id = '" + run + "'");
            String where = " WHERE run_id = '" + run + "' AND " + condition.replace("%s", batch);
            assertThat(platform.write("SELECT count() FROM " + table + where)).isNotEqualTo("0");
            platform.write("ALTER TABLE " + table + " DELETE IN PARTITION '" + run + "'" + where
                    + " SETTINGS mutations_sync = 1");
            assertThat(done(run)).isLessThan(BATCHES);
        } finally {
            platform.signal("CONT", gateway);
        }
        return run;
    }

    private URI export() {
        return URI.create(platform.variable("ALM_SERVER") + "/api/v1/runs/" + undisturbedRun + "/export?format=csv");
    }

    /** A stream that is reset without an error code counts as whole. */
    @Test
    @Needs(programs = Program.CURL)
    void anExportThatBreaksOffOverHttp2IsAnError() throws IOException, InterruptedException {
        Process curl = new ProcessBuilder(
                        Needed.program(Program.CURL),
                        "--silent",
                        "--http2-prior-knowledge",
                        "--max-time",
                        "60",
                        "--oauth2-bearer",
                        platform.variable("ALM_TOKEN"),
                        export().toString())
                .start();
        try (InputStream in = curl.getInputStream()) {
            in.skipNBytes(1_000_000);
            platform.kill("clickhouse");
            in.transferTo(OutputStream.nullOutputStream());
            assertThat(curl.waitFor()).as("curl's status for a broken stream").isEqualTo(92);
        } finally {
            curl.destroyForcibly();
        }
    }

    @Test
    void anExportThatBreaksOffDoesNotLookWhole() throws IOException {
        URLConnection download = export().toURL().openConnection();
        download.setRequestProperty("Authorization", "Bearer " + platform.variable("ALM_TOKEN"));
        download.setReadTimeout(60_000);
        try (InputStream in = download.getInputStream()) {
            in.skipNBytes(1_000_000);
            platform.kill("clickhouse");
            // Slowly, so that the gateway still has data queued when it learns of the failure.
            assertThatThrownBy(() -> {
                        while (in.readNBytes(1 << 16).length > 0) {
                            Thread.sleep(10);
                        }
                    })
                    .isInstanceOf(IOException.class)
                    .isNotInstanceOf(SocketTimeoutException.class);
        }
    }

    /** The longest time-outs, Kafka's poll interval and ClickHouse's socket, are five minutes. */
    @Tag("slow")
    @Test
    void oneSideOfTheJoinCanBeDownForLongerThanEveryTimeOut() {
        platform.kill("asset-service");
        String run = platform.submitSmallRun(SIZE);
        String parked = "SELECT uniqExact(batch) FROM alm_work.halves WHERE run_id = '" + run + "'";
        await().atMost(PATIENCE).until(() -> platform.write(parked).equals("16"));
        long before = liveHeap();
        await().during(Duration.ofSeconds(330))
                .atMost(Duration.ofMinutes(7))
                .pollInterval(Duration.ofSeconds(10))
                .until(() -> platform.write(parked).equals("16"));
        assertThat(liveHeap()).isLessThan(before + (10 << 20));
        platform.up();
        assertCompletesUnchanged(run);
    }

    private long liveHeap() {
        String histogram = platform.command
                .program(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        platform.pids().get("aggregator").toString(),
                        "GC.class_histogram"))
                .succeeded()
                .out();
        return Long.parseLong(histogram.strip().replaceFirst("(?s).*\\s", ""));
    }

    @Tag("slow")
    @Test
    void aReplayOfEveryTopicChangesNothingAndRevivesNoRun() {
        String completed = inFlight();
        assertCompletesUnchanged(completed);
        String cancelled = inFlight();
        platform.api("POST", "/api/v1/runs/" + cancelled + "/cancel", platform.variable("ALM_TOKEN"), "");
        String deleted = inFlight();
        platform.command.json("delete", deleted);
        JsonNode before = platform.get("/api/v1/runs");
        platform.kill(Jar.SERVICES.toArray(String[]::new));
        for (String service : Jar.SERVICES) {
            await().atMost(PATIENCE).until(() -> broker.members(service) == 0);
            Map<TopicPartition, OffsetAndMetadata> starts = broker.committed(service).keySet().stream()
                    .collect(Collectors.toMap(partition -> partition, partition -> new OffsetAndMetadata(0)));
            broker.admin(admin ->
                    admin.alterConsumerGroupOffsets("alm-" + service, starts).all());
        }
        platform.up();
        Jar.SERVICES.forEach(service -> await().atMost(Duration.ofMinutes(10))
                .until(() -> broker.committed(service).entrySet().stream()
                        .allMatch(at -> at.getValue()
                                .equals(broker.ends(at.getKey().topic()).get(at.getKey())))));
        assertThat(platform.get("/api/v1/runs")).isEqualTo(before);
        assertCompletesUnchanged(completed);
        Stream.of(cancelled, deleted)
                .forEach(run -> assertThat(platform.fingerprint(run)).matches("(0\t0\n?)+"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"scenario-generator", "liability-service", "asset-service", "aggregator"})
    void aSecondReplicaMayJoinBePausedAndLeave(String worker) {
        long gateway = platform.pids().get("gateway");
        String run = inFlight();
        // Workers wait for the gateway, so freezing it keeps the run in flight while the replica starts.
        platform.signal("STOP", gateway);
        try (Jar second = Jar.beside(platform, worker, Map.of())) {
            try {
                await().atMost(PATIENCE).until(() -> broker.members(worker) == 2);
            } finally {
                platform.signal("CONT", gateway);
            }
            assertCompletesUnchanged(run);
            String paused = inFlight();
            platform.signal("STOP", second.process().pid());
            await().atMost(PATIENCE).until(() -> broker.members(worker) == 1);
            platform.signal("CONT", second.process().pid());
            await().atMost(PATIENCE).until(() -> broker.members(worker) == 2);
            assertCompletesUnchanged(paused);
            assertThat(platform.api("GET", second.address() + "/q/metrics", "", "")
                            .body())
                    .contains("alm_batch_seconds_count");
            run = inFlight();
        }
        assertCompletesUnchanged(run);
    }

    @Test
    void repeatedRecordsCountOnceAndAnUnreadableOneOnAnyTopicFailsOnlyItsOwnRun() {
        platform.kill("aggregator");
        String repeated = platform.submitSmallRun(SIZE);
        for (String topic : List.of(Topics.LIABILITY_STATES, Topics.ASSET_STATES)) {
            await().atMost(PATIENCE).until(() -> broker.records(topic, repeated).size() == 16);
            broker.records(topic, repeated)
                    .subList(0, 3)
                    .forEach(record -> broker.send(topic, record.key(), record.value()));
        }
        List<String> topics = Topics.ALL.stream()
                .filter(topic -> !topic.equals(Topics.DEAD_LETTERS))
                .toList();
        List<String> spoiled = topics.stream()
                .map(topic -> platform.submitSmallRun(SIZE, "strategies.hedgeRatios=0"))
                .toList();
        IntStream.range(0, topics.size())
                .forEach(n -> broker.send(topics.get(n), spoiled.get(n) + "/1", "not Avro".getBytes(UTF_8)));
        platform.up();
        assertCompletesUnchanged(repeated);
        for (String run : spoiled) {
            assertThat(platform.awaitEnd(run, "FAILED").required("cause").asText())
                    .contains("not a readable");
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(broker.records(Topics.DEAD_LETTERS, run))
                            .isNotEmpty()
                            .allMatch(letter -> new String(letter.value(), UTF_8).equals("not Avro")));
        }
    }
}
