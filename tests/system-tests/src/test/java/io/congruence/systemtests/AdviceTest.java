package io.congruence.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict of a version 2 study with a current strategy, and of a plan that runs off, through the five services. */
@ExtendWith(Platform.Shared.class)
class AdviceTest {
    private static final Path CORPORATE = Command.ROOT.resolve("examples/corporate-plan/study.yaml");
    private static final String SIZE = "simulation={scenarios: 300, years: 6, seed: 1, batchSize: 110}";

    private static Platform platform;
    private static JsonNode report;
    private static String run;

    @BeforeAll
    static void runTheCorporatePlan(Platform shared) {
        platform = shared;
        report = platform.command.json("run", CORPORATE.toString(), "--set", SIZE);
        run = report.required("id").asText();
    }

    @Test
    void clickHouseRecomputesTheEconomicCostFromTheRows() {
        String[] expected = platform.query("""
                SELECT avg(cost), quantileExactInclusive(0.95)(cost) FROM (
                    SELECT sum(if(year > 0, employer_contribution * sqrt(opening * closing), 0))
                        + sumIf((1.003 * solvency_liability - assets) * closing, year = 6) AS cost
                    FROM alm.outcomes JOIN (
                        SELECT scenario, year, discount_factor AS closing,
                            lagInFrame(discount_factor) OVER (PARTITION BY scenario ORDER BY year) AS opening
                        FROM alm.liabilities WHERE run_id = {run:UUID}) AS factors USING (scenario, year)
                    WHERE run_id = {run:UUID} AND strategy = 40 GROUP BY scenario)
                """, run).split("\t", -1);
        JsonNode cost = report.requiredAt("/strategies/40/measures/economicCost");

        assertThat(cost.required("mean").asDouble()).isCloseTo(Double.parseDouble(expected[0]), withinPercentage(1e-7));
        assertThat(cost.required("p95").asDouble()).isCloseTo(Double.parseDouble(expected[1]), withinPercentage(1e-7));
    }

    @Test
    void eachStrategyShowsItsSwapAndWhatItOffsets() {
        assertThat(report.required("strategies")
                        .valueStream()
                        .filter(one -> one.required("current").asBoolean())
                        .map(one -> one.required("label").asText()))
                .containsExactly("50% bonds, 50% equities");
        assertThat(report.required("strategies")).allSatisfy(one -> {
            double hedged = one.required("rateRiskHedged").asDouble();
            if (one.required("openingSwapNotional").asDouble() > 0) {
                assertThat(hedged).isCloseTo(one.required("hedgeRatio").asDouble(), within(1e-6));
            } else {
                assertThat(hedged).isGreaterThan(one.required("hedgeRatio").asDouble());
            }
        });
    }

    @Test
    void theTerminalAndTheWorkbookHoldTheChangeAndTheCautions(@TempDir Path folder) throws IOException {
        String objective = "{minimise: {measure: economic_cost}}";
        JsonNode decision = platform.command.json("decide", run, "--objective", objective);
        Path file = folder.resolve("board.xlsx");
        platform.command.json("export", run, "--objective", objective, "--out", file.toString());

        assertThat(decision.required("cautions").findValuesAsText("code")).contains("edge-of-grid");
        assertThat(decision.required("recommended")).isEqualTo(decision.requiredAt("/change/proposed"));
        assertThat(platform.command
                        .alm("decide", run, "--objective", objective)
                        .succeeded()
                        .out())
                .contains("Change bonds from 50% to 30%", "Costs: ", "Caution: Strategy 55 lies on the edge");
        assertThat(platform.command.alm("report", run).succeeded().out())
                .contains("4 (current)", "Economic cost", "Rate risk hedged");
        try (ZipFile book = new ZipFile(file.toFile())) {
            assertThat(new String(
                            book.getInputStream(book.getEntry("xl/sharedStrings.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("Caution: edge-of-grid", "Change bonds from 50% to 30%", "Opening swap notional");
        }
    }

    @Test
    void aBoundOfCurrentIsRefusedOnARunWithoutOne() {
        Command.Result refused = platform.command.alm(
                "decide",
                platform.completedSmallRun(),
                "--objective",
                "{minimise: {measure: deficit}, constraints: {measure: economic_cost, atMost: current}}");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("constraints.atMost", "no current strategy");
    }

    /** With conditional indexation that is seldom granted, the statistics come from the cube's rows and not from a second projection. */
    @ParameterizedTest
    @ValueSource(strings = {"{rule: none}", "{rule: conditional, from: 400%, full: 450%, catchUp: {above: 490%}}"})
    void aPlanThatRunsOffHasNoRatioWithoutADenominatorAndNoReturnWithoutAssets(String indexation, @TempDir Path folder)
            throws IOException {
        Path members =
                Files.writeString(folder.resolve("members.csv"), "id,status,sex,age,pension\n1,retired,M,75,10000\n");
        JsonNode runOff = platform.command.json(
                "run",
                CORPORATE.toString(),
                "--set",
                "simulation={scenarios: 60, years: 50, seed: 1, batchSize: 25}",
                "--set",
                "members='" + members + "'",
                "--set",
                "plan={status: closed, benefit: {formula: flat, amount: 1}, retirement: {age: 65}, indexation: "
                        + indexation + "}",
                "--set",
                "assumptions.entrants=null",
                "--set",
                "assumptions.family=null",
                "--set",
                "funding={policy: fixed-rate}",
                "--set",
                "strategies={mixes: {bonds: [50%, 100%], equities: rest}, contributionRates: 0%}",
                "--set",
                "objective={maximise: {measure: excess_return, statistic: p5}}");
        String id = runOff.required("id").asText();
        String[] rows = platform.query(
                        "SELECT avg(excess_return), countIf(funding_ratio IS NULL AND funding_liability > 0) > 0, countIf(asset_return IS NULL AND year > 0) > 0 FROM alm.outcomes WHERE run_id = {run:UUID} AND strategy = 1",
                        id)
                .split("\t", -1);
        JsonNode decision = platform.command.json("decide", id);

        assertThat(rows).endsWith("1", "1");
        assertThat(runOff.requiredAt("/strategies/1/measures/excessReturn/mean").asDouble())
                .isCloseTo(Double.parseDouble(rows[0]), within(1e-12));
        assertThat(runOff.requiredAt("/strategies/0/measures/fundingRatio/mean").asDouble())
                .isBetween(0.3, 2.0);
        assertThat(decision.requiredAt("/verdict/headline").asText()).startsWith("Ruin");
        assertThat(decision.required("recommended").isNull()).isTrue();
        assertThat(decision.requiredAt("/leaders/0/errors/0").asDouble()).isBetween(1e-5, 0.01);
    }
}
