package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import io.congruence.testsupport.Program;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Platform.Shared.class)
class RunLifeTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String NOTHING = "0\t0\n".repeat(6).strip();

    private final Platform platform;

    RunLifeTest(Platform platform) {
        this.platform = platform;
    }

    @Test
    void aRunIsListedUnderItsNameAndDeletedWithItsResults() {
        String name = "<b>O'Neil</b>; DROP TABLE runs -- Zürich";
        String run = platform.command
                .json(Platform.smallRun("--set", "name=\"" + name.replace("ü", "\\xfc") + "\""))
                .get("id")
                .asText();
        assertThat(platform.command.json("runs").get(0).get("name").asText()).isEqualTo(name);
        assertThat(platform.command.alm("cancel", run).err()).contains("already ended as COMPLETED");

        platform.command.json("delete", run);
        assertThat(platform.fingerprint(run)).isEqualTo(NOTHING);
        assertThat(platform.command.json("runs").findValuesAsText("id")).doesNotContain(run);
        assertThat(platform.command.alm("report", run).status()).isEqualTo(2);
    }

    @Test
    void aRunCancelledInFlightStopsAndLeavesNoRows() {
        String run = platform.command
                .json("run", Command.REFERENCE, "--set", "simulation.scenarios=20000", "--no-wait")
                .get("id")
                .asText();
        await().atMost(PATIENCE)
                .until(() -> platform.report(run).get("batchesDone").asInt() > 0);
        assertThat(platform.command.json("cancel", run).get("status").asText()).isEqualTo("CANCELLED");
        assertThat(platform.command.alm("report", run, "--wait").status()).isEqualTo(1);

        platform.command.json(Platform.smallRun());
        await().atMost(PATIENCE).until(() -> platform.fingerprint(run).equals(NOTHING));
        assertThat(platform.report(run).get("status").asText()).isEqualTo("CANCELLED");
    }

    @Test
    void aResultThatOverflowsFailsItsRunWithTheCause() {
        Command.Result result = platform.command.alm(Platform.smallRun(
                "--json",
                "--set",
                "simulation={scenarios: 4, years: 100, seed: 1}",
                "--set",
                "strategies={mixes: {equities: 100%}}",
                "--set",
                "economy.equities.world={mu1: 50%, sigma1: 10%, p12: 0, mu2: 0, sigma2: 0, p21: 1}"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.json().get("status").asText()).isEqualTo("FAILED");
        assertThat(result.json().get("cause").asText())
                .startsWith("aggregator: ")
                .contains("Infinity");
        await().atMost(PATIENCE)
                .until(() ->
                        platform.fingerprint(result.json().get("id").asText()).equals(NOTHING));
    }

    @Test
    void aPlanWithoutActivesHasNoContributionRate(@TempDir Path folder) throws IOException {
        Path members = Files.writeString(folder.resolve("m.csv"), "id,status,sex,age,pension\n1,retired,F,70,1000\n");
        JsonNode strategy = platform.command
                .json(Platform.smallRun(
                        "--set",
                        "members=" + members,
                        "--set",
                        "funding={policy: fixed-rate}",
                        "--set",
                        "assets.fundingRatio=10%",
                        "--set",
                        "strategies={mixes: {bonds: 100%}, contributionRates: 10%}"))
                .requiredAt("/strategies/0");
        assertThat(strategy.get("contributionRate").asDouble()).isEqualTo(0.1);
        assertThat(strategy.get("measures").has("employerContributionRate")).isFalse();
        assertThat(strategy.at("/measures/ruin/probability").asDouble()).isEqualTo(1);
    }

    @Test
    void aPayrollFileRunsAsItWasReadAndItsOtherColumnsAreNeverSent(@TempDir Path folder) throws IOException {
        Path members = Files.writeString(
                folder.resolve("m.csv"),
                "Nom;K;Sexe;Naissance;Service;Salaire mensuel\nUniqueMarker;A;H;03/04/1960;5;4.500\n",
                StandardCharsets.UTF_16);
        String run = platform.command
                .json(
                        Platform.smallRun(
                                "--set",
                                "members={file: '" + members
                                        + "', dates: day-first, decimal: comma, columns: {status: K}, codes: {status: {A: active}}}"))
                .get("id")
                .asText();
        assertThat(platform.query(
                        "SELECT DISTINCT payroll FROM alm.outcomes WHERE run_id = {run:UUID} AND year = 0", run))
                .isEqualTo("54000");
        JsonNode stored = Command.parse(
                platform.api("GET", "/internal/v1/runs/" + run + "/input?members=true", platform.secret("service"), "")
                        .body());
        assertThat(stored.required("files").required(members.toString()).binaryValue())
                .asString()
                .contains("1960-04-03")
                .doesNotContain("UniqueMarker");
    }

    @Test
    @Needs(programs = Program.SCRIPT)
    void aTerminalShowsAProgressBarAndAPipeDoesNot() {
        assertThat(platform.command.alm(Platform.smallRun()).succeeded().err()).doesNotContain("\r");
        Command terminal = new Command(
                platform.command.home(),
                Map.of(
                        "TERM",
                        "xterm",
                        "LAUNCHER",
                        Command.ROOT.resolve("alm").toString(),
                        "STUDY",
                        Command.REFERENCE));
        assertThat(terminal.program(List.of(
                                Needed.program(Program.SCRIPT), "-qec", "\"$LAUNCHER\" run \"$STUDY\"", "/dev/null"))
                        .succeeded()
                        .out())
                .containsPattern("\\[#+-+] \\d/\\d batches");
    }
}
