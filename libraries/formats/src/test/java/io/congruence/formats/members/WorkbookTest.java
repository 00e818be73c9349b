package io.congruence.formats.members;

import static io.congruence.formats.members.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final List<Object> HEADER = List.of("Geburtsdatum", "Rente");
    private static final List<List<Object>> ROWS = List.of(HEADER, List.of(LocalDate.of(1950, 3, 4), 1.234));
    private static final byte[] ONE = Workbooks.of(Map.of("Rentner", ROWS, "Notes", List.of(List.of("Nothing here"))));

    private static byte[] withPensionCell(String xml) {
        return Workbooks.changed(ONE, "sheet2.xml", sheet -> sheet.replaceFirst("<c r=\"B2\".*?</c>", xml));
    }

    @Test
    void theOnlySheetWithMembersIsFoundAndItsTypedCellsNeedNoConvention() {
        assertThat(Reading.of(ONE, "decimal: comma, dates: month-first").file().stored())
                .asString()
                .endsWith("2,retired,1950-03-04,1.234\n");
    }

    @Test
    void ofSeveralSheetsOneMustBeChosen() {
        byte[] two = Workbooks.of(Map.of("2024", ROWS, "2025", List.of(HEADER, List.of(18_326, 7))));
        assertThat(refusal(() -> Reading.of(two, "")))
                .singleElement()
                .asString()
                .endsWith("set members.sheet to one of: 2024, 2025");
        assertThat(Reading.of(two, "sheet: 2025").file().stored()).asString().endsWith("1950-03-04,7\n");
        assertThat(Reading.of(two, "sheet: 1").members().get(0).pension()).isEqualTo(1.234);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "true"})
    void daysMayCountFrom1904(String flag) {
        byte[] mac = Workbooks.changed(
                ONE, "workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"" + flag + "\""));
        assertThat(Reading.of(mac, "").file().stored()).asString().contains("1954-03-05");
    }

    @Test
    void aFormulaGivesItsSavedValueToFifteenDigits() {
        assertThat(Reading.of(withPensionCell("<c r='B2'><f>12*2262.55</f><v>27150.600000000002</v></c>"), "")
                        .members()
                        .get(0)
                        .pension())
                .isEqualTo(27_150.6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
    <c r='B2'><f>1+1</f></c> | line 2, pension: "#formula without a saved value"
    <c r='B2'><f>1+1</f><v></v></c> | line 2, pension: "#formula without a saved value"
    <c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c> | line 2, pension: "#DIV/0!"
    <c r='B2' t='s'><v>2000000000</v></c> | refers to a text that it lacks
    <c r='ZZZZZZ2'><v>1</v></c> | outside any sheet
    <c r='B2'><v>1E999999999</v></c> | is not a number
    """)
    void aCellWithoutAValueIsRefused(String xml, String message) {
        assertThat(refusal(() -> Reading.of(withPensionCell(xml), "")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void datesThatExcelHasHalfConvertedAreRefused() {
        byte[] mixed = Workbooks.of(Map.of(
                "a", List.of(HEADER, List.of(LocalDate.of(1950, 4, 3), 1), List.of("14/03/1950", 1))));
        assertThat(refusal(() -> Reading.of(mixed, "")))
                .singleElement()
                .asString()
                .contains("swapped days and months");
    }

    @Test
    void entitiesAndEnormousExpansionAreRefused() {
        assertThat(refusal(() -> Reading.of(
                        Workbooks.changed(
                                ONE,
                                "sharedStrings.xml",
                                xml -> xml.replace("<sst", "<!DOCTYPE sst [<!ENTITY e 'x'>]><sst")),
                        "")))
                .singleElement()
                .asString()
                .contains("entities");
        assertThat(refusal(() -> Reading.of(withPensionCell("<c/>".repeat(5_000_000)), "")))
                .singleElement()
                .asString()
                .contains("expands");
        assertThat(refusal(() -> Reading.of(
                        withPensionCell("<c t='inlineStr'><is><t>" + "x".repeat(2_000_000) + "</t></is></c>"), "")))
                .singleElement()
                .asString()
                .contains("more than 1 MiB");
    }
}
