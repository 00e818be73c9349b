package io.congruence.subscriber;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioBatch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads a whole set, and prints the mean short rate at its horizon. Takes the broker's address and the set's id. */
public final class Subscriber {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Subscriber() {}

    public static void main(String[] arguments) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                arguments[0],
                "group.id",
                "subscriber-" + UUID.randomUUID(),
                "auto.offset.reset",
                "earliest",
                "enable.auto.commit",
                false);
        // Keyed by batch, since one may come twice.
        Map<Integer, Double> parts = new TreeMap<>();
        int count = 1;
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            consumer.subscribe(List.of(Topics.SCENARIOS));
            while (parts.size() < count) {
                ConsumerRecords<String, byte[]> records = consumer.poll(PATIENCE);
                if (records.isEmpty()) {
                    throw new IllegalStateException("the set is incomplete: " + parts.size() + " batches came");
                }
                for (ConsumerRecord<String, byte[]> record : records) {
                    if (Topics.runOf(record.key()).equals(Optional.of(UUID.fromString(arguments[1])))) {
                        ScenarioBatch batch = Codec.SCENARIO_BATCH.decode(record.value());
                        count = batch.getBatchCount();
                        long lastDate = (long) batch.getYears() * batch.getStepsPerYear();
                        parts.put(
                                batch.getBatch(),
                                batch.getShortRate().stream()
                                        .skip(lastDate * batch.getScenarios())
                                        .mapToDouble(rate -> rate / batch.getTotalScenarios())
                                        .sum());
                    }
                }
            }
        }
        System.out.println(
                parts.values().stream().mapToDouble(Double::doubleValue).sum());
    }
}
