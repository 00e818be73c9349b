package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.contracts.Codec;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericContainer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The studies and Kafka records of each release in tests/compatibility/, read without a stack. */
class ReleasedFilesTest {
    @ParameterizedTest
    @MethodSource("io.congruence.systemtests.CompatibilityTest#releases")
    void studiesAndRecordsOpenAndOldSubscribersCanReadNewRecords(Path release) throws IOException {
        assertThat(CompatibilityTest.list(release.resolve("studies")))
                .isNotEmpty()
                .allSatisfy(study -> assertThat(
                                StudyReader.readAny(StudySource.of(study.resolve("study.yaml"), List.of()))
                                        .model()
                                        .strategies())
                        .isNotEmpty());
        for (Map.Entry<String, Codec<? extends GenericContainer>> topic : CompatibilityTest.CODECS.entrySet()) {
            Schema now = topic.getValue()
                    .decode(Files.readAllBytes(release.resolve(topic.getKey() + ".bin")))
                    .getSchema();
            Schema before = new Schema.Parser()
                    .parse(release.resolve(topic.getKey() + ".avsc").toFile());
            assertThat(SchemaCompatibility.checkReaderWriterCompatibility(before, now)
                            .getResult()
                            .getIncompatibilities())
                    .isEmpty();
        }
    }
}
