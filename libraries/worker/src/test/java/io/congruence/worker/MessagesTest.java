package io.congruence.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.contracts.Codec;
import io.congruence.contracts.v1.LiabilityBatch;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The second batch of a study, scenarios 3 and 4, on its way between the workers. */
class MessagesTest {
    private static Checked read(String example) {
        return StudyReader.readAny(StudySource.of(
                Path.of(System.getProperty("alm.root"), "examples", example, "study.yaml"),
                List.of("simulation={scenarios: 5, years: 2, seed: 1, batchSize: 3}")));
    }

    private static ScenarioBatch message(Checked study, Paths paths) {
        return ScenarioMessages.of(new UUID(1, 2), 1, study.model().batching(), paths, false);
    }

    private static <T> T sent(Codec<T> codec, T message) {
        return codec.decode(codec.encode(message));
    }

    @ParameterizedTest
    @ValueSource(strings = {"quebec-final-salary", "conditional-indexation", "corporate-plan", "french-savings"})
    void pathsAndStatesArriveAsTheyLeft(String example) {
        Checked study = read(example);
        Paths paths = study.scenarios().paths().generate(3, 2);
        ScenarioBatch source = message(study, paths);
        AssetStates assets = study.model().assets(paths);
        LiabilityStates liabilities = study.valuation().apply(paths);

        assertThat(ScenarioMessages.paths(sent(Codec.SCENARIO_BATCH, source)))
                .usingRecursiveComparison()
                .isEqualTo(paths);
        assertThat(AssetMessages.states(sent(Codec.ASSET_BATCH, AssetMessages.of(source, assets))))
                .usingRecursiveComparison()
                .isEqualTo(assets);
        assertThat(LiabilityMessages.states(sent(Codec.LIABILITY_BATCH, LiabilityMessages.of(source, liabilities))))
                .usingRecursiveComparison()
                .isEqualTo(liabilities);
    }

    @Test
    void statesOfAnotherBatchOrAnotherReleaseAreRefused() {
        Checked study = read("french-savings");
        Paths paths = study.scenarios().paths().generate(3, 2);
        LiabilityBatch states =
                LiabilityMessages.of(message(study, paths), study.valuation().apply(paths));
        LiabilityMessages.shape(states).requireIs(study.model(), 1);

        assertThatThrownBy(() -> LiabilityMessages.shape(states).requireIs(study.model(), 0))
                .hasMessageContaining("batch 0 should have");
        states.setParts(List.of("FUNDING"));
        assertThatThrownBy(() -> LiabilityMessages.states(states)).hasMessageContaining("other parts");
    }
}
