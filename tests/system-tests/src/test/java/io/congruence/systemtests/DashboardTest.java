package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import io.congruence.testsupport.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The web application, Grafana's queries, and the exports. */
@ExtendWith(Platform.Shared.class)
class DashboardTest {
    private static final String NAME = "=1+1 <b>&";

    private static Platform platform;
    private static String savings;
    private static String set;

    @BeforeAll
    static void runAndPublish(Platform shared) {
        platform = shared;
        savings = platform.command
                .json(
                        "run",
                        Command.ROOT
                                .resolve("examples/french-savings/study.yaml")
                                .toString(),
                        "--set",
                        "simulation.scenarios=40")
                .required("id")
                .asText();
        set = platform.command
                .json("scenarios", "publish", Command.REFERENCE, "--set", "simulation.scenarios=200")
                .required("id")
                .asText();
    }

    @Test
    @Needs(programs = Program.CHROMIUM)
    void aBrowserDoesTheWholeJob() {
        String chromium = Needed.program(Program.CHROMIUM);
        Map<String, String> environment = new HashMap<>(Map.of(
                "CHROMIUM",
                chromium,
                "ALM_SAVINGS",
                savings,
                "ALM_SET",
                set,
                "ALM_CORPORATE",
                platform.command
                        .json(
                                "run",
                                Command.ROOT
                                        .resolve("examples/corporate-plan/study.yaml")
                                        .toString(),
                                "--set",
                                "simulation.scenarios=200")
                        .required("id")
                        .asText(),
                "ALM_SIGN_IN",
                platform.command.json("dashboard").required("address").asText(),
                "ALM_PATHS",
                platform.command
                        .json(
                                "run",
                                Command.REFERENCE,
                                "--set",
                                "simulation={years: 4, mode: deterministic, whatIfs: {crash: {2: {world: -30%}}}}")
                        .required("id")
                        .asText()));
        platform.command.json("env").forEachEntry((name, value) -> environment.put(name, value.asText()));
        Playwright.run(platform.command.home(), "dashboard.spec", environment);
    }

    @Test
    void grafanasSchemaAcceptsTheDashboardsAndThePagesOwnFilesAreSound() {
        Playwright.run(platform.command.home(), "files.spec", Map.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"study", "strategies", "scenarios"})
    void everyGrafanaQueryGivesTheColumnsThatItsPanelNames(String name) throws IOException {
        JsonNode dashboard =
                Command.parse(Files.readString(Command.ROOT.resolve("deploy/grafana/dashboards/" + name + ".json")));
        for (String run : List.of(platform.completedSmallRun(), name.equals("scenarios") ? set : savings)) {
            Map<String, String> chosen = new HashMap<>();
            Function<JsonNode, JsonNode> ask = sql -> Command.parse(platform.query(
                    Pattern.compile("\\$\\{(\\w+):singlequote}")
                                    .matcher(sql.asText())
                                    .replaceAll(match -> "'" + chosen.get(match.group(1)) + "'")
                            + " FORMAT JSON",
                    run));
            await().until(() -> ask.apply(dashboard.requiredAt("/templating/list/0/query"))
                    .findValuesAsText("id")
                    .contains(run));
            dashboard
                    .requiredAt("/templating/list")
                    .forEach(variable -> chosen.put(
                            variable.required("name").asText(),
                            chosen.isEmpty()
                                    ? run
                                    : ask.apply(variable.required("query"))
                                            .requiredAt("/data/0/id")
                                            .asText()));
            for (JsonNode panel : dashboard.required("panels")) {
                JsonNode answer = ask.apply(panel.requiredAt("/targets/0/rawSql"));
                List<String> named = new ArrayList<>(panel.required("options").findValuesAsText("xField"));
                named.addAll(panel.required("fieldConfig").findValuesAsText("options"));
                panel.findParents("value").stream()
                        .filter(property -> property.path("id").asText().equals("custom.fillBelowTo"))
                        .forEach(
                                property -> named.add(property.required("value").asText()));
                assertThat(answer.required("data"))
                        .as(panel.required("title").asText())
                        .isNotEmpty();
                assertThat(answer.required("meta").findValuesAsText("name"))
                        .hasSizeGreaterThan(1)
                        .containsAll(named);
                if (panel.required("type").asText().equals("trend")) {
                    assertThat(answer.required("data").findValues("year").stream()
                                    .map(JsonNode::asInt)
                                    .toList())
                            .isSorted()
                            .doesNotHaveDuplicates();
                }
            }
        }
    }

    @Test
    @Needs(programs = Program.LIBRE_OFFICE)
    void libreOfficeReadsTheWorkbookWithTheReportsFiguresAndTheNameAsText(@TempDir Path folder) throws IOException {
        String office = Needed.program(Program.LIBRE_OFFICE);
        Path file = folder.resolve("r.xlsx");
        JsonNode run = platform.command.json(Platform.smallRun(
                "--set", "name='" + NAME + "'", "--set", "strategies.hedgeRatios=0", "--out", file.toString()));
        platform.command
                .program(List.of(
                        office,
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1",
                        "--outdir",
                        folder.toString(),
                        file.toString()))
                .succeeded();
        assertThat(Files.readString(folder.resolve("r-Summary.csv")))
                .contains("Study," + NAME, "Seed,9", "Version,0.", "Recommended: strategy");
        assertThat(Files.readString(folder.resolve("r-Inputs.csv")))
                .contains("economy.rates.speed,0.157", "SHA-256 of members.csv");
        assertThat(Files.readString(folder.resolve("r-Averages over the years.csv")))
                .contains(String.format(
                        Locale.ROOT,
                        "\n4,funding ratio,%.2f%%,",
                        100
                                * run.requiredAt("/strategies/4/measures/fundingRatio/mean")
                                        .asDouble()));
        assertThat(Files.readAllLines(folder.resolve("r-Strategies.csv"))).hasSize(10);
        assertThat(Files.readAllLines(folder.resolve("r-Percentiles by year.csv")))
                .filteredOn(line -> line.contains(",assets,"))
                .hasSize(9 * 5);
    }

    @Test
    @Needs(programs = Program.CURL)
    void theRawExportsHoldEveryRow(@TempDir Path folder) throws IOException {
        for (String format : List.of("csv", "parquet")) {
            platform.command.json(
                    "export", savings, "--out", folder.resolve("r." + format).toString());
        }
        List<String> lines = Files.readAllLines(folder.resolve("r.csv"));
        assertThat(lines).hasSize(1 + 50 * 40 * 31);
        assertThat(lines.get(0))
                .startsWith("\"strategy\",\"scenario\",\"year\",\"assets\"")
                .doesNotContain("payroll");
        assertThat(lines.get(lines.size() - 1))
                .startsWith("49,39,30,"
                        + platform.query(
                                "SELECT assets FROM alm.outcomes WHERE run_id = {run:UUID} AND (strategy, scenario, year) = (49, 39, 30)",
                                savings)
                        + ",");
        platform.write("CREATE OR REPLACE TABLE alm_work.imported (assets Float64) ENGINE = Memory");
        platform.command
                .program(List.of(
                        Needed.program(Program.CURL),
                        "--fail",
                        "--user",
                        "alm_writer:" + platform.secret("alm_writer"),
                        "--data-binary",
                        "@" + folder.resolve("r.parquet"),
                        platform.variable("ALM_CLICKHOUSE_URL")
                                + "/?async_insert=0&query=INSERT+INTO+alm_work.imported+FORMAT+Parquet"))
                .succeeded();
        String digest = "SELECT count(), sum(cityHash64(assumeNotNull(assets))) FROM ";
        assertThat(platform.write(digest + "alm_work.imported"))
                .isEqualTo(platform.query(digest + "alm.outcomes WHERE run_id = {run:UUID}", savings));
        platform.write("DROP TABLE alm_work.imported");
        assertThat(platform.command.alm("export", savings, "--out", "r.pdf").status())
                .isEqualTo(2);
    }
}
