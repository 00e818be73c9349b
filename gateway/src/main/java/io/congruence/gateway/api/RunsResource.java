package io.congruence.gateway.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.cube.Results;
import io.congruence.formats.Problem;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.Convention;
import io.congruence.formats.study.ObjectiveSection;
import io.congruence.formats.study.Outline;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import io.congruence.gateway.catalogue.Audit;
import io.congruence.gateway.catalogue.AuditEntry;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Inputs;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.catalogue.RunStatus;
import io.congruence.gateway.dispatch.OutboxRelay;
import io.congruence.gateway.problems.ProblemDetails;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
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
    @Inject
    Catalogue catalogue;

    @Inject
    OutboxRelay outbox;

    @Inject
    Results results;

    @Inject
    Admission admission;

    @Inject
    StudySources sources;

    @Inject
    Inputs inputs;

    @Inject
    Audit audit;

    @Inject
    ApiRequest apiRequest;

    @Inject
    ObjectMapper json;

    /** The answer to a check: the size of a study that has no errors, its warnings, and the conventions of version 1 that touch it. */
    public record Sound(
            String name,
            int strategies,
            int scenarios,
            int years,
            List<Problem> warnings,
            List<Convention> conventions) {}

    /**
     * A run's input, without the contents of its files.
     *
     * @param values by dotted key, with the overrides applied
     * @param files the SHA-256 of each, as it is stored
     */
    public record Input(String study, List<String> set, Map<String, String> values, Map<String, String> files) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Check a study whole and, if it is sound, queue a new run of it")
    @APIResponse(responseCode = "202", description = "The run is stored and will not be lost")
    @APIResponse(responseCode = "422", description = "The study was refused; the problem details list every cause")
    @APIResponse(responseCode = "429", description = "The workspace has too many live runs")
    public RestResponse<RunView> submit(@BeanParam Submission submission, @Nullable StudyPackage body) {
        Admission.Accepted accepted = admission.accept(Run.Kind.STUDY, submission, body, this::prepare);
        return RestResponse.ResponseBuilder.accepted(RunView.of(accepted.run(), List.of(), accepted.warnings()))
                .header("Location", "/api/v1/runs/" + accepted.run().id)
                .build();
    }

    @POST
    @Path("check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Check a study whole, and store nothing")
    public Sound check(@BeanParam Submission submission, @Nullable StudyPackage body) {
        Admission.Prepared sound = admission.check(submission, body, this::prepare);
        return new Sound(
                sound.run().name,
                sound.run().strategies,
                sound.run().scenarios,
                sound.run().years,
                sound.warnings(),
                sound.conventions());
    }

    private Admission.Prepared prepare(StudySource source) {
        Checked checked = StudyReader.readAny(source);
        StudyPackage input = checked.toPackage();
        Outline outline = new Outline(source);
        String objective = json.valueToTree(ObjectiveSection.plain(outline.objective(checked.model())))
                .toString();
        return new Admission.Prepared(
                new Run(checked, objective),
                input,
                checked.membersPath(),
                checked.warnings(),
                outline.conventions(checked.model()));
    }

    @GET
    @Operation(summary = "List runs, the newest first; all of them unless a limit is given")
    public List<RunView> list(@RestQuery @Nullable String limit) {
        apiRequest.allowParameters("limit");
        return catalogue.list(apiRequest.caller(), Run.Kind.STUDY, ApiRequest.limit(limit, Integer.MAX_VALUE)).stream()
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

    @GET
    @Path("{id}/input")
    @Operation(summary = "The study that was run, without the contents of its files")
    public Input input(@RestPath UUID id) {
        StudyPackage stored = sources.stored(find(id).id, false);
        return new Input(stored.study(), stored.set(), new Outline(stored.source()).values(), inputs.digests(id));
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a run and discard its partial results; 409 if it has completed or failed")
    public RunView cancel(@RestPath UUID id) {
        Run found = find(id);
        Run run = catalogue.end(id, RunStatus.CANCELLED, null).orElse(found);
        if (run.status != RunStatus.CANCELLED) {
            throw ProblemDetails.of(409, "run " + id + " has already ended as " + run.status)
                    .toException();
        }
        audit.add(new AuditEntry(apiRequest.caller().name(), "cancelled", run));
        return RunView.of(run, List.of(), null);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a run with its members and results, stopping it if it is live")
    public void delete(@RestPath UUID id) {
        catalogue.delete(find(id), apiRequest.caller().name());
        outbox.purgeNow(id);
    }

    private Run find(UUID id) {
        return catalogue.require(apiRequest.caller(), Run.Kind.STUDY, id);
    }
}
