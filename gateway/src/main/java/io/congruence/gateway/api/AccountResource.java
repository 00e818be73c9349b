package io.congruence.gateway.api;

import io.congruence.formats.Words;
import io.congruence.gateway.access.Caller;
import io.congruence.gateway.access.Secrets;
import io.congruence.gateway.catalogue.Audit;
import io.congruence.gateway.catalogue.AuditEntry;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes that tell who the caller is and list the audit record. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@SecurityRequirement(name = "bearer")
public class AccountResource {
    @Inject
    ApiRequest apiRequest;

    @Inject
    Secrets secrets;

    @Inject
    Audit audit;

    /** The path of {@code signIn} opens the dashboard. With the generated token it holds a pass that lasts twelve hours. */
    public record Session(String name, String role, List<String> workspaces, String signIn) {}

    @GET
    @Path("session")
    @Operation(summary = "Who the caller is")
    public Session session(@HeaderParam("Authorization") @Parameter(hidden = true) @Nullable String token) {
        Caller caller = apiRequest.caller();
        // Only a caller who sent the token gets a pass. Otherwise a cookie could be renewed for ever.
        return new Session(
                caller.name(),
                Words.of(caller.role()),
                caller.workspaces(),
                "/sign-in"
                        + secrets.pass(Secrets.Use.ADDRESS)
                                .filter(pass -> token != null)
                                .map(pass -> "?pass=" + pass)
                                .orElse(""));
    }

    @GET
    @Path("audit")
    @Operation(
            summary =
                    "Who submitted, exported, cancelled and deleted what, the newest first; 1,000 entries unless a limit is given")
    public List<AuditEntry> audit(@RestQuery @Nullable String limit) {
        apiRequest.allowParameters("limit");
        return audit.list(apiRequest.caller(), ApiRequest.limit(limit, 1000));
    }
}
