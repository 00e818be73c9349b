package io.congruence.formats.members;

import static io.congruence.formats.members.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.congruence.engine.study.Member;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic member files in the shapes that payroll systems and valuation reports use. */
class MemberShapesTest {
    private static Reading read(String text, String settings) {
        return Reading.of(text.replace('¶', '\n'), settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Member,,,Monthly¶ID,Sex,Age,Pension¶1,M,71,1500 | ''",
                "Member,,,Monthly¶ID,Sex,Age,Pension¶1,M,71,1500 | 'columns: {pension: Pension}'",
                "ID,Sex,Age,Pension¶,,years,CHF/month¶1,M,71,1500 | ''",
                "ID,Sex,Date of,Annual¶,,birth,pension¶1,M,1954-03-20,18000 | ''",
                "Gender,Current Age,Current Monthly Amount¶Male,\"71 yrs, 11 mos\",1500 | 'columns: {pension: Current Monthly Amount}'",
                "sex,year of birth,pension¶M,1954,18000 | ''",
                "sex,Jahrgang,age,pension¶M,1953,71,18000 | ''",
                "\"id,status,sex,age,pension\"¶\"1,retired,M,71,18000\" | ''",
                "id   sex   age   pension¶ 1   M      71     18000 | ''",
                "id,sex,age,pension,,¶1,M,71,18000,,checked by payroll | ''",
                "id,sex,age,pension¶1,M,71,18000¶¶Codes¶code,meaning¶M,male | ''"
            })
    void eachShapeGivesTheSamePensioner(String text, String settings) {
        assertThat(read(text, settings).members())
                .extracting(Member::sex, Member::age, Member::pension)
                .containsExactly(tuple(Sex.MALE, 71, 18000.0));
    }

    @Test
    void aPeriodAboveTheHeaderThatIsNotAppliedIsNamed() {
        assertThat(read(",,Monthly amounts¶sex,age,pension¶M,71,1500", "").warnings())
                .anyMatch(
                        warning -> warning.contains("Monthly amounts pension") && warning.contains("paymentsPerYear"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age,service,salary¶years,months,CHF¶40,24,50000 | is not in years",
                "age,service,salary¶years,years,$ thousands¶40,2,50 | members.paymentsPerYear",
                "Age,0-4,5-9¶25-29,3,2 | needs one count and one salary",
                "Age,0-4,5-9¶25-29,3,2¶,150000,120000 | set members.amounts to per-person or totals",
                "Age,0-4,5-9¶25-29,48000,52000¶,120,30 | the count is above the salary",
                "Age,0-4,5-9¶25-29,120,30¶,48000,52000¶Unknown,1,1 | is not a band",
                "Age,,0-4,5-9¶65-69,Number,120,30¶,Average benefit,48000,52000 | needs one count and one salary",
                "status,service,age,count,wage¶active,0-4,25-29,12,48000 | no column holds a salary"
            })
    void aDoubtIsRefusedWithItsCause(String text, String message) {
        assertThat(refusal(() -> read(text, ""))).anyMatch(problem -> problem.contains(message));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age,service,count,salary¶25-29,0-4,120,48000¶40-44,0-4,10,51000¶40-44,5-9,80,66000 | ''",
                "Age band,Service band,Count,Average pay¶25 to 29,Under 5,120,48000¶40 to 44,Under 5,10,51000¶40 to 44,5 to 9,80,66000 | ''",
                "age,service,count,salary¶25-29,0-4,120,5760000¶40-44,0-4,10,510000¶40-44,5-9,80,5280000 | amounts: totals",
                "Active members¶,Years of service,,¶Age,0-4,5-9,Total¶25-29,120,-,120¶,\"$48,000\",-,\"$48,000\"¶40-44,10,80,90¶,\"$51,000\",\"$66,000\",\"$64,333\"¶Total,130,80,210¶,\"$48,231\",\"$66,000\",\"$55,000\" | ''",
                "Age,,0-4,5-9¶25-29,Total pay,5760000,0¶,Number,120,0¶40-44,Total pay,510000,5280000¶,Number,10,80 | ''",
                "Age,0-4,5-9¶25-29,120,¶,5760000,¶40-44,10,80¶,510000,5280000 | amounts: totals",
                "Number of members¶Age,0-4,5-9¶25-29,120,¶40-44,10,80¶¶Average salary¶Age,0-4,5-9¶25-29,48000,¶40-44,51000,66000 | ''",
                "Average monthly salary¶Age,0-4,5-9¶25-29,4000,¶40-44,4250,5500¶¶Count¶Age,0-4,5-9¶25-29,120,¶40-44,10,80 | ''",
                ",Count,,,Average salary,¶Age,0-4,5-9,,0-4,5-9¶25-29,120,,,48000,¶40-44,10,80,,51000,66000 | ''",
                "Age,0-4,,5-9,¶,No.,Avg. pay,No.,Avg. pay¶25-29,120,48000,,¶40-44,10,51000,80,66000 | ''",
                "Age,0-4,5-9¶25-29,120 / 48000,¶40-44,10 / 51000,80 / 66000 | ''",
                "Service,25-29,40-44¶0-4,120,10¶,48000,51000¶5-9,,80¶,,66000 | ''",
                "Age        0-4     5-9¶25-29      120¶         48000¶40-44       10      80¶         51000   66000 | ''"
            })
    void aCensusInBandsIsReadAtTheirMiddles(String text, String settings) {
        Reading reading = read(text, settings);
        assertThat(reading.members())
                .extracting(Member::status, Member::age, Member::service, Member::count, Member::salary)
                .containsExactlyInAnyOrder(
                        tuple(Status.ACTIVE, 27, 2.0, 120.0, 48000.0),
                        tuple(Status.ACTIVE, 42, 2.0, 10.0, 51000.0),
                        tuple(Status.ACTIVE, 42, 7.0, 80.0, 66000.0));
        assertThat(Reading.of(reading.file().stored(), settings).members()).isEqualTo(reading.members());
    }

    @Test
    void anOpenBandIsAsWideAsTheOneBesideIt() {
        Reading reading = read(
                "age,service,count,salary¶Under 25,0-4,1,40000¶25-29,5-9,1,40000¶60-64,25-29,1,40000¶65 & over,30+,1,40000",
                "");
        assertThat(reading.members())
                .extracting(Member::age, Member::service)
                .containsExactly(tuple(22, 2.0), tuple(27, 7.0), tuple(62, 27.0), tuple(67, 32.0));
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("\"65 & over\" at 67"));
    }

    @Test
    void gridsOfAWorkbookTakeTheSexOfTheirTitles() {
        byte[] workbook = Workbooks.of(Map.of(
                "Census",
                List.of(
                        List.of("Males"),
                        List.of("Age", "0-4", "5-9", "Total"),
                        List.of("30-34", 20, 30, 60),
                        List.of("", 50000, 60000),
                        List.of(),
                        List.of("Females"),
                        List.of("Age", "0-4", "5-9", "Total"),
                        List.of("30-34", 40, "", 40),
                        List.of("", 55000.125))));
        Reading reading = Reading.of(workbook, "");
        assertThat(reading.members())
                .extracting(Member::sex, Member::count, Member::salary)
                .containsExactly(
                        tuple(Sex.MALE, 20.0, 50000.0),
                        tuple(Sex.MALE, 30.0, 60000.0),
                        tuple(Sex.FEMALE, 40.0, 55000.125));
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("line 3, count: the total \"60\" differs"));
    }

    @Test
    void aShareIsInPercentIfItsHeaderSaysSo() {
        assertThat(read("sex,age,pension,Survivor share (%)¶M,70,1000,60", "")
                        .members()
                        .get(0)
                        .details()
                        .survivorShare())
                .hasValue(0.6);
    }

    @Test
    void figuresOfAGridThatAreNotUsedAreNamed() {
        Reading reading = read(
                "Age,,0-4,5-9,Unknown¶25-29,Number,120,30,7¶,Average pay,48000,52000,50000¶,Average account,900,2500,",
                "");
        assertThat(reading.members()).extracting(Member::salary).containsExactly(48000.0, 52000.0);
        assertThat(reading.warnings())
                .contains(
                        "m.csv: the figures labelled \"Unknown\" are left out",
                        "m.csv: the figures labelled \"Average account\" are left out");
    }
}
