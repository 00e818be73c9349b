package io.congruence.gateway.api;

import io.congruence.cube.Results;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.catalogue.RunStatus;
import io.congruence.gateway.dispatch.OutboxRelay;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Submits, follows and removes runs. */
@Path("/api/v1/runs")
@Produces(MediaType.APPLICATION_JSON)
@SecurityRequirement(name = "bearer")
public class RunsResource {
    static final String BODY = "send JSON: {\"study\": YAML text, \"set\": [\"KEY=VALUE\"], \"files\": {PATH: base64}}";

    private final Catalogue catalogue;
    private final OutboxRelay outbox;
    private final Results results;
    private final Submissions submissions;

    RunsResource(Catalogue catalogue, OutboxRelay outbox, Results results, Submissions submissions) {
        this.submissions = submissions;
        this.catalogue = catalogue;
        this.outbox = outbox;
        this.results = results;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Check a study whole and, if it is sound, queue a new run of it")
    @APIResponse(responseCode = "202", description = "The run is stored and will not be lost")
    @APIResponse(responseCode = "422", description = "The study was refused; the problem details list every cause")
    public RestResponse<RunView> submit(@Nullable StudyPackage body) {
        Checked checked = StudyReader.readAny(submissions.source(body));
        Run run = catalogue.accept(checked);
        outbox.wake();
        return RestResponse.ResponseBuilder.accepted(RunView.of(run, List.of(), checked.warnings()))
                .header("Location", "/api/v1/runs/" + run.id)
                .build();
    }

    @GET
    @Operation(summary = "List runs, the newest first; all of them unless a limit is given")
    public List<RunView> list(@RestQuery @Nullable String limit) {
        if (limit != null && !limit.matches("[1-9]\\d{0,8}")) {
            throw ProblemDetails.of(400, "limit must be a whole number from 1").toException();
        }
        return catalogue.list(Run.Kind.STUDY, limit == null ? Integer.MAX_VALUE : Integer.parseInt(limit)).stream()
                .map(run -> RunView.of(run, null, null))
                .toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A run's progress and, once it has completed, the statistics of every strategy")
    public RunView report(@RestPath UUID id) {
        Run run = find(id);
        if (run.status != RunStatus.COMPLETED) {
            return RunView.of(run, List.of(), null);
        }
        List<StrategyView> strategies =
                results.of(id).stream().map(StrategyView::of).toList();
        if (strategies.size() != run.strategies) {
            throw ProblemDetails.of(410, "the cube no longer holds the results of run " + id)
                    .toException();
        }
        return RunView.of(run, strategies, null);
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a run and discard its partial results; 409 if it has completed or failed")
    public RunView cancel(@RestPath UUID id) {
        Run run = catalogue.end(find(id).id, RunStatus.CANCELLED, null).orElseThrow(() -> noSuchRun(id));
        if (run.status != RunStatus.CANCELLED) {
            throw ProblemDetails.of(409, "run " + id + " has already ended as " + run.status)
                    .toException();
        }
        return RunView.of(run, List.of(), null);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a run with its members and results, stopping it if it is live")
    public void delete(@RestPath UUID id) {
        if (!catalogue.delete(find(id).id)) {
            throw noSuchRun(id);
        }
        outbox.purgeNow(id);
    }

    private Run find(UUID id) {
        return catalogue.find(Run.Kind.STUDY, id).orElseThrow(() -> noSuchRun(id));
    }

    private static WebApplicationException noSuchRun(UUID id) {
        return ProblemDetails.of(404, "there is no run " + id).toException();
    }
}
