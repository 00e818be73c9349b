package io.congruence.formats.tables;

import static io.congruence.formats.tables.Tables.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.Rate;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.ToyPlan;
import io.congruence.formats.members.Workbooks;
import io.congruence.formats.tabular.ReadingLog;
import io.congruence.formats.tabular.TableReading;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic tables in the shapes that publishers use. */
class TableShapesTest {
    private final Tables read = new Tables();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Age,Men,,Age,Women¶58,0.1,,60,0.25¶59,0.2,,61,1¶60,1,,, | table: women",
                "Age,Men,Age,Women¶60,0.25,57,0.1¶61,1,58,0.2¶,,59,1 | table: men",
                "Age,qx,,Age,qx¶59,0.1,,61,1¶60,0.25,,, | ''",
                "age,x,y¶60,0.1,0.25¶61,1,1 | table: y",
                "Males¶Age,qx¶60,0.5¶61,1¶¶Females¶Age,qx¶60,0.25¶61,1 | table: female",
                "Rates¶Age,qx¶59,0.1¶60,0.25¶¶Rates (continued)¶Age,qx¶61,1 | ''",
                "age,qx¶≤ 60,0.25¶61+,1 | ''",
                "60,0.25¶61 and over,1 | ''",
                ",qx¶60,0.25¶61,1 | ''",
                "Age,Males,,,Females,¶x,qx,ex,,qx,ex¶60,0.5,1,,0.25,1.25¶61,1,0.5,,1,0.5 | table: females",
                "Age,qx,,¶60,0.25,,smoothed¶61,1,, | ''",
                ",Age,qx¶Pensioners,60,0.25¶,61,1 | ''",
                "Life table¶¶  Age     qx¶   60   0.25¶   61   1.00 | ''",
                "\"age,qx\"¶\"60,0.25\"¶\"61,1\" | ''",
                "age,rate¶years,%¶60,25¶61,100 | ''",
                "age,1000 qx¶60,250¶61,1000 | ''",
                "Deaths per 1,000 lives¶age;rate¶60;250¶61;1000 | ''",
                "sex,age,qx¶M,60,0.5¶M,61,1¶F,60,0.25¶F,61,1 | table: F",
                "year,age,qx¶2025,60,0.5¶2025,61,1¶2026,60,0.25¶2026,61,1 | years: calendar",
                "sex,year,age,q¶M,2025,60,0.1¶M,2025,61,1¶M,2026,60,0.1¶M,2026,61,1¶F,2025,60,0.5¶F,2025,61,1¶F,2026,60,0.25¶F,2026,61,1 | years: calendar, table: F",
                "Year,57,58,59,60,61¶2025,0.1,0.1,0.1,0.5,1¶2026,0.1,0.1,0.1,0.25,1 | years: calendar",
                ",Men,,Women,¶age,2025,2026+,2025,2026+¶60,0.9,0.8,0.5,0.25¶61,1,1,1,1 | years: calendar, table: women",
                "age,px¶60,0.75¶61,0 | ''",
                "age,rate¶60,0.75¶61,0 | values: survival",
                "age,lx¶60,1000¶61,750¶62,0 | ''",
                "age,mx¶60,0.25¶61,1 | values: probabilities",
                "age,Retirees,Survivors¶60,0.5,0.25¶61,1,1 | table: survivors",
                "Age,0,1,2¶60,0.1,0.5,0.25¶61,1,1,1 | table: headed 2",
                "Age,0,1,2¶60,0.1,0.25,0.5¶61,1,1,1 | table: number 2",
                "Age,55,65¶60,0.1,0.25¶61,1,1 | table: 65"
            })
    void eachShapeGivesTheSameRates(String file, String settings) {
        assertThat(read.mortality(text(file), settings).survival(60, 2026)).containsExactly(1, 0.75);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Age,0,1,2¶60,0.1,0.5,0.25¶61,1,1,1 | table: 2 | set table to \"headed 2\" or \"number 2\"",
                "age,px¶60,0.75¶61,0 | values: survivors | set values to survival",
                "age,px¶60,1¶61,0.2¶62,0 | '' | set values to survivors or survival",
                "age,ex¶60,0.5¶61,1 | '' | is not a column of q, m, p or l",
                "age,qx¶95-99,0.7¶100+,1 | '' | the ages are in bands",
                "age,q (%)¶60,25%¶61,0.5 | '' | lacks the sign",
                "age,q¶60,0.25¶sixty-one,1 | '' | line 3: \"sixty-one\" is not a whole number",
                "Age,Men,Women¶60,0.5,0.25¶61,1,1 | '' | 1 \"Men\", 2 \"Women\""
            })
    void aDoubtIsRefusedWithItsCause(String file, String settings, String message) {
        assertThatThrownBy(() -> read.mortality(text(file), settings))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStudyKeepsANumberAsAPlaceAndIsWarnedOfTheHeader() {
        TableFile file = read.file(text("Age,0,1,2¶60,0.1,0.25,0.5¶61,1,1,1"), "");
        assertThat(TableUse.inStudy(file, read.choice("table: 2"), read.problems)
                        .asRates(Purpose.RESIGNATION, 0, 1, true)
                        .at(aged(60, 0)))
                .isEqualTo(0.25);
        assertThat(read.warnings()).contains("the place is taken", "headed 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"age,mx", "age,m(x)", "age,Central death rate", "Utopia, Death rates (period 1x1)¶age,Female"})
    void centralRatesBecomeProbabilitiesUnderAConstantForce(String header) {
        DeathRates rates = read.mortality(text(header + "¶109,0.7¶110,1.2"), "");
        assertThat(rates.q(109, 2026)).isCloseTo(1 - Math.exp(-0.7), within(1e-15));
        assertThat(rates.q(110, 2026)).isCloseTo(1 - Math.exp(-1.2), within(1e-15));
        assertThat(read.warnings()).contains("q = 1 - exp(-m)");
    }

    @ParameterizedTest
    @CsvSource({"40,100,percent", "400,1000,per-mille"})
    void theSizeOfTheRatesAtOldAgeShowsTheirUnit(int rate, int last, String unit) {
        assertThat(read.mortality(text("age,rate¶104," + rate + "¶105," + last), "")
                        .q(104, 2026))
                .isEqualTo(0.4);
        assertThat(read.warnings()).contains("read as " + unit);
    }

    @Test
    void aWorkbookMayHaveTwoRowsOfHeadersAndCellsBesideTheTable() {
        InputFile file = new InputFile(
                "t",
                Workbooks.of(Map.of(
                        "Rates",
                        List.of(
                                List.of("Age", "Males", "", "", "Females"), List.of("x", "qx", "ex", "", "qx", "ex"),
                                List.of(60, 0.5, 1, "", 0.25, 1.25, "", "Note: smoothed"),
                                        List.of(61, 1, 0.5, "", 1, 0.5)))));
        assertThat(read.descriptions(file, "")).containsExactly("Males qx", "Males ex", "Females qx", "Females ex");
        assertThat(read.mortality(file, "table: females qx").q(60, 2026)).isEqualTo(0.25);
        assertThat(read.warnings()).contains("line 3", "beside the table");
    }

    private static RatingFactors aged(int age, int service) {
        return new RatingFactors("", Sex.MALE, age, service, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "service,rate¶0,0.18¶1,0.18¶2,0.08¶3,0.05",
                "Years of service,Rate (%)¶0-1,18¶2,8¶3+,5",
                "duration,rate¶< 2,18%¶2,8%¶3 or more,5%"
            })
    void aPlainTableMayBeByService(String file) {
        Rate rate = read.use(text(file), "").asRates(Purpose.RESIGNATION, 0, 1, true);
        assertThat(Stream.of(0, 1, 2, 3, 20).map(service -> rate.at(aged(45, service))))
                .containsExactly(0.18, 0.18, 0.08, 0.05, 0.05);
    }

    @Test
    void aBandGivesItsRateToEachAgeAndAnOpenOneToAllBeyond() {
        Rate rate =
                read.use(text("age,rate¶Under 25,0.2¶25-29,0.1¶30+,0.05"), "").asRates(Purpose.RESIGNATION, 0, 1, true);
        assertThat(Stream.of(18, 24, 25, 29, 30, 64).map(age -> rate.at(aged(age, 0))))
                .containsExactly(0.2, 0.2, 0.1, 0.1, 0.05, 0.05);
    }

    @Test
    void theReadingNamesTheChosenTableAndItsOwnAges() {
        try (ReadingLog log = ReadingLog.open()) {
            read.mortality(text("Age,Men,,Age,Women px¶58,0.1,,60,0.75¶59,0.2,,61,0¶60,1,,,"), "table: women");
            TableReading reading = log.readings().get(0);
            assertThat(reading.columns()).extracting(TableReading.Taken::column).containsExactly("D", "E");
            assertThat(reading.lines()).isEqualTo("2-3");
            assertThat(reading.notes()).anyMatch(note -> note.contains("q = 1 - p"));
        }
    }

    @Test
    void aStudyTakesResignationFromATableByService() {
        Projected run = Projected.of(ToyPlan.read(
                Map.of("t.csv", "service,rate\n0,0.18\n1,0.12\n2,0.08\n"),
                "active,M,30,1,1000,,1",
                "assumptions.resignation=t.csv"));
        ToyPlan.assertYears(run, LiabilityStates.Series.ACTIVES, 1, 0.88, 0.88 * 0.92);
    }
}
