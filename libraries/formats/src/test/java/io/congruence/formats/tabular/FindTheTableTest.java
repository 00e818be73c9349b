package io.congruence.formats.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small synthetic files in the shapes that publishers use. */
class FindTheTableTest {
    private final Problems problems = new Problems();

    private Records read(String text) {
        return read(text, Map.of());
    }

    private Records read(String text, Map<String, String> named) {
        return new Records(
                new InputFile("t.csv", text.getBytes(StandardCharsets.UTF_8)),
                Map.of("time", "time|term", "rate", "(zero)?rate"),
                "time",
                "time and rate",
                Conventions.none(key -> "--" + key),
                problems,
                named);
    }

    private static double[] column(Records table, String name) {
        return table.numbers(name, NumberColumn.Kind.YEARS, true, 0, 100);
    }

    private double[] rates(String text) {
        return read(text).rates("rate", Optional.empty(), "unit", new Units.Plausible(0.001, 0.3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Report\nPublished:,2024\n\ntime,rate\n1,3\n2,4\n",
                "time,rate\n1,3\n2,4\n\nREVISIONS\ntime,old\n1,9\n",
                "time,rate,,\n1,3,,see the annex\n2,4,,\n",
                ",Zero\ntime,rate\n1,3\n2,4\n",
                "time,rate\nyears,%\n1,3\n2,4\n",
                ",rate\n1,3\n2,4\n",
                "  time   rate\n  ----   ----\n     1      3\n     2      4\n",
                "time rate\n1 3\n2 4\n",
                "\"time,rate\"\n\"1,3\"\n\"2,4\"\n",
                "time,rate\n12M,3\n2 yrs,4\n",
                "time,rate\n1,3\n2,4\n1) Interpolated\n2. Not yet audited\n"
            })
    void theSameTableIsFoundInEveryShape(String text) {
        Records table = read(text);
        assertThat(column(table, "time")).containsExactly(1, 2);
        assertThat(column(table, "rate")).containsExactly(3, 4);
        problems.refuseIfAny();
    }

    @Test
    void rowsThatMayContinueTheTableBelowATitleAreNotDropped() {
        assertThatThrownBy(() -> read("time,rate\n1,3\n2,4\n\nLong end\ntime,rate\n30,5\n"))
                .hasMessageContaining("line 7 may continue the table");
    }

    @Test
    void anUnquotedDecimalCommaIsNotTakenForANoteInTheMargin() {
        assertThatThrownBy(() -> read("time,rate\n1,3,5\n2,4\n"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("in quotes");
    }

    @Test
    void aColumnIsChosenByItsFullHeadingOrItsLetter() {
        String text = ",Bid,,Ask,\ntime,rate,size,rate,size\n1,3,7,4,8\n";
        assertThat(column(read(text, Map.of("rate", "Ask rate")), "rate")).containsExactly(4);
        assertThat(column(read(text, Map.of("rate", "B")), "rate")).containsExactly(3);
    }

    @Test
    void theUnitComesFromTheSignTheHeaderOrTheSize() {
        assertThat(rates("time,rate\n1,0.2%\n")).containsExactly(0.002);
        assertThat(rates("time,rate (%)\n1,0.2\n")).containsExactly(0.002);
        assertThat(rates("time,rate\nyears,bp\n1,20\n")).containsExactly(0.002);
        assertThat(rates("time,rate\n1,0.04\n")).containsExactly(0.04);
        assertThat(problems.warnings()).isEmpty();
        assertThat(rates("time,rate\n1,4.1\n")).containsExactly(0.041);
        assertThat(problems.warnings()).singleElement().asString().contains("read in percent");
    }

    @Test
    void aSizeThatSuitsBothUnitsIsRefusedWithTheSetting() {
        assertThatThrownBy(() -> rates("time,rate\n1,0.2\n")).hasMessageContaining("set --unit to percent or decimal");
    }

    @Test
    void aLongTableGivesEachSeriesItsOwnRows() {
        Sheet sheet = read("time,series,rate\n1,a,3\n1,b,5\n2,a,4\n2,b,..\n").sheet();
        Body body = new Body(sheet, Map.of(0, "time", 1, "series", 2, "rate"), Body.Rows.keyedBy(0), problems);
        LongForm form = LongForm.of(body, 0).orElseThrow();
        assertThat(form.names()).containsExactly("a", "b");
        assertThat(form.cells("b", 2).text(0)).isEqualTo("5");
        assertThat(form.cells("b", 2).isNoValue(1)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "105+|105|Infinity",
                "\u2264 20|-Infinity|20",
                "Under 25|-Infinity|24",
                "25-29|25|29",
                "25 \u00e0 29 ans|25|29",
                "71 yrs, 6 mos|71.5|71.5",
                "6M|0.5|0.5",
                "65 & over|65|Infinity"
            })
    void labelsStandForYears(String label, double from, double to) {
        assertThat(Span.of(label)).contains(new Span(from, to));
    }

    @Test
    void theReadingNamesWhatWasTakenAndLeftOut() {
        try (ReadingLog log = ReadingLog.open()) {
            rates("Curve\n\ntime,rate (%),source\n1,3,bank\n2,4,bank\n\nNot audited\n");
            TableReading reading = log.readings().get(0);
            assertThat(reading.headerLines()).containsExactly(3);
            assertThat(reading.lines()).isEqualTo("4-5");
            assertThat(reading.columns())
                    .contains(new TableReading.Taken("B", "rate (%)", "rate", "percent, as the header says"));
            assertThat(String.join("; ", reading.leftOut()))
                    .contains("above the table, on line 1", "below the table, on line 7", "C \"source\"");
        }
    }
}
