package io.congruence.gateway.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.catalogue.RunStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A published set as the API shows it.
 *
 * @param complete whether every batch is on the topic and in the cube
 * @param parameters the study's simulation and economy, with every value as it was written
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScenarioSetView(
        UUID id,
        String name,
        String workspace,
        RunStatus status,
        boolean complete,
        Instant acceptedAt,
        int scenarios,
        int years,
        @Nullable Long seed,
        int batches,
        int batchesDone,
        @Nullable String cause,
        JsonNode parameters) {
    static ScenarioSetView of(Run set, ObjectMapper json) {
        try {
            return new ScenarioSetView(
                    set.id,
                    set.name,
                    set.workspace,
                    set.status,
                    set.status == RunStatus.COMPLETED,
                    set.acceptedAt,
                    set.scenarios,
                    set.years,
                    set.seed,
                    set.batches,
                    set.batchesDone,
                    set.cause,
                    json.readTree(set.parameters));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
