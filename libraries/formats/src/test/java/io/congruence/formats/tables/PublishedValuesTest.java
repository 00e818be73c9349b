package io.congruence.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.liability.Annuities;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Mortality;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.members.Column;
import io.congruence.formats.members.MemberFile;
import io.congruence.formats.members.MemberSettings;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.tabular.Conventions;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Needs(files = "data/mortality")
class PublishedValuesTest {
    /** Langmeier (2000), table 5. */
    private static final String PENSIONERS = """
            id,sex,birth_date,pension
            1,M,1919-07-15,43200
            2,F,1932-04-12,64800
            3,F,1935-05-16,55200
            4,M,1929-02-10,80400
            5,F,1931-10-27,51000
            6,M,1926-12-22,45600
            7,M,1925-06-17,62400
            8,M,1922-01-07,69600
            9,F,1911-11-05,51600
            10,F,1918-02-18,54000
            """;

    private static TableFile file(String name) {
        return TableFile.read(
                InputFile.read(Needed.file("data/mortality/" + name)), Conventions.none(key -> key), new Problems());
    }

    private static DeathRates mortality(String name) {
        return new TableUse(file(name), TableChoice.none(key -> key))
                .asMortality(LocalDate.of(2000, 1, 1), AgeBasis.CALENDAR_YEAR, new Problems());
    }

    private static Mortality evk90() {
        return new Mortality(mortality("evk90-male.xml"), mortality("evk90-female.xml"));
    }

    private static Annuities langmeier() {
        InputFile file = new InputFile("table 5", PENSIONERS.getBytes(UTF_8));
        return Annuities.of(
                MemberFile.read(
                                file,
                                MemberSettings.none(key -> key),
                                LocalDate.of(2000, 1, 1),
                                AgeBasis.CALENDAR_YEAR,
                                EnumSet.allOf(Column.class),
                                new Problems())
                        .members(),
                evk90(),
                0,
                2000,
                0.04,
                0.01);
    }

    @Test
    void langmeiersTable5IsReproducedToTheFranc() {
        assertThat(langmeier().reserves().stream().mapToLong(Math::round))
                .containsExactly(
                        277_886L, 920_469L, 861_634L, 837_547L, 699_314L, 416_927L, 544_510L, 523_716L, 254_637L,
                        403_805L);
        assertThat(Math.round(langmeier().total())).isEqualTo(5_740_445);
    }

    @Test
    void langmeiersTable6IsReproducedToTheFranc() {
        List<Double> flows = langmeier().cashFlows();
        assertThat(flows.stream().mapToLong(Math::round).toArray())
                .containsExactly(
                        577800, 558029, 536986, 514749, 491415, 467115, 442020, 416345, 390343, 364284, 338437, 313042,
                        288285, 264288, 241124, 218815, 197521, 177262, 158184, 140371, 123842, 108556, 94413, 81379,
                        69332, 58250, 48111, 38910, 30664, 23411, 17198, 12064, 8015, 4999, 2895, 1519, 703, 286, 86);
        double[] zeroRates = {0, 2.8, 3.0, 3.2, 3.4, 3.6, 3.8, 4.0, 4.2, 4.4, 4.6, 4.9, 5.0};
        double value = IntStream.range(0, flows.size())
                .mapToDouble(n -> flows.get(n) / Math.pow(1 + zeroRates[Math.min(n, 12)] / 100, n))
                .sum();
        assertThat(Math.round(value)).isEqualTo(5_562_865);
    }

    @Test
    void evk90GivesThePublishedExpectationsOfLife() {
        assertThat(Arrays.stream(evk90().male().survival(65, 2000)).sum() - 0.5).isCloseTo(16.55, within(0.005));
        assertThat(Arrays.stream(evk90().female().survival(62, 2000)).sum() - 0.5)
                .isCloseTo(23.46, within(0.005));
    }

    @Test
    void cpm2014WithScaleBGivesTheCheckValuesThroughAStudy() throws IOException {
        Map<String, String> files = Map.of(
                "q.xml", Files.readString(Needed.file("data/mortality/cpm2014-male.xml")),
                "b.xml", Files.readString(Needed.file("data/mortality/cpm-b-male.xml")),
                "members.csv", SmallPlan.HEADER + "1,retired,M,65,,,1,1");
        CheckedStudy input = SmallPlan.read(
                files,
                "valuationDate=2025-12-31",
                "assumptions.mortality={male: q.xml, female: q.xml, improvement: {male: b.xml, female: b.xml, baseYear: 2014, projection: generational}}");
        Mortality mortality = input.study().assumptions().mortality();
        assertThat(mortality.male().q(65, input.study().firstYear())).isCloseTo(0.00662222, within(5e-9));
        assertThat(Annuities.of(input.members(), mortality, 0, 2026, 0.04, 0).total())
                .isCloseTo(14.97777, within(5e-6));
    }

    @Test
    void theCsvExportOfATableReadsAsItsXml() {
        for (String name : List.of("cso1980-female", "cia8692-select-male")) {
            Function<String, List<?>> values = ending -> file(name + ending).tables().stream()
                    .flatMap(table ->
                            table.values().stream().map(cell -> List.of(table.axes(), cell.keys(), cell.value())))
                    .toList();
            assertThat(values.apply(".csv")).isEqualTo(values.apply(".xml")).hasSizeGreaterThan(100);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tgh05-male.xml, set years to birth or calendar",
        "rp2014-male.xml, holds 3 tables",
        "scale-aa-male.xml, Projection Scale",
        "sarason-t3.xml, Termination",
        "pubg2010-employee-male.xml, stops at age 80"
    })
    void aTableMadeForAnotherPurposeIsNotTakenAsMortality(String name, String message) {
        assertThatThrownBy(() -> mortality(name)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }
}
