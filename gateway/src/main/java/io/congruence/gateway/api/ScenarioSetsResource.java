package io.congruence.gateway.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.formats.study.CheckedSet;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.dispatch.OutboxRelay;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Publishes, lists and removes sets of scenarios. */
@Path("/api/v1/scenario-sets")
@Produces(MediaType.APPLICATION_JSON)
@SecurityRequirement(name = "bearer")
public class ScenarioSetsResource {
    private final Catalogue catalogue;
    private final OutboxRelay outbox;
    private final Submissions submissions;
    private final ObjectMapper json;

    /** For {@code alm}, in the product's own format. */
    public record Head(String base64) {}

    ScenarioSetsResource(Catalogue catalogue, OutboxRelay outbox, Submissions submissions, ObjectMapper json) {
        this.catalogue = catalogue;
        this.outbox = outbox;
        this.submissions = submissions;
        this.json = json;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Put a study's scenarios on alm.scenarios.v1 as a named set, without a run")
    @APIResponse(responseCode = "202", description = "The set is stored and will be published")
    @APIResponse(responseCode = "422", description = "The study was refused; the problem details list every cause")
    public RestResponse<ScenarioSetView> publish(@Nullable StudyPackage body) {
        CheckedSet checked = StudyReader.readScenarios(submissions.source(body));
        Run set =
                catalogue.accept(checked, json.valueToTree(checked.definition()).toString());
        outbox.wake();
        return RestResponse.ResponseBuilder.accepted(ScenarioSetView.of(set, json))
                .header("Location", "/api/v1/scenario-sets/" + set.id)
                .build();
    }

    @GET
    @Operation(summary = "List published sets, the newest first")
    public List<ScenarioSetView> list() {
        return catalogue.list(Run.Kind.SCENARIO_SET, Integer.MAX_VALUE).stream()
                .map(set -> ScenarioSetView.of(set, json))
                .toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A set's parameters, seed and completeness")
    public ScenarioSetView one(@RestPath UUID id) {
        return ScenarioSetView.of(find(id), json);
    }

    @GET
    @Path("{id}/head")
    @Operation(summary = "The names and opening curves of a set, with which alm checks a study that reuses it")
    public Head head(@RestPath UUID id) {
        return new Head(
                Base64.getEncoder().encodeToString(submissions.headOf(id).orElseThrow(() -> noSuchSet(id))));
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary = "Remove a set from the catalogue and the cube. Its records stay on the topic until they expire")
    public void delete(@RestPath UUID id) {
        catalogue.delete(find(id).id);
        outbox.purgeNow(id);
    }

    private Run find(UUID id) {
        return catalogue.find(Run.Kind.SCENARIO_SET, id).orElseThrow(() -> noSuchSet(id));
    }

    private static WebApplicationException noSuchSet(UUID id) {
        return ProblemDetails.of(404, "there is no scenario set " + id).toException();
    }
}
