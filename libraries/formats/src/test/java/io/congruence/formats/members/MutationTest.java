package io.congruence.formats.members;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.study.AgeBasis;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.tables.Purpose;
import io.congruence.formats.tables.TableChoice;
import io.congruence.formats.tables.TableFile;
import io.congruence.formats.tables.TableUse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files end in a result or in a refusal, and never in another exception. */
@Tag("long")
class MutationTest {
    private static final List<String> PIECES = List.of(
            "",
            "",
            "\"",
            ",",
            ";",
            "\n",
            "\t",
            "-",
            ".",
            "0",
            "9999999999",
            "/",
            "<",
            ">",
            "E",
            "%",
            "é",
            "\0",
            " ",
            "(",
            "Total");
    private static final String TABLE = "Rates\nage;2001;2002\n99;0,25;0,2\n100;1;1\n";
    private static final String EXPORT =
            "Table Name:,T\nTable # ,1\nScaling Factor:,0\nAxisName:,Age\nRow\\Column,1\n60,0.5\n61,1\n";
    private static final String XTBML =
            "<XTbML><Table><AxisName>Age</AxisName><AxisName>Duration</AxisName><Axis t='60'><Axis><Y t='1'>0.5</Y></Axis></Axis></Table><Table><AxisName>Age</AxisName><Axis><Y t='61'>1</Y></Axis></Table></XTbML>";

    private final SplittableRandom random = new SplittableRandom(9);

    private String mutate(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int n = random.nextInt(1, 4); n > 0; n--) {
            int at = random.nextInt(changed.length());
            changed.replace(
                    at,
                    at + random.nextInt(4),
                    random.nextInt(8) == 0
                            ? text.substring(random.nextInt(text.length()))
                            : PIECES.get(random.nextInt(PIECES.size())));
        }
        return changed.toString();
    }

    private byte[] mutate(byte[] bytes) {
        return mutate(new String(bytes, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void assertBothEndings(int trials, Runnable read) {
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            try {
                read.run();
            } catch (BadInput refusal) {
                assertThat(refusal.problems())
                        .isNotEmpty()
                        .noneMatch(problem -> problem.message().contains("Exception"));
                refused++;
            }
        }
        assertThat(refused).isBetween(1, trials - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"clean.csv", "quebec-excel.csv", "swiss-unicode.txt", "us-payroll.csv", "swiss-pensioners.tsv"})
    void memberFiles(String name) {
        byte[] sample = Reading.sample(name);
        assertBothEndings(1000, () -> Reading.of(mutate(sample), "").file().stored());
    }

    @Test
    void workbooks() {
        byte[] sample =
                Workbooks.of(Map.of("a", List.of(List.of("dob", "pension"), List.of(LocalDate.of(1950, 3, 4), 1.5))));
        List<String> parts = List.of("sheet1.xml", "sharedStrings.xml", "workbook.xml", "styles.xml", ".rels");
        assertBothEndings(
                600,
                () -> Reading.of(Workbooks.changed(sample, parts.get(random.nextInt(parts.size())), this::mutate), ""));
        assertBothEndings(300, () -> Reading.of(mutate(sample), ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {TABLE, EXPORT, XTBML})
    void tables(String sample) {
        assertBothEndings(2000, () -> {
            Problems problems = new Problems();
            TableChoice plain = TableChoice.none(key -> key);
            TableFile file = TableFile.read(
                    new InputFile("t", mutate(sample).getBytes(StandardCharsets.UTF_8)), plain.conventions(), problems);
            TableChoice byBirth = new TableChoice(
                    plain.conventions(), Optional.empty(), Optional.empty(), Optional.of(TableChoice.Years.BIRTH));
            problems.attempt(
                    () -> new TableUse(file, byBirth).asMortality(Reading.DATE, AgeBasis.LAST_BIRTHDAY, problems));
            problems.attempt(
                    () -> new TableUse(file, plain).asMortality(Reading.DATE, AgeBasis.LAST_BIRTHDAY, problems));
            problems.attempt(() -> new TableUse(file, plain).asRates(Purpose.RESIGNATION, 0, 1, true));
            problems.attempt(() -> new TableUse(file, plain).asImprovement());
        });
    }

    @Test
    void studies() throws IOException {
        String study =
                Files.readString(Path.of(System.getProperty("alm.root"), "examples/swiss-cash-balance/study.yaml"));
        assertBothEndings(
                600,
                () -> StudyReader.readWithoutMembers(new StudyPackage(mutate(study), List.of(), Map.of()).source()));
    }
}
