package io.congruence.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private final Problems problems = new Problems();

    private static TableUse use(String text) {
        return new TableUse(TableFile.read(new InputFile("t", text.getBytes(UTF_8))), OptionalInt.empty(), "table");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,q\n60,0.25\n61,1\n",
                "60,25%\r\n61,1",
                "<XTbML><Table><AxisName>Age</AxisName><Values><Axis><Y t='59'/><Y t='60'>0.25</Y><Y t='61'>1</Y></Axis></Values></Table></XTbML>"
            })
    void eachFormGivesTheSameTable(String text) {
        assertThat(use(text).asMortality(problems).survival(60, 2000)).containsExactly(1, 0.75);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "60,12.5;61,1000 | line 1: 12.5 is not a probability",
                "60,0.1;62,1 | no rate for age 61",
                "60,0.1;61,0.2 | stops at age 61",
                "60,1;61,0.9;62,0 | fall with age",
                "60,0.1;60,1 | line 2: there is already a value",
                "age,q;60,0,1 | line 2: the row has too many cells",
                "age,2000,2001;60,1,1 | by age alone"
            })
    void aTableThatIsNotOneOfDeathsIsRefused(String lines, String message) {
        assertThatThrownBy(() -> use(lines.replace(';', '\n')).asMortality(problems))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTableThatStopsInOldAgeIsClosedWithAWarning() {
        assertThat(use("110,0.5\n").asMortality(problems).survival(110, 2000)).containsExactly(1, 0.5);
        assertThat(problems.warnings()).singleElement().asString().contains("age 111");
    }

    @Test
    void aScaleByAgeAndYearIsReadFromPlainColumns() {
        assertThat(use("age,2001,2002\n60,0.1,0.2\n").asImprovement().factor(60, 2000, 2003))
                .isCloseTo(0.9 * 0.8 * 0.8, within(1e-15));
    }

    @Test
    void anEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "0.5");
        String xml = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]><XTbML><Table><AxisName>Age</AxisName><Y t='1'>&e;</Y></Table></XTbML>";
        assertThatThrownBy(() -> use(xml)).isInstanceOf(BadInput.class).hasMessageContaining("not well-formed");
    }
}
