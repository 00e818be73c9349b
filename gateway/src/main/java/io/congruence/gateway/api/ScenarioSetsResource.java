package io.congruence.gateway.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.cube.ScenarioTable;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.validation.Validation;
import io.congruence.formats.study.CheckedSet;
import io.congruence.formats.study.ScenarioInput;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Run;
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
import java.util.Base64;
import java.util.List;
import java.util.Optional;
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
    private static final int MOST_VALIDATED = 10_000;

    @Inject
    Catalogue catalogue;

    @Inject
    OutboxRelay outbox;

    @Inject
    Admission admission;

    @Inject
    StudySources sources;

    @Inject
    ApiRequest apiRequest;

    @Inject
    ObjectMapper json;

    /**
     * A set's header: its names and opening curves, in the product's own binary format, for {@code alm} to check a
     * study against. The series are the names under which the cube gives the set's measures.
     */
    public record Head(String base64, List<String> series) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Put a study's scenarios on alm.scenarios.v1 as a named set, without a run")
    @APIResponse(responseCode = "202", description = "The set is stored and will be published")
    @APIResponse(responseCode = "422", description = "The study was refused; the problem details list every cause")
    public RestResponse<ScenarioSetView> publish(@BeanParam Submission submission, @Nullable StudyPackage body) {
        Run set = admission
                .accept(Run.Kind.SCENARIO_SET, submission, body, source -> {
                    CheckedSet checked = StudyReader.readScenarios(source);
                    StudyPackage input = checked.toPackage();
                    return new Admission.Prepared(
                            new Run(
                                    checked,
                                    json.valueToTree(checked.definition()).toString()),
                            input,
                            "",
                            checked.warnings());
                })
                .run();
        return RestResponse.ResponseBuilder.accepted(ScenarioSetView.of(set, json))
                .header("Location", "/api/v1/scenario-sets/" + set.id)
                .build();
    }

    @GET
    @Operation(summary = "List published sets, the newest first")
    public List<ScenarioSetView> list() {
        return catalogue.list(apiRequest.caller(), Run.Kind.SCENARIO_SET, Integer.MAX_VALUE).stream()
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
        ScenarioInput set = sources.scenarios(find(id).id);
        return new Head(
                Base64.getEncoder().encodeToString(set.head().toBytes()),
                ScenarioTable.seriesOf(set.paths().generate(0, 1)));
    }

    @GET
    @Path("{id}/validation")
    @Operation(summary = "The first 10,000 scenarios of a drawn set, compared with theory; 409 for a set that has none")
    public Validation validation(@RestPath UUID id) {
        ScenarioInput set = sources.scenarios(find(id).id);
        Simulation all = set.simulation();
        if (!(set.source() instanceof Economy economy)
                || all.mode() != Simulation.Mode.EVERY_YEAR
                || all.scenarios() < 100) {
            throw ProblemDetails.of(
                            409, "only 100 scenarios or more that are drawn every year can be compared with theory")
                    .toException();
        }
        return Validation.of(
                set.paths(),
                new Simulation(
                        Math.min(MOST_VALIDATED, all.scenarios()),
                        all.years(),
                        all.seed(),
                        all.batchSize(),
                        all.mode(),
                        all.whatIfs(),
                        all.sampling()),
                Optional.of(economy),
                List.of());
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary = "Remove a set from the catalogue and the cube. Its records stay on the topic until they expire")
    public void delete(@RestPath UUID id) {
        catalogue.delete(find(id), apiRequest.caller().name());
        outbox.purgeNow(id);
    }

    private Run find(UUID id) {
        return catalogue.require(apiRequest.caller(), Run.Kind.SCENARIO_SET, id);
    }
}
