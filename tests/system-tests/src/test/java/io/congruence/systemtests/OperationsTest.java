package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.congruence.contracts.Topics;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Load, limits, runs that cannot finish, and stores that cannot be used. */
@ExtendWith(Platform.Shared.class)
class OperationsTest {
    private static final String HUGE = "simulation={scenarios: 200000, years: 10, seed: 1}";

    private final Platform platform;

    OperationsTest(Platform platform) {
        this.platform = platform;
    }

    @Test
    void twentyRunsAtOnceAllComplete() {
        List<CompletableFuture<String>> runs = IntStream.range(0, 20)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> platform.submitSmallRun("strategies.hedgeRatios=50%"), task -> new Thread(task).start()))
                .toList();
        assertThat(runs.stream()
                        .map(run -> platform.awaitEnd(run.join(), "COMPLETED").required("strategies"))
                        .distinct())
                .hasSize(1);
        String metrics = platform.api("GET", "http://" + platform.address("aggregator") + "/q/metrics", "", "")
                        .body()
                + platform.api("GET", "/q/metrics", "", "").body();
        assertThat(metrics)
                .contains(
                        "alm_batch_seconds_sum",
                        "alm_dead_letters_total",
                        "alm_outages_total",
                        "alm_runs_ended_total",
                        "kafka_consumer_fetch_manager_records_lag");
    }

    @Test
    void aSmallRunPassesAHugeOneAndLimitsAreAnswered() {
        try (Jar strict = Jar.beside(platform, "gateway", Map.of("ALM_MOST_LIVE_RUNS", "1"))
                .ready(platform)) {
            String huge = platform.submitSmallRun(HUGE);
            try {
                HttpResponse<String> refused = platform.api(
                        "POST", strict.address() + "/api/v1/runs", platform.variable("ALM_TOKEN"), Platform.body());
                assertThat(refused.statusCode()).isEqualTo(429);
                assertThat(refused.headers().firstValue("Retry-After")).isPresent();
                platform.awaitEnd(platform.submitSmallRun(), "COMPLETED");
                assertThat(platform.report(huge).required("batchesDone").asInt())
                        .isLessThan(platform.report(huge).required("batches").asInt() / 10);
            } finally {
                platform.command.json("delete", huge);
            }
        }
        HttpResponse<String> tooMany = platform.api(
                "POST", "/api/v1/runs", platform.variable("ALM_TOKEN"), Platform.body(HUGE, "simulation.years=30"));
        assertThat(tooMany.statusCode() + tooMany.body()).startsWith("422").contains("the limit is 500,000,000");
    }

    @Test
    void aFullDiskFailsTheRunWithTheCause() {
        platform.write(
                "ALTER TABLE alm_store.pension_outcomes MODIFY SETTING min_free_disk_bytes_to_perform_insert = 1000000000000000");
        try {
            assertThat(platform.awaitEnd(platform.submitSmallRun(), "FAILED")
                            .required("cause")
                            .asText())
                    .contains("NOT_ENOUGH_SPACE");
        } finally {
            platform.write(
                    "ALTER TABLE alm_store.pension_outcomes RESET SETTING min_free_disk_bytes_to_perform_insert");
        }
    }

    @Tag("slow")
    @Test
    void aRunWhoseRecordsHaveExpiredFailsWithTheCause() {
        Broker broker = new Broker(platform);
        platform.kill("scenario-generator");
        String run = platform.submitSmallRun();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> broker.records(Topics.SCENARIO_REQUESTS, run).size() == 2);
        Map<TopicPartition, RecordsToDelete> all = broker.ends(Topics.SCENARIO_REQUESTS).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, end -> RecordsToDelete.beforeOffset(end.getValue())));
        broker.admin(admin -> admin.deleteRecords(all).all());
        platform.up();
        try (Jar unused = Jar.beside(platform, "gateway", Map.of("ALM_LONGEST_SILENCE", "PT5S"))) {
            assertThat(platform.awaitEnd(run, "FAILED").required("cause").asText())
                    .contains("records have expired");
        }
    }

    @Test
    void aServiceRefusesAStoreThatIsNewerThanIt() {
        platform.write("INSERT INTO alm_store.versions SETTINGS async_insert = 0 VALUES (99, 0)");
        try {
            Jar.beside(platform, "aggregator", Map.of()).assertRefusesToStart("has version 99");
        } finally {
            platform.write("ALTER TABLE alm_store.versions DELETE WHERE version = 99 SETTINGS mutations_sync = 1");
        }
        platform.postgres(
                "INSERT INTO flyway_schema_history VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'alm', now(), 1, true)");
        try {
            Jar.beside(platform, "gateway", Map.of()).assertRefusesToStart("not resolved locally: 99");
        } finally {
            platform.postgres("DELETE FROM flyway_schema_history WHERE version = '99'");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gateway, ALM_ACCESS_TOKEN, '', there is no default",
        "asset-service, ALM_SERVICE_TOKEN, short, ALM_SERVICE_TOKEN",
        "asset-service, ALM_KAFAK_CA, a, unknown settings: ALM_KAFAK_CA"
    })
    void aServiceRefusesToStartWithoutAuthenticationOrWithAMisspeltSetting(
            String service, String name, String value, String cause) {
        Jar.beside(platform, service, Map.of(name, value)).assertRefusesToStart(cause);
    }
}
