package io.congruence.formats.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.formats.InputFile;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class StoredSetTest {
    /** Written field by field as release 0.1.0 wrote it: one curve with two tenors, and one equity index. */
    private static byte[] headOfFormatOne() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (int number : new int[] {1, 500, 10, 1}) {
                out.writeInt(number);
            }
            for (String text : List.of("government", "1 10", "world", "")) {
                out.writeUTF(text);
            }
            out.writeBoolean(false);
            out.writeBoolean(false);
            for (double value : new double[] {0.02, 0.03, 0.01, 1, 1, 1}) {
                out.writeDouble(value);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aHeadOfTheFirstReleaseOpensWithoutYieldMoves() throws IOException {
        StoredSet head = StoredSet.read(new InputFile("head", headOfFormatOne()));

        assertThat(List.of(head.scenarios(), head.years())).containsExactly(500, 10);
        assertThat(head.opening().curve("government").zeroYields(0, 10)).containsExactly(0.03);
        assertThat(head.opening().shortRate().year(0)).containsExactly(0.01);
        assertThat(head.opening().equities()).containsOnlyKeys("world");
        assertThat(head.yieldMoves()).isEmpty();
    }

    @Test
    void aSwapThatIsSizedOnSuchASetIsWarnedOf() throws IOException {
        String id = new UUID(1, 2).toString();
        StudyPackage study = new StudyPackage(
                SmallPlan.STUDY.replace("curve: swap", "curve: government"),
                List.of("version=2", "economy={set: " + id + "}", "simulation={scenarios: 12, years: 8}"),
                Map.of(
                        "members.csv",
                        SmallPlan.MEMBERS.getBytes(StandardCharsets.UTF_8),
                        StoredSet.PUBLISHED + id,
                        headOfFormatOne()));

        assertThat(StudyReader.read(study.source()).warnings())
                .anySatisfy(warning -> assertThat(warning.toString()).contains("assets.swap", "parallel moves"));
    }
}
