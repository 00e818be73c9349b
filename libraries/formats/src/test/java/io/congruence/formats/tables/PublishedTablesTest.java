package io.congruence.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.ToyPlan;
import io.congruence.formats.tabular.Conventions;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The traps of real tables: each is refused, and converted on request. */
@Needs(files = "data/mortality")
class PublishedTablesTest {
    private static Map<String, String> table(String name) throws IOException {
        return Map.of("t.xml", Files.readString(Needed.file("data/mortality/" + name + ".xml")));
    }

    private static DeathRates men(String name, String keys) throws IOException {
        return ToyPlan.read(table(name), "retired,M,65,,,1,1", "assumptions.mortality.male={file: t.xml, " + keys + "}")
                .study()
                .assumptions()
                .mortality()
                .male();
    }

    /** The figure at some keys, found without the product's reader. */
    private static double published(String name, String pattern) throws IOException {
        Matcher value = Pattern.compile("(?s)" + pattern + "([^<]+)")
                .matcher(table(name).get("t.xml"));
        assertThat(value.find()).isTrue();
        return Double.parseDouble(value.group(1));
    }

    @Test
    void everyValueOfEveryFileIsRead() throws IOException {
        try (Stream<Path> files = Files.list(Needed.file("data/mortality"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".xml")).toList())
                    .hasSize(22)
                    .allSatisfy(file -> assertThat(
                                    TableFile.read(InputFile.read(file), Conventions.none(key -> key), new Problems())
                                            .tables()
                                            .stream()
                                            .flatMap(table -> table.values().stream())
                                            .map(TableFile.Cell::value)
                                            .toList())
                            .isEqualTo(Pattern.compile("<Y t=\"\\d+\">([^<]+)<")
                                    .matcher(Files.readString(file))
                                    .results()
                                    .map(match -> Double.valueOf(match.group(1)))
                                    .toList()));
        }
    }

    @Test
    void survivorsByYearOfBirthBecomeRatesOfDeath() throws IOException {
        assertThatThrownBy(() -> men("tgh05-male", "years: birth")).hasMessageContaining("values fall with age");
        DeathRates rates = men("tgh05-male", "years: birth, values: survivors");
        // Somebody who is 65 on 31 December 2025 was born in 1960.
        double at65 = published("tgh05-male", "<Axis t=\"65\">.*?<Y t=\"1960\">");
        double at90 = published("tgh05-male", "<Axis t=\"90\">.*?<Y t=\"1960\">");
        assertThat(rates.survival(65, 2026)[25]).isCloseTo(at90 / at65, within(1e-12));
    }

    @Test
    void oneOfSeveralTablesIsNamedByNumberOrByWords() throws IOException {
        double annuitant = published("rp2014-male", "</Table>.*?<Y t=\"65\">");
        assertThat(men("rp2014-male", "table: 2").q(65, 2026)).isEqualTo(annuitant);
        assertThat(men("rp2014-male", "table: healthy annuitant").q(65, 2026)).isEqualTo(annuitant);
        assertThatThrownBy(() -> men("rp2014-male", "table: male")).hasMessageContaining("holds 3 tables");
        assertThat(men("cia8692-select-male", "table: 2").q(65, 2026))
                .isEqualTo(published("cia8692-select-male", "</Table>.*?<Y t=\"65\">"));
    }

    @Test
    void deathsAreTakenOutOfATurnoverTableThatIncludesThem() throws IOException {
        Map<String, String> files = table("sarason-t3");
        String member = "active,M,30,5,1000,,1";
        assertThatThrownBy(() -> ToyPlan.read(files, member, "assumptions.resignation=t.xml"))
                .hasMessageContaining("include deaths and disability");
        Projected run = Projected.of(ToyPlan.read(
                files,
                member,
                "assumptions.resignation=t.xml",
                "assumptions.resignationCovers=all-causes",
                "assumptions.deathBeforeRetirement=1%"));
        double all = published("sarason-t3", "<Y t=\"30\">");
        ToyPlan.assertYears(run, LiabilityStates.Series.ACTIVES, 1, 1 - all);
        ToyPlan.assertYears(run, LiabilityStates.Series.DEFERRED_MEMBERS, 1, all - 0.01);
    }
}
