package io.congruence.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The member files of the examples can be made again. */
class SyntheticMembersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "quebec-final-salary",
                "quebec-unindexed",
                "swiss-cash-balance",
                "conditional-indexation",
                "corporate-plan"
            })
    void theMembersAreWhatTheSeededGeneratorWrites(String name) throws IOException {
        Path example = Path.of(System.getProperty("alm.root"), "examples", name);
        assertThat(Files.readString(example.resolve("members.csv"))).isEqualTo(SyntheticMembers.csv(name));
        assertThat(StudyReader.read(StudySource.of(example.resolve("study.yaml"), List.of()))
                        .warnings())
                .isEmpty();
    }
}
