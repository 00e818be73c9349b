package io.congruence.contracts;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The Kafka topics. Only {@link #SCENARIOS} is meant for other teams. */
public final class Topics {
    public static final String SCENARIO_REQUESTS = "alm.scenario-requests.v1";
    public static final String SCENARIOS = "alm.scenarios.v1";
    public static final String LIABILITY_STATES = "alm.liability-states.v1";
    public static final String ASSET_STATES = "alm.asset-states.v1";
    public static final String RUN_EVENTS = "alm.run-events.v1";
    public static final String DEAD_LETTERS = "alm.dead-letters.v1";

    public static final List<String> ALL =
            List.of(SCENARIO_REQUESTS, SCENARIOS, LIABILITY_STATES, ASSET_STATES, RUN_EVENTS, DEAD_LETTERS);

    /** What {@link #LIABILITY_STATES} must accept as max.message.bytes. Every other topic needs only Kafka's default. */
    public static final int LIABILITY_MESSAGE_BYTES = 8 << 20;

    private Topics() {}

    /**
     * The Kafka settings to create a topic with. Retention sizes are per partition, and far above what the batches
     * under way can fill.
     */
    public static Map<String, String> settings(String topic) {
        boolean kept = topic.equals(SCENARIOS) || topic.equals(DEAD_LETTERS);
        return Map.of(
                "retention.ms",
                Long.toString(Duration.ofDays(kept ? 7 : 2).toMillis()),
                "retention.bytes",
                Long.toString(topic.equals(LIABILITY_STATES) ? 4L << 30 : 1L << 30),
                "max.message.bytes",
                Integer.toString(topic.equals(LIABILITY_STATES) ? LIABILITY_MESSAGE_BYTES : 1_048_588));
    }

    /**
     * A batch's key on every topic, RUN/BATCH. So its liability states and its asset states reach partitions of the
     * same number.
     */
    public static String key(UUID run, int batch) {
        return run + "/" + batch;
    }

    /** The run that a key names, which is known even when the record's value cannot be read. */
    public static Optional<UUID> runOf(@Nullable String key) {
        try {
            return Optional.ofNullable(key).map(text -> UUID.fromString(text.split("/", 2)[0]));
        } catch (IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }
}
