package io.congruence.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.contracts.Topics;
import io.congruence.retry.Outage;
import io.congruence.retry.Retry;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Tracer;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** Gives each record to the service's handler, waits out outages, and turns a fault into a failed run. */
@Singleton
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final int LONGEST_CAUSE = 1000;

    /**
     * Bytes of a record that its dead letter keeps, leaving room for the headers within Kafka's 1 MiB. The headers give
     * the topic, partition and offset of the whole record.
     */
    private static final int LONGEST_DEAD_LETTER = 1_000_000;

    private final RecordHandler handler;
    private final Publisher publisher;
    private final String service;
    private final MeterRegistry meters;
    private final Tracer tracer;
    private volatile boolean stopping;

    @Inject
    Inbox(
            RecordHandler handler,
            Publisher publisher,
            @ConfigProperty(name = "quarkus.application.name") String service,
            MeterRegistry meters,
            OpenTelemetry telemetry) {
        // An injected Tracer asks for the global instance. If a record is waiting, that comes before Quarkus has set
        // it, and the start fails.
        tracer = telemetry.getTracer("congruence");
        this.meters = meters;
        // Registered at zero, so that an alert on a counter's increase sees the first event.
        Stream.of("alm.outages", "alm.dead.letters").forEach(meters::counter);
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
        Header parent = record.headers().lastHeader(Traces.HEADER);
        MDC.put("run", Topics.runOf(key).map(UUID::toString).orElse(""));
        try {
            Traces.span(
                    tracer,
                    parent == null || parent.value() == null ? null : new String(parent.value(), UTF_8),
                    record.topic(),
                    key,
                    () -> Retry.throughOutages(description, () -> stopping, () -> handle(record.topic(), value)));
        } catch (RuntimeException | OutOfMemoryError fault) {
            if (stopping || fault instanceof Outage) {
                // A failure during a shutdown is not the run's fault: leave the record to be read again.
                throw fault;
            }
            LOG.error(description + " cannot be handled", fault);
            meters.counter("alm.dead.letters").increment();
            String cause = cause(fault);
            Retry.throughOutages(description, () -> stopping, () -> {
                Topics.runOf(key).ifPresent(run -> publisher.failed(run, cause));
                publisher.send(deadLetter(record, key, value, cause));
            });
        } finally {
            MDC.remove("run");
        }
    }

    private void handle(String topic, byte[] value) {
        try {
            meters.timer("alm.batch", "topic", topic).record(() -> handler.handle(topic, value));
        } catch (Outage outage) {
            meters.counter("alm.outages").increment();
            throw outage;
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
