package io.congruence.formats.market;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.validation.Validation;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "years,percentile,wealth\n5,2.5,0.8",
                "Synthetic points\nHorizon,Percentile,Point\n5 Year,2.5%,0.8"
            })
    void horizonsAndPercentilesMayCarryTheirUnits(String text) {
        assertThat(PointsFile.read(
                        new InputFile("p.csv", text.getBytes(StandardCharsets.UTF_8)), "equities", 10, new Problems()))
                .containsExactly(new Validation.Point("equities", 5, 2.5, 0.8));
    }
}
