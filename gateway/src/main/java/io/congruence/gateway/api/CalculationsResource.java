package io.congruence.gateway.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.engine.bonds.FlowRisk;
import io.congruence.engine.bonds.Immunisation;
import io.congruence.engine.bonds.Match;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.statics.BondCalculations;
import io.congruence.formats.statics.FrontierCalculation;
import io.congruence.formats.statics.Request;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.tabular.ReadingLog;
import io.congruence.formats.tabular.TableReading;
import io.congruence.formats.yaml.Setting;
import io.congruence.gateway.problems.ProblemDetails;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.jspecify.annotations.Nullable;

/** The calculations that need no run. Nothing is stored. */
@Path("/api/v1/calculations")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
@SecurityRequirement(name = "bearer")
public class CalculationsResource {
    static final String BODY = "send JSON: {\"options\": {NAME: value}, \"files\": {PATH: base64}}";

    @Inject
    StudySources sources;

    @Inject
    ApiRequest apiRequest;

    @Inject
    ObjectMapper json;

    /**
     * The input of a calculation, as the alm command of the same name takes it.
     *
     * @param options the command's flags in camel case, and file paths under the keys flows, bonds, curve or classes
     * @param files the content of each file that the options or a study name, by path
     */
    public record Calculation(Map<String, Object> options, Map<String, byte[]> files) {}

    /**
     * The result has the same JSON as the command prints with {@code --json}.
     *
     * @param reading how each table was read, if the option showReading is true
     */
    public record Answer<T>(
            T result,
            List<Problem> warnings,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<TableReading> reading) {}

    @POST
    @Path("bonds")
    @Operation(summary = "Yields and risk of a price list, and its zero curve")
    public Answer<BondCalculations.Priced> bonds(@Nullable Calculation body) {
        return answer(body, BondCalculations::bonds);
    }

    @POST
    @Path("flows")
    @Operation(summary = "Present value, durations, convexity and dispersion of cash flows")
    public Answer<FlowRisk> flows(@Nullable Calculation body) {
        return answer(body, BondCalculations::flows);
    }

    @POST
    @Path("horizon")
    @Operation(summary = "Bonds' final values at a horizon, under a range of rates")
    public Answer<BondCalculations.Horizons> horizon(@Nullable Calculation body) {
        return answer(body, BondCalculations::horizon);
    }

    @POST
    @Path("match")
    @Operation(summary = "Bonds that cover cash flows, by dedication or at least cost")
    public Answer<Match> match(@Nullable Calculation body) {
        return answer(body, BondCalculations::match);
    }

    @POST
    @Path("immunise")
    @Operation(summary = "Bonds that meet Redington's conditions, and the surplus when rates move")
    public Answer<Immunisation> immunise(@Nullable Calculation body) {
        return answer(body, BondCalculations::immunise);
    }

    @POST
    @Path("frontier")
    @Operation(summary = "The efficient frontier of the assets or of the surplus")
    public Answer<FrontierCalculation.Result> frontier(@Nullable Calculation body) {
        return answer(body, FrontierCalculation::of);
    }

    private <T> Answer<T> answer(@Nullable Calculation body, Function<Request, T> calculation) {
        if (body == null || body.options() == null || body.files() == null) {
            throw ProblemDetails.of(400, BODY).toException();
        }
        Problems problems = new Problems();
        Function<String, InputFile> files =
                new StudyPackage("", List.of(), body.files()).source().files();
        Request request = new Request(
                Setting.document("options", json.valueToTree(body.options()).toString(), List.of(), problems),
                key -> key,
                files,
                (path, set) -> StudyReader.readAny(sources.of(
                        new StudyPackage(files.apply(path).atMost(2, "a study").text(), set, body.files()),
                        apiRequest.caller()::sees)),
                problems);
        Setting option = request.options().get("showReading");
        boolean showReading =
                option.isPresent() && option.oneOf(List.of("false", "true")).equals("true");
        try (ReadingLog log = ReadingLog.open()) {
            T result = calculation.apply(request);
            return new Answer<>(result, problems.warnings(), showReading ? log.readings() : null);
        } catch (NoSolution refusal) {
            throw new BadInput("options", 0, Objects.toString(refusal.getMessage()));
        }
    }
}
