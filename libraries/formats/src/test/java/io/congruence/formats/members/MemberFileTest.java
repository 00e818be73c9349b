package io.congruence.formats.members;

import static io.congruence.formats.members.Reading.refusal;
import static io.congruence.formats.members.Reading.sample;
import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.formats.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemberFileTest {
    private static List<String> places(String text) {
        return refusal(() -> Reading.of(text, "")).stream()
                .map(problem -> problem.substring(0, problem.indexOf(':')).replace("m.csv, line ", ""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"clean.csv", "quebec-excel.csv", "swiss-unicode.txt", "us-payroll.csv"})
    void eachSampleGivesTheSameSixMembersAndIsStoredWhole(String name) {
        Reading reading = Reading.of(sample(name), "");
        assertThat(reading.members())
                .extracting(member -> member.status() + " " + member.sex() + " " + member.age() + " " + member.service()
                        + " " + (member.salary() + member.pension()))
                .containsExactly(
                        "ACTIVE MALE 50 12.5 84250.5",
                        "ACTIVE FEMALE 37 4.0 61000.0",
                        "DEFERRED FEMALE 56 0.0 9120.0",
                        "RETIRED MALE 74 0.0 38400.0",
                        "RETIRED FEMALE 77 0.0 27150.6",
                        "SURVIVOR FEMALE 81 0.0 14400.0");
        assertThat(Reading.of(reading.file().stored(), "paymentsPerYear: {pension: 12}, decimal: comma, sheet: gone")
                        .members())
                .isEqualTo(reading.members());
    }

    @Test
    void whatWasConvertedOrLeftOutIsSaid() {
        assertThat(Reading.of(sample("quebec-excel.csv"), "").warnings()).isEmpty();
        assertThat(Reading.of(sample("swiss-unicode.txt"), "").warnings())
                .singleElement()
                .asString()
                .contains("\"Monatsrente\" is monthly");
        Reading payroll = Reading.of(sample("us-payroll.csv"), "");
        assertThat(payroll.warnings()).singleElement().asString().contains("never stored: \"Name\"");
        assertThat(new String(payroll.file().stored(), StandardCharsets.UTF_8))
                .doesNotContain("No. 1")
                .contains("001,active,male,1975-03-14,12.5,84250.5,\n");
    }

    @Test
    void aYearlyAmountIsTakenBeforeAMonthlyOne() {
        List<Member> members = Reading.of(sample("swiss-pensioners.tsv"), "").members();
        assertThat(members).hasSize(10).allMatch(member -> member.status() == Status.RETIRED);
        assertThat(members.stream().mapToDouble(Member::pension).sum()).isEqualTo(577_800);
    }

    @Test
    void ambiguousDatesAreRefusedUntilTheSettingDecides() {
        assertThat(refusal(() -> Reading.of(sample("ambiguous-dates.csv"), "")))
                .singleElement()
                .asString()
                .contains("line 2, birth_date", "set members.dates to day-first or month-first");
        assertThat(Reading.of(sample("ambiguous-dates.csv"), "dates: month-first")
                        .file()
                        .stored())
                .asString()
                .contains("1950-03-04");
    }

    @Test
    void everyBadRowIsListedWithItsLine() {
        assertThat(places(new String(sample("bad-rows.csv"), StandardCharsets.UTF_8)
                        + "\n7,active,M,1980-01-15,9,84,250.50,\n8,retierd,X,2030-01-01,,,1\n"))
                .containsExactly(
                        "3, id",
                        "4, birth_date",
                        "5, service",
                        "6, pension",
                        "7, salary",
                        "9",
                        "10, status",
                        "10, sex",
                        "10, birth_date");
    }

    @Test
    void aFloodOfOneProblemIsReportedOnceWithItsLines() {
        assertThat(refusal(() ->
                        Reading.of("status,age,pension\n" + "retired,70,NaN\n".repeat(250) + "retired,70,lots", "")))
                .containsExactly(
                        "m.csv, line 2, pension: \"NaN\" is not a number (likewise 250 more, on lines 3-252, such as \"lots\")");
    }

    @ParameterizedTest
    @CsvSource({
        "LAST_BIRTHDAY, 1960-06-30, 65",
        "NEAREST_BIRTHDAY, 1960-06-30, 66",
        "NEAREST_BIRTHDAY, 1960-07-01, 65",
        "CALENDAR_YEAR, 1960-12-31, 65"
    })
    void agesFollowTheBasis(AgeBasis basis, String birth, int age) {
        assertThat(Reading.of(
                                ("status,birth_date,pension\nretired," + birth + ",1").getBytes(StandardCharsets.UTF_8),
                                "",
                                basis)
                        .members()
                        .get(0)
                        .age())
                .isEqualTo(age);
    }

    @Test
    void groupsHireDatesAndMissingSexesAreRead() {
        assertThat(Reading.of(
                                "\uFEFFID, Status,age,Hire Date,salary,pension,count\r\n\r\na,ACTIVE,40,2021-12-31,50000.5,,2.5\r\n",
                                "")
                        .members())
                .containsExactly(
                        new Member("a", Status.ACTIVE, Sex.UNKNOWN, 40, 4, 50000.5, 0, 2.5, Member.Details.NONE));
    }

    @Test
    void aPensionersSpouseAndGuaranteeAreReadOrRefused() {
        String header = "status,age,pension,spouse_birth_date,spouse_age,survivor_share,guarantee_years\n";
        Reading reading = Reading.of(
                (header + "retired,70,1,,66.6,60%,2.6\ndeferred,50,1,1980-01-01,,,").getBytes(StandardCharsets.UTF_8),
                "",
                AgeBasis.NEAREST_BIRTHDAY);
        assertThat(reading.members().get(0).details())
                .isEqualTo(new Member.Details(
                        "",
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        OptionalInt.of(67),
                        OptionalDouble.of(0.6),
                        OptionalInt.of(3)));
        assertThat(reading.warnings())
                .containsExactly(
                        "m.csv, guarantee_years: these are rounded to whole years",
                        "m.csv, spouse_birth_date: this is not used for deferred members");
        assertThat(places(header + "retired,70,1,,1958,60,120\nretired,70,1,1958-01-01,50,,"))
                .containsExactly("2, guarantee_years", "2, spouse_age", "2, survivor_share", "3, spouse_age");
    }

    @Test
    void aStudyMapsColumnsAndCodesOfItsOwn() {
        Reading reading = Reading.of(
                "Pnr;Kat;G;Alter;Service;DJ;L 13\n7;A;2;40;Einkauf;3;5000\n8;X;;;;;",
                "columns: {id: pnr, status: Kat, sex: G, service: DJ, salary: L13}, ignore: Service, paymentsPerYear: {salary: 13}, codes: {status: {a: active, X: leave-out}, sex: {2: female}}");
        assertThat(reading.members())
                .containsExactly(new Member("7", Status.ACTIVE, Sex.FEMALE, 40, 3, 65_000, 0, 1, Member.Details.NONE));
        assertThat(reading.warnings()).contains("m.csv, status: rows left out by their code: 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
    age;pension¶70;1.234,5¶71;2.500 ! ! 1234.5 2500
    age;pension¶70;1,234.5¶71;2,500 ! ! 1234.5 2500
    age;pension¶70;2.500 ! decimal: comma ! 2500
    age;pension¶70,5;2.500 ! ! 2500
    age,pension¶70,"$24,500" ! ! 24500
    age;pension¶70;Fr. 3'200.–¶71;CHF 1 200¶72;1.5E+04 ! ! 3200 1200 15000
    sep=;¶age;pension¶70;="0120" ! ! 120
    age|Pension (per month)¶70|100.05 ! ! 1200.6
    age,pension¶70,10¶Sous-total,10¶age,pension¶71,20¶,30¶Printed on 3 May ! ! 10 20
    id,age,pension¶a,70,10,¶b,71,20, ! ! 10 20
    name,age,pension¶"two¶lines",70,10¶Total,71,20 ! columns: {id: name} ! 10
    status,age,pension,salary¶retired,70,10,N/A¶retired,70,20, $ - ! ! 10 20
    """)
    void pensionsAreReadInTheirColumnsConvention(String text, String settings, String pensions) {
        assertThat(Reading.of(text.replace('¶', '\n'), settings == null ? "" : settings)
                        .members())
                .extracting(member -> Numbers.plain(member.pension()))
                .containsExactly(pensions.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1950-03-14",
                "14/3/50",
                "3/14/1950 12:00:00 AM",
                "19500314",
                "14031950",
                "14-Mar-50",
                "March 14th, 1950",
                "14 mars 1950",
                "14. März 1950",
                "14MAR1950",
                "1950-03-14T00:00:00Z",
                "18336",
                "50-03-14",
                "14. 3. 1950"
            })
    void aDateIsReadInEachSpelling(String date) {
        assertThat(Reading.of("dob;pension\n" + date + ";1", "").file().stored())
                .asString()
                .contains("1950-03-14");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
    age;pension¶70;2.500 ! ! set members.decimal to point or comma
    age,pension¶70,2.500 ! ! set members.decimal to point or comma
    age;pension¶70;1.5¶70;2.5¶70;3,5 ! ! line 4, pension: "3,5" is not a number with a decimal point, as line 2 has
    age;pension¶70;1,5 ! decimal: point ! as members.decimal says
    age;pension¶70;12 34 ! ! is not a number
    age;pension¶70;(500) ! ! is negative
    age;pension¶70;CHF 5¶70;5 € ! ! mixes CHF and EUR
    dob,pension¶14/03/1950,1¶15/03/1950,1¶03/16/1950,1 ! ! line 4, birth_date: "03/16/1950" is not a date that exists if read day-first
    dob,pension¶1950,1 ! ! with its day, month and year
    age,Pension (weekly),sex¶70,1,M ! ! no column holds a salary or a pension
    age,pension,Rente¶70,1,2 ! ! both "pension" and "Rente"
    age,service,salary,pension,status¶40,3,50,000,,active ! ! put cells that hold the separator in quotes
    status,age,service,salary,pension¶active,40,3,50,000, ! ! put numbers that hold commas in quotes
    name,age,pension¶"a,70,1¶b,71,2¶c",72,3 ! ! remove the stray quote
    age,pension¶70,1¶Deferred members:¶50,2 ! ! line 3: text stands between the rows
    age,pension¶70,100¶,250 ! ! is no total
    age,pension¶70,1 ! sheet: a ! members.sheet has no effect
    age,pension¶70,1 ! columns: {sex: Sexe} ! there is no such column
    age,pension¶70,1 ! paymentsPerYear: {salary: 12} ! has no effect on salary
    """)
    void whatCouldBeMisreadIsRefused(String text, String settings, String message) {
        assertThat(refusal(() -> Reading.of(text.replace('¶', '\n'), settings == null ? "" : settings)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void theImplausibleAndATotalThatDiffersAreWarnedOf() {
        assertThat(Reading.of(
                                "status,age,service,salary\nactive,95,3,50000\nactive,40,3,50000\nactive,41,3,5000000\nTotal,,,100",
                                "")
                        .warnings())
                .containsExactly(
                        "m.csv, line 5, salary: the total \"100\" differs from the sum of the rows, 5,100,000.00",
                        "m.csv, line 2, age: 95 is an unusual age for a member who is active",
                        "m.csv, line 4, salary: 5000000 is 100 times the median");
    }
}
