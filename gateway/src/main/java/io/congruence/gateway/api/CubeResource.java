package io.congruence.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cube.Queries;
import io.congruence.cube.Slice;
import io.congruence.engine.Require;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.formats.report.Labels;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.problems.ProblemDetails;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes that query a run's statistics in the cube, by strategy, scenario or year. */
@Path("/api/v1/cube")
@Produces(MediaType.APPLICATION_JSON)
@SecurityRequirement(name = "bearer")
public class CubeResource {
    private static final List<String> FILTERS = List.of("strategy", "scenario", "year", "month", "generation");

    @Inject
    Catalogue catalogue;

    @Inject
    Queries queries;

    @Inject
    ApiRequest apiRequest;

    /** Each row is a list in the order of the columns. */
    public record Rows(List<String> columns, List<JsonNode> rows) {}

    /** The labels of measures and statistics. In a statistic's label, {} stands for the name of the measure. */
    public record Names(List<Labels.Label> measures, Map<String, String> statistics) {}

    @GET
    @Operation(summary = "The measures and statistics, with their labels and units")
    public Names names() {
        Map<String, String> statistics = new LinkedHashMap<>();
        Stream.of(Statistic.values()).forEach(statistic -> statistics.put(statistic.column(), Labels.of(statistic)));
        return new Names(Stream.of(Measure.values()).map(Labels::of).toList(), statistics);
    }

    @GET
    @Path("{id}")
    @Operation(
            summary = "Statistics of a completed run or set",
            description =
                    "Lists are separated by commas. view is summaries, averages, outcomes, liabilities, scenarios or credited_rates. "
                            + "by names the dimensions to keep; strategy, scenario, year, month and generation keep some of their values. order is a statistic, with - for the greatest first.")
    public Rows slice(
            @RestPath UUID id,
            @RestQuery @Nullable String view,
            @RestQuery @Nullable String by,
            @RestQuery @Nullable String measures,
            @RestQuery @Nullable String statistics,
            @RestQuery @Nullable String strategy,
            @RestQuery @Nullable String scenario,
            @RestQuery @Nullable String year,
            @RestQuery @Nullable String month,
            @RestQuery @Nullable String generation,
            @RestQuery @Nullable String order,
            @RestQuery @Nullable String limit) {
        catalogue.require(apiRequest.caller(), null, id).completed();
        apiRequest.allowParameters(
                Stream.concat(Stream.of("view", "by", "measures", "statistics", "order", "limit"), FILTERS.stream())
                        .toArray(String[]::new));
        String chosen = Objects.requireNonNullElse(view, "summaries");
        List<List<String>> values = List.of(list(strategy), list(scenario), list(year), list(month), list(generation));
        Slice slice;
        try {
            Require.that(
                    values.stream().flatMap(List::stream).allMatch(value -> value.matches("\\d{1,9}")),
                    "a filter is a list of whole numbers");
            Map<String, List<Integer>> filters = IntStream.range(0, FILTERS.size())
                    .filter(i -> !values.get(i).isEmpty())
                    .boxed()
                    .collect(Collectors.toMap(
                            FILTERS::get,
                            i -> values.get(i).stream().map(Integer::valueOf).toList()));
            slice = new Slice(
                    chosen,
                    list(
                            by != null
                                    ? by
                                    : chosen.equals("summaries")
                                            ? "strategy,year"
                                            : chosen.equals("averages") ? "strategy" : "year"),
                    list(measures),
                    list(Objects.requireNonNullElse(statistics, "mean")),
                    filters,
                    Objects.requireNonNullElse(order, ""),
                    ApiRequest.limit(limit, Slice.MOST_ROWS + 1));
        } catch (IllegalArgumentException refusal) {
            throw ProblemDetails.of(400, Objects.toString(refusal.getMessage())).toException();
        }
        return queries.rows(id, slice)
                .filter(rows -> rows.size() <= Slice.MOST_ROWS)
                .map(rows -> new Rows(slice.columns(), rows))
                .orElseThrow(() -> ProblemDetails.of(
                                422, "the slice exceeds 200,000 rows, 20 s or 1.5 GB; filter it, or export the run")
                        .toException());
    }

    private static List<String> list(@Nullable String text) {
        return text == null || text.isEmpty() ? List.of() : List.of(text.split(",", -1));
    }
}
