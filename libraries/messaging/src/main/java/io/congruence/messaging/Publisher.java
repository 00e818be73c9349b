package io.congruence.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.RunEvent;
import io.congruence.contracts.v1.RunEventType;
import io.congruence.retry.Outage;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Sends records, and returns only once the broker has them. Throws {@link Outage} if it cannot. */
@Singleton
public class Publisher {
    /** Longer than the producer's own time-outs, so that it is reached only if the channel has stopped. */
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    private final MutinyEmitter<ProducerRecord<String, byte[]>> emitter;

    /** The buffer is bounded by the callers, who wait for what they send. */
    @Inject
    Publisher(
            @Channel("out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, byte[]>> emitter) {
        this.emitter = emitter;
    }

    public void batch(String topic, UUID run, int batch, byte[] value) {
        send(new ProducerRecord<>(topic, Topics.key(run, batch), value));
    }

    public void progress(UUID run, int batchesDone) {
        event(new RunEvent(run.toString(), RunEventType.PROGRESS, batchesDone, ""));
    }

    public void completed(UUID run, int batches) {
        event(new RunEvent(run.toString(), RunEventType.COMPLETED, batches, ""));
    }

    void failed(UUID run, String cause) {
        event(new RunEvent(run.toString(), RunEventType.FAILED, 0, cause));
    }

    private void event(RunEvent event) {
        send(new ProducerRecord<>(Topics.RUN_EVENTS, event.getRunId(), Codec.RUN_EVENT.encode(event)));
    }

    void send(ProducerRecord<String, byte[]> record) {
        String trace = Traces.current();
        if (trace != null) {
            record.headers().add(Traces.HEADER, trace.getBytes(UTF_8));
        }
        try {
            emitter.send(record).await().atMost(TIMEOUT);
        } catch (RecordTooLargeException fault) {
            throw fault;
        } catch (RuntimeException e) {
            throw new Outage("Kafka", e);
        }
    }
}
