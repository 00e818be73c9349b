package io.congruence.formats.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.formats.regression.Figures.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The figures were recorded from the jars of release 0.1.0. They are not expected values: they only show that version 1
 * of the study file has not moved. A correction records its cases again, in a commit that says why; CONTRIBUTING.md has
 * the command. A series that the release did not have is not compared.
 */
class RecordedFiguresTest {
    /** Where they were recorded. Another processor family may differ in the last bit of exp and log. */
    private static final boolean SAME_BITS = System.getProperty("os.arch").matches("amd64|x86_64");

    static Set<String> cases() {
        return ExampleFigures.CASES.keySet();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void versionOneGivesTheFiguresOfTheRelease(String name) throws IOException {
        Path file = Path.of("src/test/resources/regression", name + ".tsv");
        Map<String, Fingerprint> today = ExampleFigures.of(name);
        if (List.of(System.getProperty("alm.rerecord", "").split(",", -1)).contains(name)) {
            Files.write(
                    file,
                    today.entrySet().stream()
                            .map(series -> series.getValue().line(series.getKey()))
                            .toList());
        }
        List<String> recorded = Files.readAllLines(file);
        assertThat(recorded).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> {
            for (String line : recorded) {
                String[] cells = line.split("\t", -1);
                Fingerprint then = Fingerprint.parse(cells);
                Fingerprint now = today.get(cells[0]);
                if (SAME_BITS || now == null) {
                    softly.assertThat(now).as(cells[0]).isEqualTo(then);
                } else {
                    softly.assertThat(now.count()).as(cells[0]).isEqualTo(then.count());
                    softly.assertThat(now.meanSize())
                            .as(cells[0])
                            .isCloseTo(then.meanSize(), within(1e-6 * (1 + then.meanSize())));
                }
            }
        });
    }
}
