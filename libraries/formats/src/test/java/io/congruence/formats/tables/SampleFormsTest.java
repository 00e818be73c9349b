package io.congruence.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.liability.Annuities;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.formats.InputFile;
import io.congruence.formats.members.Column;
import io.congruence.formats.members.MemberFile;
import io.congruence.formats.members.MemberSettings;
import io.congruence.formats.tabular.Conventions;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared samples of awkward tables and member files. Their results were computed without the product. */
@Needs(files = "inputs/forms")
class SampleFormsTest {
    private static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    private final Tables read = new Tables();

    private static InputFile sample(String name) {
        return InputFile.read(Needed.file("inputs/forms/" + name));
    }

    private List<Member> members(String name, Map<Column, String> columns) {
        MemberSettings settings =
                new MemberSettings(Conventions.none(key -> key), columns, List.of(), Map.of(), Map.of());
        List<Member> members = MemberFile.read(
                        sample(name),
                        settings,
                        DATE,
                        AgeBasis.LAST_BIRTHDAY,
                        EnumSet.allOf(Column.class),
                        read.problems)
                .members();
        read.problems.refuseIfAny();
        return members;
    }

    @ParameterizedTest
    @CsvSource({
        "woman90.csv, 03-two-age-columns-a.csv, table: women, 0.02, 5604.18",
        "man90.csv, 05-numbered-columns-a.csv, table: headed 2, 0.02, 4367.22",
        "man90.csv, 15-age-labels-a.csv, '', 0.02, 4367.22",
        "man90.csv, 16-two-header-rows-a.xlsx, table: males, 0.02, 4367.22",
        "man90.csv, 17-cells-beside-a.xlsx, '', 0.02, 4367.22",
        "man90.csv, 18-spaces-a.txt, '', 0.02, 4367.22",
        "man80.csv, 35-central-rates-a.csv, '', 0.04, 105479.32",
        "man80.csv, 36-survival-px-a.csv, '', 0.04, 105477.23"
    })
    void aTableGivesTheRightReserve(String members, String table, String settings, double interest, double reserve) {
        DeathRates rates = read.mortality(sample(table), settings);
        assertThat(Annuities.of(members(members, Map.of()), new Mortality(rates, rates), 0, 2026, interest, 0)
                        .total())
                .isCloseTo(reserve, within(0.005));
    }

    @Test
    void twoRowsOfHeadersNameFourTables() {
        assertThat(read.descriptions(sample("16-two-header-rows-a.xlsx"), ""))
                .containsExactly("Males qx", "Males ex", "Females qx", "Females ex");
    }

    @Test
    void aTableByServiceGivesRatesOfResignation() {
        assertThat(read.use(sample("19-by-service-a.csv"), "")
                        .asRates(Purpose.RESIGNATION, 0, 1, true)
                        .at(new RatingFactors("", Sex.MALE, 40, 1, 0)))
                .isEqualTo(0.12);
    }

    @ParameterizedTest
    @CsvSource({
        "07-stacked-header-a.csv, 2, 28800",
        "25-banded-census-a.csv, 200, 11040000",
        "40-quoted-lines-a.csv, 2, 30000"
    })
    void aMemberFileGivesTheRightTotals(String name, double count, double amounts) {
        List<Member> members = members(name, Map.of());
        assertThat(members.stream().mapToDouble(Member::count).sum()).isEqualTo(count);
        assertThat(members.stream()
                        .mapToDouble(member -> member.count() * (member.salary() + member.pension()))
                        .sum())
                .isEqualTo(amounts);
    }

    @Test
    void agesMayBeInYearsAndMonths() {
        List<Member> members = members(
                "24-age-years-months-a.csv",
                Map.of(Column.AGE, "Current Age", Column.PENSION, "Current Monthly Amount"));
        assertThat(members).extracting(Member::age).containsExactly(71, 83);
        assertThat(members.stream().mapToDouble(Member::pension).sum()).isEqualTo(25806);
    }
}
