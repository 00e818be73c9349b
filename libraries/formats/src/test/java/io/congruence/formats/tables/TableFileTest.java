package io.congruence.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Rate;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.study.TableSection;
import io.congruence.formats.yaml.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private final Problems problems = new Problems();

    private TableUse use(String text, String settings) {
        TableChoice choice =
                TableSection.read(Setting.document("study", "{" + settings + "}", List.of(), problems), key -> key);
        return new TableUse(
                TableFile.read(new InputFile("t", text.getBytes(UTF_8)), choice.conventions(), problems), choice);
    }

    private TableUse use(String text) {
        return use(text, "");
    }

    private DeathRates mortality(TableUse use) {
        return use.asMortality(LocalDate.of(1999, 12, 31), AgeBasis.LAST_BIRTHDAY, problems);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Table 1¶Âge;qx¶60;0,25¶61;1¶Source: none | ",
                "age,q (per 1000)¶60,250¶61,1000 | values: per-mille",
                "60,25¶61,100 | values: percent",
                "Alter;lx¶60;100.000¶61;75.000¶62;0 | values: survivors, decimal: comma",
                "x,Female,Male¶60,0.1,0.25¶61,1,1 | table: male",
                "age;q¶60;250 ‰¶61;1000 ‰ | ",
                "age,1999,2000¶60,0.9,0.25¶61,1,1 | years: calendar"
            })
    void aPlainTableIsConvertedOnRequest(String text, String settings) {
        assertThat(mortality(use(text.replace('¶', '\n'), settings == null ? "" : settings))
                        .survival(60, 2000))
                .containsExactly(1, 0.75);
    }

    @Test
    void anUltimateTableMayDeclareTheOneDurationFromWhichItApplies() {
        String axes =
                "<Table><AxisName>Age</AxisName><AxisName>Duration</AxisName><MinScaleValue>%1$d</MinScaleValue><MaxScaleValue>%1$d</MaxScaleValue><Axis>%2$s</Axis></Table>";
        Rate rate = use("<XTbML>" + String.format(axes, 1, "<Y t='60'>0.1</Y>")
                        + String.format(axes, 2, "<Y t='60'>0.3</Y>") + "</XTbML>")
                .asRates(Purpose.DEATH, 0, 1, true);
        assertThat(Stream.of(0, 1).map(service -> rate.at(new RatingFactors("", Sex.MALE, 60, service, 0))))
                .containsExactly(0.1, 0.3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,q\n60,0.25\n61,1\n",
                "60,25%\r\n61,1",
                "q,Age,Remarks\n0.25,60,checked\n1,61,",
                "<XTbML><Table><AxisName>Age</AxisName><Values><Axis><Y t='59'/><Y t='60'>0.25</Y><Y t='61'>1</Y></Axis></Values></Table></XTbML>"
            })
    void eachFormGivesTheSameTable(String text) {
        assertThat(mortality(use(text)).survival(60, 2000)).containsExactly(1, 0.75);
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
                "age,2000,2001;60,1,1 | set years to birth or calendar",
                "age,q per mille;60,0.5;61,1 | set values",
                "year,q;60,1 | must be headed"
            })
    void aTableThatIsNotOneOfDeathsIsRefused(String lines, String message) {
        assertThatThrownBy(() -> mortality(use(lines.replace(';', '\n'))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTableThatStopsInOldAgeIsClosedWithAWarning() {
        assertThat(mortality(use("110,0.5\n")).survival(110, 2000)).containsExactly(1, 0.5);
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
