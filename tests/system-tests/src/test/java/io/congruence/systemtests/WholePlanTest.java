package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.engine.balance.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples whose benefits feed back, on the platform. */
@ExtendWith(Platform.Shared.class)
class WholePlanTest {
    private static final String SWISS = example("swiss-cash-balance");

    private static Platform platform;
    private static JsonNode report;
    private static String run;

    @BeforeAll
    static void runTheSwissExample(Platform shared) {
        platform = shared;
        report = platform.command.json("run", SWISS);
        run = report.required("id").asText();
    }

    private static String example(String name) {
        return Command.ROOT
                .resolve("examples")
                .resolve(name)
                .resolve("study.yaml")
                .toString();
    }

    /** The query that follows a comment in the manual. */
    private static List<String> ask(String figure) throws IOException {
        Matcher query = Pattern.compile("(?s)-- " + figure + "[^\n]*\n(.*?);")
                .matcher(Files.readString(Command.ROOT.resolve("docs/interface.md")));
        assertThat(query.find()).isTrue();
        return platform.query(query.group(1), run).lines().toList();
    }

    private static double lastCell(String row) {
        return Double.parseDouble(row.substring(row.lastIndexOf('\t') + 1));
    }

    private static double fromRows(String statistic, int strategy, int year) {
        return lastCell(platform.query(
                "SELECT " + statistic + " FROM alm.outcomes WHERE run_id = {run:UUID} AND strategy = " + strategy
                        + " AND year = " + year,
                run));
    }

    @ParameterizedTest
    @CsvSource({"swiss-cash-balance, 25, 150", "conditional-indexation, 10, 75", "conditional-indexation, 25, 75"})
    void anExampleCompletesAndRicherStrategiesOweMore(String name, int years, int strategies) {
        String id = platform.command
                .json("run", example(name), "--set", "simulation.years=" + years)
                .required("id")
                .asText();
        assertThat(platform.query("SELECT count() FROM alm.outcomes WHERE run_id = {run:UUID}", id))
                .isEqualTo(Integer.toString(strategies * 1000 * (years + 1)));
        assertThat(platform.query(
                                "SELECT avg(mean) FROM alm.summaries JOIN alm.strategies USING (run_id, strategy) WHERE run_id = {run:UUID} AND measure = 'funding_liability' AND year = "
                                        + years + " GROUP BY contribution_rate ORDER BY contribution_rate",
                                id)
                        .lines()
                        .map(Double::valueOf))
                .hasSizeGreaterThan(2)
                .isSorted()
                .doesNotHaveDuplicates();
        requireTheMeanOfEveryMeasure(id, strategies - 1, years);
        platform.command.json("delete", id);
    }

    /** The longer runs are summarised a few measures at a time, and none may be lost between the reads. */
    private static void requireTheMeanOfEveryMeasure(String id, int strategy, int year) {
        String where = " WHERE run_id = {run:UUID} AND strategy = " + strategy + " AND year = " + year;
        Map<String, Double> summarised = platform.query("SELECT measure, mean FROM alm.summaries" + where, id)
                .lines()
                .collect(Collectors.toMap(line -> line.split("\t", -1)[0], WholePlanTest::lastCell));
        Map<String, Double> averaged = new HashMap<>();
        for (Measure measure : Measure.values()) {
            String mean = platform.query("SELECT avg(" + measure.column() + ") FROM alm.outcomes" + where, id);
            if (!mean.equals("\\N")) {
                averaged.put(measure.column(), Double.valueOf(mean));
            }
        }
        assertThat(summarised).hasSizeGreaterThan(20).containsOnlyKeys(averaged.keySet());
        averaged.forEach((measure, mean) ->
                assertThat(summarised.get(measure)).as(measure).isCloseTo(mean, within(1e-9 * (1 + Math.abs(mean)))));
    }

    @Test
    void langmeiersThreeQuestionsAreEachOneQuery() throws IOException {
        String percentile = "quantileExactInclusive(0.95)(assets / funding_liability)";
        List<String> byYear = ask("Figure 10");
        assertThat(byYear).hasSize(11);
        assertThat(lastCell(byYear.get(7))).isCloseTo(fromRows(percentile, 0, 7), within(1e-12));
        List<String> byMix = ask("Figure 11");
        assertThat(byMix).hasSize(6);
        assertThat(lastCell(byMix.get(0))).isCloseTo(fromRows(percentile, 60, 10), within(1e-12));
        List<String> byRate = ask("Figure 12");
        assertThat(byRate).hasSize(30);
        assertThat(lastCell(byRate.get(0)))
                .isPositive()
                .isCloseTo(
                        report.requiredAt("/strategies/0/measures/underfunding/probability")
                                .asDouble(),
                        within(1e-12));
    }

    @Test
    void theCubeHoldsEveryPopulationAndKindOfBenefit() {
        assertThat(platform.query(
                        "SELECT min(least(actives, pensioners, disabled_members, survivors, orphans, entrants, deaths, departures)) > 0 FROM alm.liabilities WHERE run_id = {run:UUID} AND year > 0",
                        run))
                .isEqualTo("1");
        assertThat(platform.query("""
        SELECT count(), max(abs(a.assets * 0.0045 + retirement_pensions + disability_pensions + survivor_pensions
            + orphan_pensions + lump_sums - outgo)) < 1e-4, count(orphan_pensions + reserves + credited_interest + forced_sale)
        FROM (SELECT strategy, scenario, year + 1 AS next, assets FROM alm.outcomes WHERE run_id = {run:UUID}) AS a
        JOIN (SELECT * FROM alm.outcomes WHERE run_id = {run:UUID}) AS b
        ON a.strategy = b.strategy AND a.scenario = b.scenario AND a.next = b.year
        """, run)).isEqualTo("1500000\t1\t1500000");
    }

    @Test
    void onlyTheMixWithTooManyEquitiesIsFlagged() {
        assertThat(report.requiredAt("/strategies/4/limitBreaches")
                        .required("swiss-2022/equities")
                        .asDouble())
                .isCloseTo(0.55, within(1e-12));
        assertThat(platform.query(
                        "SELECT DISTINCT strategy % 6 FROM alm.strategies WHERE run_id = {run:UUID} AND notEmpty(limit_breaches)",
                        run))
                .isEqualTo("4");
    }

    @Test
    void aWhatIfIsANamedPathThatDiffersOnlyAsStated() {
        JsonNode whatIf = platform.command.json(
                "run",
                SWISS,
                "--set",
                "simulation={years: 3, mode: deterministic, whatIfs: {crash: {2: {swiss-equities: -30%}}}}");
        String id = whatIf.required("id").asText();
        assertThat(whatIf.requiredAt("/strategies/0/paths").findValuesAsText("name"))
                .containsExactly("central", "crash");
        // 5% of the fund returns -30% in place of 6%.
        assertThat(platform.query(
                        "SELECT round(sum(if(name = 'crash', asset_return, -asset_return)), 12) FROM alm.outcomes JOIN alm.paths USING (run_id, scenario) WHERE run_id = {run:UUID} AND strategy = 0 AND year > 0 GROUP BY year ORDER BY year",
                        id))
                .isEqualTo("0\n-0.018\n0");
        assertThat(platform.command.alm("report", id).succeeded().out()).contains("on each path", "crash");
    }

    @Test
    void feedbackAndDrawnLongevityGiveTheSameBitsAtAnyBatchSize() {
        List<String> prints = Stream.of(4, 9)
                .map(size -> platform.fingerprint(platform.command
                        .json(
                                "run",
                                SWISS,
                                "--set",
                                "simulation={scenarios: 9, years: 4, seed: 2, batchSize: " + size + "}",
                                "--set",
                                "assumptions.longevity.volatility=10%")
                        .required("id")
                        .asText()))
                .toList();
        assertThat(prints.get(0)).startsWith("6750\t").isEqualTo(prints.get(1));
    }
}
