package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Platform.Shared.class)
class MainJobTest {
    private static final String UNINDEXED =
            Command.ROOT.resolve("examples/quebec-unindexed/study.yaml").toString();
    private static Platform platform;
    private static JsonNode report;
    private static String run;

    @BeforeAll
    static void runTheReferenceStudy(Platform shared) {
        platform = shared;
        report = platform.command.json("run", Command.REFERENCE);
        run = report.required("id").asText();
    }

    @Test
    void theCubeHoldsEachStrategyScenarioAndYearOnce() {
        assertThat(report.required("status").asText()).isEqualTo("COMPLETED");
        assertThat(report.required("strategies")).hasSize(189);
        assertThat(platform.query(
                        "SELECT count(), uniqExact(strategy, scenario, year), max(strategy), max(scenario), max(year) FROM alm.outcomes WHERE run_id = {run:UUID}",
                        run))
                .isEqualTo("2079000\t2079000\t188\t999\t10");
    }

    @ParameterizedTest
    @CsvSource({
        "excess_return, excessReturn, mean, avg(x)",
        "excess_return, excessReturn, var95, quantileExactInclusive(0.05)(x)",
        "excess_return, excessReturn, cvar95, 'arrayAvg(arraySlice(arraySort(groupArray(x)), 1, 50))'",
        "excess_return, excessReturn, probabilityPositive, avg(x > 0)",
        "assets / funding_liability, fundingRatio, mean, avg(x)",
        "funding_ratio, fundingRatio, p5, quantileExactInclusive(0.05)(x)",
        "solvency_ratio, solvencyRatio, probabilityAbove100, avg(x > 1)",
        "employer_contribution / payroll, employerContributionRate, mean, avg(x)",
        "employer_contribution / payroll, employerContributionRate, p95, quantileExactInclusive(0.95)(x)"
    })
    void clickHouseRecomputesEveryStrategysStatisticsFromTheRows(
            String column, String measure, String statistic, String sql) {
        List<String> expected = platform.query(
                        "SELECT avg(v) FROM (SELECT strategy, " + sql + " AS v FROM (SELECT strategy, year, " + column
                                + " AS x FROM alm.outcomes WHERE run_id = {run:UUID} AND year > 0) GROUP BY strategy, year) GROUP BY strategy ORDER BY strategy",
                        run)
                .lines()
                .toList();
        assertThat(expected).hasSize(189);
        for (int id = 0; id < 189; id++) {
            assertThat(report.requiredAt("/strategies/" + id + "/measures/" + measure + "/" + statistic)
                            .asDouble())
                    .isCloseTo(Double.parseDouble(expected.get(id)), within(1e-12));
        }
    }

    @Test
    void everyRowFollowsFromTheOneBefore() {
        assertThat(platform.query("""
                SELECT count(), max(abs(a.assets * (1 + b.asset_return) + (b.income - b.outgo) * (1 + b.asset_return / 2) - b.assets) / b.assets) < 1e-12
                FROM (SELECT strategy, scenario, year + 1 AS next, assets FROM alm.outcomes WHERE run_id = {run:UUID}) AS a
                JOIN (SELECT * FROM alm.outcomes WHERE run_id = {run:UUID}) AS b
                ON a.strategy = b.strategy AND a.scenario = b.scenario AND a.next = b.year
                """, run)).isEqualTo("1890000\t1");
    }

    @Test
    void aStrategyIsEfficientIfNoOtherBeatsIt() {
        ToDoubleFunction<JsonNode> reward =
                strategy -> strategy.requiredAt("/measures/excessReturn/mean").asDouble();
        ToDoubleFunction<JsonNode> safety =
                strategy -> strategy.requiredAt("/measures/excessReturn/var95").asDouble();
        for (JsonNode strategy : report.get("strategies")) {
            boolean beaten = report.get("strategies").valueStream().anyMatch(other -> {
                int byReward = Double.compare(reward.applyAsDouble(other), reward.applyAsDouble(strategy));
                int bySafety = Double.compare(safety.applyAsDouble(other), safety.applyAsDouble(strategy));
                return byReward >= 0
                        && bySafety >= 0
                        && (byReward + bySafety > 0
                                || other.get("id").asInt() < strategy.get("id").asInt());
            });
            assertThat(strategy.required("efficient").asBoolean()).isEqualTo(!beaten);
        }
    }

    @Test
    void theReportShowsTheLeastRiskyHedgeOfEachMixByTheSimplestThatBehavesAlike() {
        Map<Integer, Integer> shownAs = new HashMap<>();
        platform.command
                .json("decide", run)
                .required("ranking")
                .forEach(place -> shownAs.put(
                        place.required("strategy").asInt(),
                        place.required("sameAs")
                                .asInt(place.required("strategy").asInt())));
        String hedges = platform.query("""
                SELECT argMax(strategy, p5) FROM alm.strategies AS s JOIN alm.averages AS a USING (run_id, strategy)
                WHERE run_id = {run:UUID} AND measure = 'excess_return' GROUP BY weights['bonds'] ORDER BY max(p5) DESC
                """, run)
                .lines()
                .map(id -> 5 * (shownAs.get(Integer.valueOf(id)) / 9) + ".0%")
                .collect(Collectors.joining(" "));
        assertThat(hedges).startsWith("0.0% ");
        assertThat(platform.command
                        .alm("report", run.substring(0, 8))
                        .succeeded()
                        .out()
                        .replaceAll(" +", " "))
                .contains(
                        "bonds 70.0% 65.0% 60.0% 55.0% 50.0% 45.0% 40.0% 35.0% 30.0%",
                        "Hedge ratio " + hedges, "CVaR 95%");
    }

    /** Only on the whole curve does the liability feel the same yields as a hedge of equal duration. */
    @Test
    void withoutIndexationAFullHedgeIsBestAsGagneFound() {
        assertThat(bestHedges(platform.command.json(
                                "run", UNINDEXED, "--set", "assumptions.solvency.discount=whole-curve"))
                        .values())
                .hasSize(9)
                .containsOnly(1.0);
    }

    @Test
    void indexationLowersTheBestHedgeOfEveryMixAsGagneFound() {
        Map<JsonNode, Double> unindexed = bestHedges(platform.command.json("run", UNINDEXED));
        assertThat(bestHedges(report))
                .hasSize(9)
                .allSatisfy((mix, hedge) -> assertThat(hedge).isLessThan(unindexed.get(mix)));
    }

    private static Map<JsonNode, Double> bestHedges(JsonNode completed) {
        return completed
                .get("strategies")
                .valueStream()
                .filter(strategy -> strategy.get("leastRisky").asBoolean())
                .collect(Collectors.toMap(
                        strategy -> strategy.get("weights"),
                        strategy -> strategy.get("hedgeRatio").asDouble()));
    }

    @Test
    void everyColumnOfTheCubeHasAComment() {
        assertThat(platform.query(
                        "SELECT uniqExact(table), countIf(comment = '') FROM system.columns WHERE database = 'alm'",
                        run))
                .isEqualTo("10\t0");
    }

    @Test
    void theBatchSizeChangesNoBitAndEachRunIsANewOne() {
        JsonNode first = platform.command.json(Platform.smallRun());
        JsonNode second = platform.command.json(Platform.smallRun("--set", "simulation.batchSize=7"));
        assertThat(second.get("id")).isNotEqualTo(first.get("id"));
        assertThat(second.get("batches").asInt()).isEqualTo(6);
        assertThat(second.get("strategies")).isEqualTo(first.get("strategies"));
        assertThat(platform.fingerprint(second.get("id").asText()))
                .isEqualTo(platform.fingerprint(first.get("id").asText()));
    }

    @Test
    void theScenarioTopicCarriesTheNumbersOfScenariosGenerate(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("scenarios.csv");
        platform.command.json("scenarios", "generate", Command.REFERENCE, "--out", file.toString());
        List<List<String>> rows = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        Set<Integer> scenarios = new HashSet<>();
        for (ConsumerRecord<String, byte[]> record : new Broker(platform).records(Topics.SCENARIOS, run)) {
            ScenarioBatch batch = Codec.SCENARIO_BATCH.decode(record.value());
            for (int s = 0; s < batch.getScenarios(); s++) {
                scenarios.add(batch.getFirstScenario() + s);
                List<String> last = rows.get(11 * (batch.getFirstScenario() + s) + 11);
                int place = 10 * batch.getScenarios() + s;
                assertThat(batch.getShortRate().get(place))
                        .isEqualTo(Double.valueOf(last.get(rows.get(0).indexOf("short_rate"))));
                assertThat(batch.getEquities().get(0).getIndex().get(place))
                        .isEqualTo(Double.valueOf(last.get(rows.get(0).indexOf("equity_world"))));
            }
        }
        assertThat(scenarios).hasSize(1000);
    }

    @Test
    @Needs(files = {"data/mortality", "data/census/texas-trs-2024.csv"})
    void aRealCensusOnPublishedTablesOpensWithTheFilesPayrollAndHeadCount() {
        Function<String, String> table = name -> "'" + Needed.file("data/mortality/" + name + ".xml") + "'";
        JsonNode texas = platform.command.json(
                "run",
                Command.REFERENCE,
                "--set",
                "valuationDate=2024-08-31",
                "--set",
                "members='" + Needed.file("data/census/texas-trs-2024.csv") + "'",
                "--set",
                "assumptions.shareOfMen=25%",
                "--set",
                "assumptions.mortality={male: " + table.apply("up94-male") + ", female: " + table.apply("up94-female")
                        + "}",
                "--set",
                "assumptions.mortality.improvement={baseYear: 1994, projection: generational, male: "
                        + table.apply("scale-aa-male") + ", female: " + table.apply("scale-aa-female") + "}");
        String id = texas.get("id").asText();
        assertThat(platform.query(
                        "SELECT DISTINCT round(payroll) FROM alm.outcomes WHERE run_id = {run:UUID} AND year = 0", id))
                .isEqualTo("57484854797");
        assertThat(platform.query(
                        "SELECT DISTINCT round(actives), round(pensioners), deferred_members FROM alm.liabilities WHERE run_id = {run:UUID} AND year = 0",
                        id))
                .isEqualTo("970872\t475891\t0");
        assertThat(platform.query("SELECT count() FROM alm.outcomes WHERE run_id = {run:UUID}", id))
                .isEqualTo("2079000");
    }
}
