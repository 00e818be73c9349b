package io.congruence.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.mortality.ImprovementScale;
import io.congruence.engine.study.Rate;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.formats.InputFile;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as their publishers give them. Each expected figure was looked up in the file. */
@Needs(files = "data/published")
class PublishersFilesTest {
    private final Tables read = new Tables();

    private static InputFile published(String name) {
        return InputFile.read(Needed.file("data/published/" + name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "soa-pub2010.xlsx | sheet: PubT.H-2010, table: males disabled retiree | 18 | 0.00403",
                "soa-pub2010.xlsx | sheet: PubS.H-2010, table: female disabled | 22 | 0.00058",
                "soa-rp2014.xlsx | sheet: Total Dataset, table: males disabled retiree | 18 | 0.005744",
                "soa-rp2014.xlsx | sheet: Blue Collar, table: females healthy annuitant | 118 | 0.5",
                "mt-USA_PensionPlans_RP2014.csv | table: Total Females Disabled Retiree | 36 | 0.004132",
                "ons.xlsx | sheet: 2017-2019, table: males | 0 | 0.004267",
                "ons.xlsx | sheet: 2016-2018, table: females qx | 98 | 0.29296",
                "hmd-mltper.txt | years: calendar | 109 | 0.51356"
            })
    void aRateOfDeathIsThePublishedOne(String file, String settings, int age, double q) {
        assertThat(read.mortality(published(file), settings).q(age, 2026)).isCloseTo(q, within(1e-12));
    }

    @Test
    void theJuvenileBlockHasItsOwnAges() {
        Rate rate = read.use(published("mt-USA_PensionPlans_RP2014.csv"), "table: juvenile males")
                .asRates(Purpose.DEATH, 0, 1, false);
        assertThat(Stream.of(0, 17, 18).map(age -> rate.at(new RatingFactors("", Sex.MALE, age, 0, 0))))
                .containsExactly(0.007071, 0.00029, Double.NaN);
    }

    @Test
    void theScaleHoldsBelowItsFirstAgeAndAfterItsLastYear() {
        ImprovementScale scale =
                read.use(published("soa-mp2018.xlsx"), "sheet: Male").asImprovement();
        assertThat(scale.factor(18, 1950, 1951)).isCloseTo(1.0151, within(1e-12));
        assertThat(scale.factor(21, 1950, 1951)).isCloseTo(1.0144, within(1e-12));
        assertThat(scale.factor(21, 2040, 2042)).isCloseTo(0.99 * 0.99, within(1e-12));
    }

    @Test
    void theFunctionsOfOneLifeTableAgree() {
        InputFile file = published("ons.xlsx");
        double q = read.mortality(file, "sheet: 2017-2019, table: males qx").q(65, 2026);
        // The publisher rounds lx to a tenth, and spreads deaths evenly over the year, which differs by m cubed / 12.
        assertThat(read.mortality(file, "sheet: 2017-2019, table: males mx").q(65, 2026))
                .isCloseTo(q, within(2e-6));
        assertThat(read.file(file, "sheet: 2017-2019").tables()).hasSize(10);
    }

    @ParameterizedTest
    @CsvSource({"soa-pub2010.xlsx,10", "soa-rp2014.xlsx,6", "soa-mp2018.xlsx,2"})
    void everySheetIsRead(String name, int sheets) {
        InputFile file = published(name);
        for (int sheet = 1; sheet <= sheets; sheet++) {
            assertThat(read.file(file, "sheet: " + sheet).tables())
                    .isNotEmpty()
                    .allSatisfy(table -> assertThat(table.values())
                            .hasSizeGreaterThan(17)
                            .allMatch(cell -> Math.abs(cell.value()) <= 1));
        }
    }
}
