package io.congruence.gateway.api;

import io.congruence.cube.Queries;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.formats.Words;
import io.congruence.gateway.catalogue.Audit;
import io.congruence.gateway.catalogue.AuditEntry;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.problems.ProblemDetails;
import io.netty.handler.codec.http2.Http2Error;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes for a completed run's ranking, standard errors and exports. They answer 409 until it has completed. */
@Path("/api/v1/runs/{id}")
@Produces(MediaType.APPLICATION_JSON)
@SecurityRequirement(name = "bearer")
public class ResultsResource {
    @Inject
    Catalogue catalogue;

    @Inject
    Decisions decisions;

    @Inject
    Queries queries;

    @Inject
    RunWorkbook workbook;

    @Inject
    Audit audit;

    @Inject
    ApiRequest apiRequest;

    @GET
    @Path("decision")
    @Operation(
            summary =
                    "The strategies ranked by the study's objective, or by another given as JSON, with the verdict, its cautions and sampling errors")
    public DecisionView decision(@RestPath UUID id, @RestQuery @Nullable String objective) {
        Run run = find(id);
        apiRequest.allowParameters("objective");
        return decisions.of(run, objective);
    }

    @GET
    @Path("errors")
    @Operation(
            summary =
                    "The standard error of each statistic of one strategy's measure; year is a number, average or last")
    public Map<String, Double> errors(
            @RestPath UUID id,
            @RestQuery @Nullable String strategy,
            @RestQuery @Nullable String measure,
            @RestQuery @Nullable String year) {
        Run run = find(id);
        apiRequest.allowParameters("strategy", "measure", "year");
        Optional<Measure> known = Stream.of(Measure.values())
                .filter(one -> one.column().equals(measure))
                .findFirst();
        String when = Objects.requireNonNullElse(year, "average");
        if (strategy == null
                || !strategy.matches("\\d{1,6}")
                || Integer.parseInt(strategy) >= run.strategies
                || known.isEmpty()
                || !when.matches("average|last|[1-9]\\d{0,2}")) {
            throw ProblemDetails.of(
                            400, "give a strategy of the run, a measure, and perhaps a year from 1, average or last")
                    .toException();
        }
        return decisions.errors(
                run,
                Integer.parseInt(strategy),
                known.get(),
                when.equals("average") ? Term.AVERAGE : when.equals("last") ? Term.LAST : Integer.parseInt(when));
    }

    @GET
    @Path("export")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "format is xlsx for a workbook of results, or csv or parquet for every outcome")
    public Response export(
            @RestPath UUID id,
            @RestQuery @Nullable String format,
            @RestQuery @Nullable String objective,
            @Context RoutingContext request) {
        Run run = find(id);
        String chosen = Objects.requireNonNullElse(format, "xlsx");
        apiRequest.allowParameters(
                chosen.equals("xlsx") ? new String[] {"format", "objective"} : new String[] {"format"});
        String type = switch (chosen) {
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            case "csv" -> "text/csv";
            case "parquet" -> "application/vnd.apache.parquet";
            default ->
                throw ProblemDetails.of(400, "format is xlsx, csv or parquet").toException();
        };
        StreamingOutput body = chosen.equals("xlsx")
                ? workbook.of(run, objective)
                : out -> queries.export(id, run.model, Queries.Format.valueOf(chosen.toUpperCase(Locale.ROOT)), out);
        audit.add(new AuditEntry(apiRequest.caller().name(), "exported " + chosen, run));
        String name = (Words.folded(run.name).replaceAll("[^a-z0-9]+", "-") + "-"
                        + id.toString().substring(0, 8))
                .replaceAll("-+", "-")
                .replaceFirst("^-", "");
        return Response.ok(abortingOnFailure(body, request), type)
                .header("Content-Disposition", "attachment; filename=\"" + name + "." + chosen + "\"")
                .build();
    }

    /** Once the status has been sent, only a broken connection can tell the client that the file is not whole. */
    private static StreamingOutput abortingOnFailure(StreamingOutput body, RoutingContext request) {
        return out -> {
            try {
                body.write(out);
            } catch (IOException | RuntimeException e) {
                abort(request);
                throw e;
            }
        };
    }

    /**
     * Aborts the response. An HTTP/1 connection closes only after its queued data has been sent, so this waits for the
     * close. Otherwise the error handler could queue a normal end of body, and a slow client would take the partial
     * file as complete.
     */
    private static void abort(RoutingContext request) {
        if (request.request().version() == HttpVersion.HTTP_2) {
            // The error code matters: clients take a reset without one for a normal end.
            request.response().reset(Http2Error.INTERNAL_ERROR.code());
        } else {
            request.request()
                    .connection()
                    .close()
                    .otherwiseEmpty()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    private Run find(UUID id) {
        return catalogue.require(apiRequest.caller(), Run.Kind.STUDY, id).completed();
    }
}
