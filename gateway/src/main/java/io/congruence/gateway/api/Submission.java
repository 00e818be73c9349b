package io.congruence.gateway.api;

import jakarta.ws.rs.HeaderParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters and the header that accompany a submitted study or scenario set. */
public class Submission {
    @RestQuery
    @Parameter(description = "Needed if the token has several")
    public @Nullable String workspace;

    @RestQuery
    @Parameter(description = "A run whose stored files stand in for those that are not sent")
    public @Nullable UUID from;

    @HeaderParam("Idempotency-Key")
    public @Nullable String key;
}
