package io.congruence.gateway.api;

import io.congruence.formats.study.StudyPackage;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Inputs;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.problems.ProblemDetails;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/**
 * The routes from which workers fetch a run's status and input, with the service token. Not a part of the public API.
 */
@Path("/internal/v1/runs/{id}")
public class WorkerResource {
    @Inject
    Catalogue catalogue;

    @Inject
    Inputs inputs;

    @GET
    @Path("status")
    @Produces(MediaType.TEXT_PLAIN)
    @Operation(hidden = true)
    public String status(@RestPath UUID id) {
        Run run = catalogue.find(id).orElseThrow(WorkerResource::gone);
        return run.kind == Run.Kind.SCENARIO_SET && run.status.isLive() ? "PUBLISHING" : run.status.name();
    }

    @GET
    @Path("file")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public byte[] file(@RestPath UUID id, @RestQuery String name) {
        return inputs.paths(id, name).orElseThrow(WorkerResource::gone);
    }

    @GET
    @Path("input")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public StudyPackage input(@RestPath UUID id, @RestQuery boolean members) {
        return inputs.of(id, members).orElseThrow(WorkerResource::gone);
    }

    private static WebApplicationException gone() {
        return ProblemDetails.of(410, "there is no such run").toException();
    }
}
