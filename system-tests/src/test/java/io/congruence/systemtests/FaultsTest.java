package io.congruence.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.congruence.contracts.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Platform.Shared.class)
class FaultsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Platform platform;
    private final Broker broker;
    private final String undisturbed;

    FaultsTest(Platform platform) {
        this.platform = platform;
        broker = new Broker(platform);
        undisturbed = platform.fingerprint(
                platform.command.json(Platform.smallRun()).get("id").asText());
    }

    private void assertCompletesUnchanged(String run) {
        assertThat(platform.command.json("report", run, "--wait").get("status").asText())
                .isEqualTo("COMPLETED");
        assertThat(platform.fingerprint(run)).isEqualTo(undisturbed);
    }

    @Test
    void aHalfJoinedRunSurvivesTheDeathOfEveryProcess() {
        platform.kill("asset-service");
        String run = platform.submitSmallRun();
        await().atMost(PATIENCE)
                .until(() -> broker.records(Topics.LIABILITY_STATES, run).size() == 2);
        assertThat(platform.report(run).get("status").asText()).isEqualTo("RUNNING");
        platform.kill(platform.pids().keySet().toArray(String[]::new));

        platform.up();
        assertCompletesUnchanged(run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kafka", "clickhouse"})
    void aRunAcceptedDuringAnOutageCompletesAfterIt(String store) {
        Map<String, Long> before = platform.pids();
        platform.kill(store);
        String run = platform.submitSmallRun();
        assertThat(platform.report(run).get("batchesDone").asInt()).isZero();

        platform.up();
        assertCompletesUnchanged(run);
        before.remove(store);
        assertThat(platform.pids()).containsAllEntriesOf(before);
    }

    @Test
    void repeatedRecordsAreCountedOnceAndAnUnreadableOneFailsOnlyItsOwnRun() {
        platform.kill("aggregator");
        String repeated = platform.submitSmallRun();
        String spoiled = platform.submitSmallRun();
        for (String topic : List.of(Topics.LIABILITY_STATES, Topics.ASSET_STATES)) {
            await().atMost(PATIENCE).until(() -> broker.records(topic, repeated).size() == 2);
            broker.records(topic, repeated).forEach(record -> broker.send(topic, record.key(), record.value()));
        }
        broker.send(Topics.SCENARIOS, spoiled + "/1", "not Avro".getBytes(UTF_8));
        await().atMost(PATIENCE)
                .until(() -> platform.report(spoiled).get("status").asText().equals("FAILED"));

        platform.up();
        assertCompletesUnchanged(repeated);
        assertThat(platform.report(spoiled).get("cause").asText()).contains("not a readable batch of scenarios");
        assertThat(broker.records(Topics.DEAD_LETTERS, spoiled))
                .isNotEmpty()
                .allMatch(letter -> new String(letter.value(), UTF_8).equals("not Avro"));
    }
}
