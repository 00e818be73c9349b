package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A savings study through the five services. */
@ExtendWith(Platform.Shared.class)
class SavingsTest {
    private static final Path STUDY = Command.ROOT.resolve("examples/french-savings/study.yaml");
    private static final String SMALL = "simulation={scenarios: 40, years: 30, seed: 2, batchSize: 15}";

    @Test
    void thePlatformGivesTheEnginesFiguresAndNoPensionMeasure(Platform platform) {
        JsonNode run = platform.command.json("run", STUDY.toString(), "--set", SMALL);
        String id = run.required("id").asText();
        Checked study = StudyReader.readAny(StudySource.of(STUDY, List.of(SMALL)));
        Paths paths = study.scenarios().paths().generate(0, 40);
        Outcomes direct = study.model()
                .projection(study.valuation().apply(paths), study.model().assets(paths), 0)
                .apply(study.model().strategies().get(27));

        JsonNode strategy = run.requiredAt("/strategies/27");
        assertThat(strategy.requiredAt("/measures/finalSurplus/mean").asDouble())
                .isCloseTo(
                        Arrays.stream(direct.at(Measure.ACCUMULATED_SURPLUS, 30))
                                .average()
                                .orElseThrow(),
                        within(1e-8));
        assertThat(strategy.requiredAt("/flows/4/surrenders").asDouble())
                .isCloseTo(
                        Arrays.stream(direct.at(Measure.SURRENDERS, 5))
                                .average()
                                .orElseThrow(),
                        within(1e-8));
        assertThat(strategy.required("measures").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "creditedRate", "coverRatio", "guarantee", "capitalInjection", "forcedSale", "finalSurplus");
        assertThat(platform.query(
                        "SELECT count(), count(funding_ratio), count(payroll), sum(provision * (year = 30)) FROM alm.outcomes WHERE run_id = {run:UUID}",
                        id))
                .isEqualTo(50 * 40 * 31 + "\t0\t0\t0");
        assertThat(platform.query(
                        "SELECT count(), min(credited_rate) >= 0.025 FROM alm.credited_rates WHERE run_id = {run:UUID} AND opened = 2012",
                        id))
                .isEqualTo(50 * 40 * 2 + "\t1");

        List<JsonNode> all = run.required("strategies").valueStream().toList();
        ToDoubleBiFunction<JsonNode, String> surplus = (one, statistic) ->
                one.requiredAt("/measures/finalSurplus/" + statistic).asDouble();
        assertThat(all)
                .allSatisfy(one -> assertThat(one.required("efficient").asBoolean())
                        .isEqualTo(all.stream()
                                .noneMatch(other ->
                                        surplus.applyAsDouble(other, "mean") > surplus.applyAsDouble(one, "mean")
                                                && surplus.applyAsDouble(other, "cvar95")
                                                        > surplus.applyAsDouble(one, "cvar95"))));
        assertThat(platform.command.alm("report", id).succeeded().out())
                .contains("Final surplus", "Maturities")
                .doesNotContain("hedge");
    }

    @Test
    void aDeterministicRunReportsEachPath(Platform platform) {
        JsonNode path = platform.command
                .json(
                        "run",
                        STUDY.toString(),
                        "--set",
                        "simulation={years: 3, mode: deterministic, whatIfs: {rise: {1: {yields: 3%}}}}")
                .requiredAt("/strategies/0/paths/1");
        assertThat(path.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("name", "creditedRate", "lowestCoverRatio", "finalSurplus");
    }
}
