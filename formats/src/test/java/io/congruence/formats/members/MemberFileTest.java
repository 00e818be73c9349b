package io.congruence.formats.members;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberFileTest {
    private static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    private final Problems problems = new Problems();

    private MemberFile read(String text, AgeBasis basis) {
        MemberFile file = MemberFile.read(new InputFile("m.csv", text.getBytes(UTF_8)), DATE, basis, problems);
        problems.refuseIfAny();
        return file;
    }

    private List<String> refusal(String text) {
        return catchThrowableOfType(BadInput.class, () -> read(text, AgeBasis.LAST_BIRTHDAY)).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "LAST_BIRTHDAY, 1960-06-30, 65",
        "NEAREST_BIRTHDAY, 1960-06-30, 66",
        "NEAREST_BIRTHDAY, 1960-07-01, 65",
        "CALENDAR_YEAR, 1960-12-31, 65"
    })
    void agesFollowTheBasis(AgeBasis basis, String birth, int age) {
        assertThat(read("status,birth_date,pension\nretired," + birth + ",1", basis)
                        .members()
                        .get(0)
                        .age())
                .isEqualTo(age);
    }

    @Test
    void groupsHireDatesAndMissingSexesAreRead() {
        assertThat(read(
                                "\uFEFFID, Status,age,Hire Date,salary,pension,count\r\n\r\na,ACTIVE,40,2021-12-31,50000.5,,2.5\r\n",
                                AgeBasis.LAST_BIRTHDAY)
                        .members())
                .containsExactly(
                        new Member("a", Status.ACTIVE, Sex.UNKNOWN, 40, 4, 50000.5, 0, 2.5, Member.Details.NONE));
    }

    @Test
    void everyBadRowIsListedWithItsLine() {
        assertThat(refusal("""
                id,status,sex,birth_date,service,salary,pension
                1,active,M,1975-03-14,12,84000,
                1,active,F,1988-11-02,4,61000,
                3,retired,M,1951-02-30,,,38400
                4,active,F,1999-06-01,35,52000,
                5,retired,F,1948-12-09,,,-100
                6,active,M,1980-01-15,9,,

                7,active,M,1980-01-15,9,84,250.50,
                8,retierd,X,2030-01-01,,,1
                """))
                .extracting(problem -> problem.substring(0, problem.indexOf(':')))
                .containsExactly(
                        "m.csv, line 3, id",
                        "m.csv, line 4, birth_date",
                        "m.csv, line 5, service",
                        "m.csv, line 6, pension",
                        "m.csv, line 7, salary",
                        "m.csv, line 9",
                        "m.csv, line 10, status",
                        "m.csv, line 10, sex",
                        "m.csv, line 10, birth_date");
    }

    @Test
    void aPensionersSpouseAndGuaranteeAreReadOrRefused() {
        String header = "status,age,pension,spouse_birth_date,spouse_age,survivor_share,guarantee_years\n";
        assertThat(read(header + "retired,70,1,,66.6,60%,2.6\ndeferred,50,1,1980-01-01,,,", AgeBasis.NEAREST_BIRTHDAY)
                        .members()
                        .get(0)
                        .details())
                .isEqualTo(new Member.Details(
                        "",
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        OptionalInt.of(67),
                        OptionalDouble.of(0.6),
                        OptionalInt.of(3)));
        assertThat(problems.warnings())
                .extracting(Problem::message)
                .containsExactly("these are rounded to whole years", "this is not used for deferred members");
        assertThat(refusal(header + "retired,70,1,,1958,60,120\nretired,70,1,1958-01-01,50,,"))
                .extracting(problem -> problem.substring(0, problem.indexOf(':')))
                .containsExactly(
                        "m.csv, line 2, guarantee_years",
                        "m.csv, line 2, spouse_age",
                        "m.csv, line 2, survivor_share",
                        "m.csv, line 3, spouse_age");
    }

    @Test
    void aFloodOfProblemsIsCutShortAndCounted() {
        assertThat(refusal("status,age,pension\n" + "retired,70,NaN\n".repeat(250)))
                .hasSize(101)
                .endsWith("m.csv: and 150 more problems");
    }

    @Test
    void unusedColumnsAreNamedAndLeftOutOfWhatIsSent() {
        MemberFile file =
                read("id,Name,status,age,pension\n\"a,1\",\"Marker, Zoe\",retired,70,100\n", AgeBasis.LAST_BIRTHDAY);
        assertThat(problems.warnings()).singleElement().asString().contains("\"Name\"");
        String sent = new String(file.withoutUnusedColumns(), UTF_8);
        assertThat(sent).doesNotContain("Marker");
        assertThat(read(sent, AgeBasis.LAST_BIRTHDAY).members()).isEqualTo(file.members());
    }
}
