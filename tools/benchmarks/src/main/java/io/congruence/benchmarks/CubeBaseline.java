package io.congruence.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The baseline for a whole run: the time that ClickHouse alone takes to insert the run's rows from memory into a table
 * like the cube's, and to compute the same statistics from it.
 */
final class CubeBaseline {
    /** Measures that are the same for every strategy. They are summarised once, as the platform does. */
    private static final Set<String> SHARED =
            Set.of("payroll", "funding_liability", "solvency_liability", "retirement_pensions", "indexation_granted");

    private static final String SUMMARY = """
            INSERT INTO alm_work.baseline_summary
            SELECT strategy, year, '%1$s', avg(x), stddevPop(x), min(x), max(x), quantilesExactInclusive(.05, .1, .25, .5, .75, .9, .95)(x) AS q,
                arrayAvg(arrayFilter(v -> v <= q[1], groupArray(x))), avg(x > 0), avg(x > 1), avg(x < 1)
            FROM (SELECT strategy, year, assumeNotNull(%1$s) AS x FROM alm_work.baseline WHERE %1$s IS NOT NULL %2$s) GROUP BY strategy, year
            """;

    private CubeBaseline() {}

    static Timing time(Stack stack, String run) {
        List<String> measures = stack.sql("SELECT DISTINCT measure FROM alm.summaries WHERE run_id = '" + run + "'")
                .lines()
                .toList();
        stack.sql("CREATE TABLE alm_work.baseline_rows ENGINE = Memory AS SELECT run_id, strategy, scenario, year, "
                + String.join(", ", measures) + " FROM alm.outcomes WHERE run_id = '" + run
                + "' ORDER BY strategy, year, scenario");
        stack.sql(
                "CREATE TABLE alm_work.baseline AS alm_work.baseline_rows ENGINE = ReplacingMergeTree ORDER BY (run_id, strategy, year, scenario) SETTINGS auto_statistics_types = '', min_bytes_for_wide_part = 134217728, min_parts_to_merge_at_once = 32");
        stack.sql(
                "CREATE TABLE alm_work.baseline_summary (strategy UInt32, year UInt32, measure String, mean Float64, deviation Float64, minimum Float64, maximum Float64, percentiles Array(Float64), cvar95 Float64, positive Float64, above Float64, below Float64) ENGINE = Memory");
        Timing timing = Timing.reported(1, 7, unused -> {
            Stream.of("baseline", "baseline_summary").forEach(table -> stack.sql("TRUNCATE TABLE alm_work." + table));
            return Timing.of(0, 1, once -> {
                        stack.sql(
                                "INSERT INTO alm_work.baseline SELECT * FROM alm_work.baseline_rows SETTINGS optimize_on_insert = 0, max_insert_threads = 2, min_insert_block_size_rows = 250000");
                        measures.parallelStream()
                                .forEach(measure -> stack.sql(SUMMARY.formatted(
                                        measure, SHARED.contains(measure) ? "AND strategy = 0" : "")));
                    })
                    .median();
        });
        String differences = stack.sql(
                "SELECT count() > 30000, countIf(abs(b.mean - s.mean) + abs(b.percentiles[1] - s.p5) + abs(b.cvar95 - s.cvar95) > 1e-9 * (abs(s.mean) + s.deviation)) FROM alm_work.baseline_summary AS b"
                        + " JOIN (SELECT * FROM alm.summaries WHERE run_id = '" + run
                        + "') AS s ON b.strategy = s.strategy AND b.year = s.year AND b.measure = s.measure");
        Timing.require(differences.equals("1\t0"), "the summary");
        Stream.of("baseline", "baseline_rows", "baseline_summary")
                .forEach(table -> stack.sql("DROP TABLE alm_work." + table));
        return timing;
    }
}
