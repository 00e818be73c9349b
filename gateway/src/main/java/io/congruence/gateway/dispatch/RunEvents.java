package io.congruence.gateway.dispatch;

import io.congruence.contracts.Codec;
import io.congruence.contracts.v1.RunEvent;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.catalogue.RunStatus;
import io.congruence.messaging.RecordHandler;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Records the progress and outcome that workers report, and fails a run on which none reports for ALM_LONGEST_SILENCE.
 */
@Singleton
class RunEvents implements RecordHandler {
    private final Catalogue catalogue;
    private static final Logger LOG = Logger.getLogger(RunEvents.class);

    private final Duration silence;
    private final OutboxRelay outbox;
    private final MeterRegistry meters;

    RunEvents(
            Catalogue catalogue,
            @ConfigProperty(name = "alm.longest.silence") Duration silence,
            OutboxRelay outbox,
            MeterRegistry meters) {
        this.outbox = outbox;
        this.meters = meters;
        Stream.of(RunStatus.COMPLETED, RunStatus.FAILED).forEach(this::ended);
        this.catalogue = catalogue;
        this.silence = silence;
    }

    @Override
    public void handle(String topic, byte[] value) {
        RunEvent event = Codec.RUN_EVENT.decode(value);
        UUID run = UUID.fromString(event.getRunId());
        switch (event.getType()) {
            case PROGRESS -> {
                catalogue.progress(run, event.getBatchesDone());
                outbox.wake();
            }
            case COMPLETED -> end(run, RunStatus.COMPLETED, null);
            // PostgreSQL refuses a NUL in text, and a terminal would act on other control characters.
            case FAILED -> end(run, RunStatus.FAILED, event.getCause().replaceAll("\\p{Cntrl}", " "));
        }
    }

    private void end(UUID run, RunStatus status, @Nullable String cause) {
        if (catalogue.find(run).filter(found -> found.status.isLive()).isPresent()) {
            catalogue.end(run, status, cause);
            LOG.infof("Run %s ended as %s", run, status);
            ended(status).increment();
            outbox.wakeCleaning();
        }
    }

    private Counter ended(RunStatus status) {
        return meters.counter("alm.runs.ended", "status", status.name());
    }

    /**
     * First runs ALM_LONGEST_SILENCE after the gateway starts, so that a machine that was switched off can finish its
     * runs.
     */
    @Scheduled(every = "10s", delayed = "{alm.longest.silence}")
    void failSilentRuns() {
        for (Run run : catalogue.live().stream()
                .filter(live -> live.changedAt.plus(silence).isBefore(Instant.now()))
                .toList()) {
            end(
                    run.id,
                    RunStatus.FAILED,
                    "no worker has reported since " + run.changedAt.truncatedTo(ChronoUnit.SECONDS)
                            + "; a service is down, or the run's records have expired");
        }
    }
}
