package io.congruence.gateway.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.congruence.formats.Problem;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.catalogue.RunStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A run as the API shows it.
 *
 * @param seconds from acceptance to the end; absent while the run is live
 * @param cause of a failure
 * @param strategies absent in a list of runs, and empty until the run has completed
 * @param warnings about the input; only in the answer to a submission
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunView(
        UUID id,
        String name,
        String kind,
        String workspace,
        RunStatus status,
        Instant acceptedAt,
        @Nullable Double seconds,
        int scenarios,
        int years,
        int firstYear,
        boolean deterministic,
        @Nullable Long seed,
        int strategyCount,
        int batches,
        int batchesDone,
        @Nullable String cause,
        @Nullable List<StrategyView> strategies,
        @Nullable List<Problem> warnings) {
    static RunView of(Run run, @Nullable List<StrategyView> strategies, @Nullable List<Problem> warnings) {
        Double seconds = run.status.isLive()
                ? null
                : Duration.between(run.acceptedAt, run.changedAt).toMillis() / 1000.0;
        return new RunView(
                run.id,
                run.name,
                run.model,
                run.workspace,
                run.status,
                run.acceptedAt,
                seconds,
                run.scenarios,
                run.years,
                run.firstYear,
                run.deterministic,
                run.seed,
                run.strategies,
                run.batches,
                run.batchesDone,
                run.cause,
                strategies,
                warnings);
    }
}
