package io.congruence.gateway.dispatch;

import io.congruence.contracts.Codec;
import io.congruence.contracts.v1.RunEvent;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.catalogue.RunStatus;
import io.congruence.messaging.RecordHandler;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Records what the workers report, and ends a run of which they report nothing. */
@Singleton
class RunEvents implements RecordHandler {
    private final Catalogue catalogue;
    private final Duration silence;

    RunEvents(Catalogue catalogue, @ConfigProperty(name = "alm.longest.silence") Duration silence) {
        this.catalogue = catalogue;
        this.silence = silence;
    }

    @Override
    public void handle(String topic, byte[] value) {
        RunEvent event = Codec.RUN_EVENT.decode(value);
        UUID run = UUID.fromString(event.getRunId());
        switch (event.getType()) {
            case PROGRESS -> catalogue.progress(run, event.getBatchesDone());
            case COMPLETED -> catalogue.end(run, RunStatus.COMPLETED, null);
            // PostgreSQL refuses a NUL in text, and a terminal would act on other control characters.
            case FAILED -> catalogue.end(run, RunStatus.FAILED, event.getCause().replaceAll("\\p{Cntrl}", " "));
        }
    }

    /** Waits as long after a start, so that a machine that was switched off can finish its runs. */
    @Scheduled(every = "1m", delayed = "{alm.longest.silence}")
    void failSilentRuns() {
        for (Run run : catalogue.liveWithoutNewsSince(Instant.now().minus(silence))) {
            catalogue.end(
                    run.id,
                    RunStatus.FAILED,
                    "no worker has reported since " + run.changedAt.truncatedTo(ChronoUnit.SECONDS)
                            + "; a service is down, or the run's records have expired");
        }
    }
}
