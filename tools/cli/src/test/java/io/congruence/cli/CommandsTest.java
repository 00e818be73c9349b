package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.testsupport.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that start nothing. */
@Execution(ExecutionMode.CONCURRENT)
class CommandsTest {
    @TempDir
    Path folder;

    private Command command;

    @BeforeEach
    void useAnEmptyHome() {
        command = new Command(folder.resolve("home"));
    }

    @AfterEach
    void nothingWasStarted() {
        assertThat(command.home()).doesNotExist();
    }

    @Test
    void initGivesAStudyThatChecksAndValuesAndIsNeverOverwritten() {
        command.json("init", "pension", "my plan");
        assertThat(folder.resolve("my plan/study.yaml"))
                .content()
                .startsWith("# yaml-language-server: $schema=study.schema.json\n");
        assertThat(folder.resolve("my plan/study.schema.json"))
                .hasContent(command.alm("schema").succeeded().out());
        assertThat(command.json("check", "my plan/study.yaml").get("rows").asLong())
                .isEqualTo(2_079_000);
        JsonNode value = command.json("value", "my plan/study.yaml");
        assertThat(value.get("byStatus").findValues("solvencyLiability").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(value.at("/total/solvencyLiability").asDouble(), withinPercentage(1e-10));
        assertThat(command.alm("value", "my plan/study.yaml", "--member", "17")
                        .succeeded()
                        .out())
                .contains("Member 17, active", "Present value");
        assertThat(command.alm("init", "quebec-unindexed", "my plan").status()).isEqualTo(2);
    }

    @Test
    void valueSplitsTheLiabilityByGroupAndByYearOfPayment() {
        command.json("init", "conditional-indexation", "plan");
        JsonNode value = command.json("value", "plan/study.yaml");
        double total = value.requiredAt("/total/fundingLiability").asDouble();
        Map.of("byGroup", "fundingLiability", "cashFlows", "presentValue")
                .forEach((list, field) -> assertThat(value.required(list).findValues(field).stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum())
                        .isCloseTo(total, withinPercentage(1e-9)));
        assertThat(value.required("sensitivities").findValuesAsText("risk"))
                .containsOnly("interest", "inflation", "mortality");
    }

    @Test
    void flagsSayWhatAStudySaysAboutAMemberFile() throws IOException {
        Files.writeString(folder.resolve("m.csv"), "K;dob;R\nP;03/04/1950;2.500\n");
        List<String> flags = List.of(
                "members",
                "m.csv",
                "--columns",
                "status=K",
                "--columns",
                "pension=R",
                "--codes",
                "status.P=retired",
                "--payments-per-year",
                "pension=13",
                "--decimal",
                "comma");
        assertThat(command.alm(flags.toArray(String[]::new)).err()).contains("set --dates to day-first or month-first");
        JsonNode read = command.json(Stream.concat(flags.stream(), Stream.of("--dates", "birth_date=day-first"))
                .toArray(String[]::new));
        assertThat(read.required("annualPensions").asInt()).isEqualTo(32_500);
        assertThat(command.alm("members", "m.csv", "--dates", "day-frist").err())
                .contains("--dates: \"day-frist\"", "did you mean day-first?");
    }

    @Test
    void aFilePastALimitIsRefusedUnderASmallHeap() throws IOException {
        Files.writeString(folder.resolve("many.csv"), "age,pension\n" + "70,1\n".repeat(3_000_000));
        Files.writeString(folder.resolve("long.csv"), "age,pension\n70,\"" + "1".repeat(80_000_000));
        Command small = new Command(command.home(), Map.of("JDK_JAVA_OPTIONS", "-Xmx48m"));
        Map.of(
                        "members many.csv",
                        "limit is 3,000,000",
                        "members long.csv",
                        "line 2: the row is longer",
                        "table long.csv",
                        "larger than 16 MiB",
                        "check many.csv",
                        "larger than 2 MiB")
                .forEach((line, message) -> {
                    Subprocess result = small.alm(line.split(" ", -1));
                    assertThat(result.err()).contains(message);
                    assertThat(result.status()).isEqualTo(2);
                });
    }

    @Test
    void validateExitsWithOneOnABiasedSetAndCalibrateGivesABlockThatAStudyAccepts() throws IOException {
        command.json(
                "scenarios",
                "generate",
                Command.REFERENCE,
                "--set",
                "economy.inflation.mean=2.5%",
                "--out",
                "biased.csv");
        assertThat(command.json("scenarios", "validate", Command.REFERENCE)
                        .required("passed")
                        .asBoolean())
                .isTrue();
        Subprocess biased = command.alm("scenarios", "validate", Command.REFERENCE, "--file", "biased.csv");
        assertThat(biased.status()).isEqualTo(1);
        assertThat(biased.out().lines().filter(line -> line.endsWith("FAILED")))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("log inflation"));

        Files.write(
                folder.resolve("cpi.csv"),
                Stream.concat(
                                Stream.of("year,cpi"),
                                IntStream.range(0, 21)
                                        .mapToObj(t -> (1990 + t) + "," + 100 * Math.exp(0.03 * t + 0.01 * (t % 2))))
                        .toList());
        JsonNode fit = command.json("calibrate", "inflation", "cpi.csv");
        assertThat(fit.requiredAt("/parameters/volatility").asDouble()).isCloseTo(0.01, within(1e-12));
        Files.writeString(
                folder.resolve("e.yaml"),
                "version: 1\nsimulation: {scenarios: 100, years: 2, seed: 1}\n"
                        + fit.required("study").asText()
                        + "\n  rates: {model: cir, initial: 5%, mean: 3%, speed: 0.5, volatility: 0}");
        assertThat(command.json("scenarios", "validate", "e.yaml").findValuesAsText("expected"))
                .contains("0.03");
    }

    @Test
    void aBadStudyExitsWithTwoAndListsEveryProblemBeforeAnythingIsQueued() {
        Subprocess result = command.alm(
                "run",
                Command.REFERENCE,
                "--json",
                "--set",
                "simulation.yeras=5",
                "--set",
                "members=gone.csv",
                "--set",
                "strategies.mixes={bonds: 50%, equities: 40%}",
                "--set",
                "economy.equities.world.p21=1.2");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .hasLineCount(4)
                .contains(
                        "did you mean years?", "gone.csv: there is no such file", "sum to 90%", "p21: 1.2 is outside");
    }

    @Test
    void annuitiesMembersAndTableReadTheSameFiles() throws IOException {
        Files.writeString(folder.resolve("m.csv"), "id,status,sex,age,pension,count\na,retired,M,7,100.10,3\n");
        Files.writeString(folder.resolve("q.csv"), "age,q\n7,0.25\n8,1\n");
        JsonNode annuities = command.json(
                "annuities",
                "m.csv",
                "--male",
                "q.csv",
                "--female",
                "q.csv",
                "--date",
                "2000-01-01",
                "--interest",
                "25%",
                "--indexation",
                "0.1");
        assertThat(annuities.get("total").asDouble()).isCloseTo(300.3 * (1 + 0.75 * 1.1 / 1.25), within(1e-9));
        assertThat(annuities.at("/cashFlows/1/amount").asDouble()).isCloseTo(300.3 * 0.75 * 1.1, within(1e-9));
        assertThat(command.json("members", "m.csv").get("annualPensions").asText())
                .isEqualTo("300.3");
        assertThat(command.json("table", "q.csv").at("/tables/0/values/0").toString())
                .isEqualTo("{\"keys\":[7],\"value\":0.25}");
    }

    @Test
    void scenariosNeedOnlyAnEconomyAndNeverReplaceAnotherFile() throws IOException {
        Files.writeString(folder.resolve("e.yaml"), """
                version: 1
                simulation: {scenarios: 2, years: 3, seed: 1}
                economy:
                  rates: {model: cir, initial: 5%, mean: 3%, speed: 0.5, volatility: 0}
                  inflation: {mean: 2%, volatility: 0}
                """);
        command.json("scenarios", "generate", "e.yaml", "--out", "s.csv");
        List<String> lines = Files.readAllLines(folder.resolve("s.csv"));
        assertThat(lines).hasSize(9).startsWith("scenario,year,short_rate,price_index,wage_index", "0,0,0.05,1,1");
        assertThat(Double.parseDouble(lines.get(8).split(",", -1)[2]))
                .isCloseTo(0.03 + 0.02 * Math.exp(-1.5), within(1e-15));

        Path other = Files.writeString(folder.resolve("members.csv"), "id,status\n");
        assertThat(command.alm("scenarios", "generate", "e.yaml", "--out", "members.csv")
                        .status())
                .isEqualTo(2);
        assertThat(other).hasContent("id,status");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "rn",
                "check",
                "check nowhere.yaml",
                "members .",
                "logs kafak",
                "report ../x",
                "scenarios",
                "runs --server nonsense",
                "annuities m --male a --female b --date 2000-01-01 --interest 4"
            })
    void aMistakeExitsWithTwoAndNoStackTrace(String line) {
        Subprocess result = command.alm(line.isEmpty() ? new String[0] : line.split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).isNotEmpty().doesNotContain("Exception", "\tat ");
    }

    @Test
    void aStackThatWasNeverStartedIsDown() {
        assertThat(command.json("status").findValuesAsText("up")).hasSize(8).containsOnly("false");
        assertThat(command.alm("down").succeeded().out()).contains("Nothing was running");
    }
}
