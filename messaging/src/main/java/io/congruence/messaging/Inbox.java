package io.congruence.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.contracts.Topics;
import io.congruence.retry.Outage;
import io.congruence.retry.Retry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Gives each record to the service's handler, waits out outages, and turns a fault into a failed run. */
@Singleton
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final int LONGEST_CAUSE = 1000;

    /** Leaves room for the headers within Kafka's 1 MiB. They say where the whole record is. */
    private static final int LONGEST_DEAD_LETTER = 1_000_000;

    private final RecordHandler handler;
    private final Publisher publisher;
    private final String service;
    private volatile boolean stopping;

    @Inject
    Inbox(
            RecordHandler handler,
            Publisher publisher,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.handler = handler;
        this.publisher = publisher;
        this.service = service;
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }

    /** An exception that escapes stops the channel without committing, so the next start reads the record again. */
    @Incoming("in")
    @Blocking
    public void receive(ConsumerRecord<String, byte[]> record) {
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        String key = record.key() == null || record.key().length() > 100 ? "" : record.key();
        String description = "Record " + key + " of " + record.topic();
        try {
            Retry.throughOutages(description, () -> stopping, () -> handler.handle(record.topic(), value));
        } catch (RuntimeException | OutOfMemoryError fault) {
            if (stopping || fault instanceof Outage) {
                // What breaks during a shutdown says nothing about the run.
                throw fault;
            }
            LOG.error(description + " cannot be handled", fault);
            String cause = cause(fault);
            Retry.throughOutages(description, () -> stopping, () -> {
                Topics.runOf(key).ifPresent(run -> publisher.failed(run, cause));
                publisher.send(deadLetter(record, key, value, cause));
            });
        }
    }

    private String cause(Throwable fault) {
        String reason = fault instanceof OutOfMemoryError
                ? "out of memory; make the study smaller"
                : Objects.requireNonNullElse(fault.getMessage(), fault.toString());
        String cause = service + ": " + reason;
        return cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE));
    }

    private static ProducerRecord<String, byte[]> deadLetter(
            ConsumerRecord<String, byte[]> record, String key, byte[] value, String cause) {
        ProducerRecord<String, byte[]> letter = new ProducerRecord<>(
                Topics.DEAD_LETTERS, key, Arrays.copyOf(value, Math.min(value.length, LONGEST_DEAD_LETTER)));
        letter.headers()
                .add("topic", record.topic().getBytes(UTF_8))
                .add("partition", Integer.toString(record.partition()).getBytes(UTF_8))
                .add("offset", Long.toString(record.offset()).getBytes(UTF_8))
                .add("cause", cause.getBytes(UTF_8));
        return letter;
    }
}
