package io.congruence.cube;

import com.clickhouse.data.ClickHouseFormat;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.retry.Outage;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** The queries on a completed run that serve the dashboard, the ranking and exports. */
@Singleton
public class Queries {
    private static final String LIMITS = " SETTINGS max_execution_time = 20, max_memory_usage = 1500000000";

    /** ClickHouse's codes for a query that took too long or too much memory. */
    private static final Set<Integer> TOO_LARGE = Set.of(159, 160, 241);

    private final ObjectMapper json = new ObjectMapper();
    private final Cube cube;

    /** A format of raw outcomes. */
    public enum Format {
        CSV,
        PARQUET
    }

    @Inject
    Queries(Cube cube) {
        this.cube = cube;
    }

    /** A row is a list in the order of the slice's columns. Empty if the query exceeds its time or memory. */
    public Optional<List<JsonNode>> rows(UUID run, Slice slice) {
        Map<String, Object> parameters = new HashMap<>();
        String sql = slice.sql(run, parameters) + LIMITS;
        try {
            return Optional.of(cube.download(
                    sql,
                    parameters,
                    ClickHouseFormat.JSONCompactEachRow,
                    in -> json.readerFor(JsonNode.class)
                            .<JsonNode>readValues(json.createParser(in))
                            .readAll()));
        } catch (Outage | IllegalStateException e) {
            if (Cube.codeOf(e).filter(TOO_LARGE::contains).isPresent()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** The value of an objective's term for each strategy, by id. A strategy that lacks the measure is left out. */
    public Map<Integer, Double> values(UUID run, Term term) {
        String sql = "SELECT strategy, " + term.statistic().column() + " FROM alm."
                + (term.year() == Term.AVERAGE ? "averages" : "summaries") + " WHERE run_id = ? AND measure = '"
                + term.measure().column() + "'"
                + (term.year() == Term.LAST
                        ? " ORDER BY year DESC LIMIT 1 BY strategy"
                        : term.year() >= 0 ? " AND year = " + term.year() : "");
        return cube.query(sql, run, row -> Map.entry(row.getInt(1), row.getDouble(2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The last year in which a strategy has statistics of a measure; empty if it has none. */
    public OptionalInt lastYear(UUID run, int strategy, Measure measure) {
        return cube
                .query(
                        "SELECT year FROM alm.summaries WHERE run_id = ? AND strategy = " + strategy
                                + " AND measure = '" + measure.column() + "' ORDER BY year DESC LIMIT 1",
                        run,
                        row -> row.getInt(1))
                .stream()
                .mapToInt(year -> year)
                .findFirst();
    }

    /**
     * A measure's values in the first {@code scenarios} scenarios, for the bootstrap: by strategy id, one array for
     * each year that has statistics, with NaN where a scenario lacks the measure.
     *
     * @param year one year, {@link Term#AVERAGE} for every year from 1, or {@link Term#LAST} for the last that has the
     *     measure
     */
    public Map<Integer, List<double[]>> samples(
            UUID run, String kind, Measure measure, int year, List<Integer> strategies, int scenarios) {
        String wanted = " WHERE run_id = {run:UUID} AND strategy IN {strategies:Array(UInt32)}";
        String summarised =
                "SELECT strategy, year FROM alm.summaries" + wanted + " AND measure = '" + measure.column() + "'"
                        + (year == Term.LAST
                                ? " ORDER BY year DESC LIMIT 1 BY strategy"
                                : year == Term.AVERAGE ? " AND year > 0" : " AND year = " + year);
        String sql = "SELECT strategy, year, scenario, ifNull(" + measure.column() + ", nan) AS value FROM "
                + OutcomeTable.of(kind) + wanted + " AND scenario < {scenarios:UInt32} AND (strategy, year) IN ("
                + summarised + ")" + LIMITS;
        Map<Integer, NavigableMap<Integer, double[]>> found = new HashMap<>();
        cube.download(
                sql,
                Map.of("run", run.toString(), "strategies", strategies.toString(), "scenarios", scenarios),
                ClickHouseFormat.Native,
                stream -> {
                    for (NativeInput in = new NativeInput(stream); in.nextBlock(); ) {
                        int[] strategy = in.integers("strategy");
                        int[] date = in.integers("year");
                        int[] scenario = in.integers("scenario");
                        ByteBuffer values = in.column("value", "Float64", Double.BYTES);
                        for (int row = 0; row < in.rows(); row++) {
                            found.computeIfAbsent(strategy[row], id -> new TreeMap<>())
                                            .computeIfAbsent(date[row], t -> new double[scenarios])[scenario[row]] =
                                    values.getDouble();
                        }
                    }
                    return found;
                });
        Map<Integer, List<double[]>> samples = new HashMap<>();
        found.forEach((strategy, years) -> samples.put(strategy, List.copyOf(years.values())));
        return samples;
    }

    /** Streams every row, with the measures that the run has. */
    public void export(UUID run, String kind, Format format, OutputStream out) {
        String measures = cube
                .query(
                        "SELECT DISTINCT measure FROM alm.summaries WHERE run_id = ?",
                        run,
                        row -> Measure.valueOf(row.getString(1).toUpperCase(Locale.ROOT)))
                .stream()
                .sorted()
                .map(Measure::column)
                .collect(Collectors.joining(", "));
        cube.download(
                "SELECT strategy, scenario, year, " + measures + " FROM " + OutcomeTable.of(kind)
                        + " FINAL WHERE run_id = {run:UUID} ORDER BY strategy, year, scenario"
                        + " SETTINGS format_csv_null_representation = '', output_format_parquet_row_group_size = 250000, max_bytes_before_external_sort = 400000000, max_bytes_ratio_before_external_sort = 0",
                Map.of("run", run.toString()),
                format == Format.CSV ? ClickHouseFormat.CSVWithNames : ClickHouseFormat.Parquet,
                in -> in.transferTo(out));
    }
}
