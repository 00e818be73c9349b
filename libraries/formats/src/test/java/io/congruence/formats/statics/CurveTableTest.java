package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.bonds.Flow;
import io.congruence.engine.bonds.YieldCurve;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic yield curves, down a column or along a row. */
class CurveTableTest {
    private static Request curve(String options, String text) {
        return Calculation.of("curve: c.csv, " + Objects.toString(options, ""), "c.csv", text.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                      | tenor,rate\\n0.25,0.015\\n2,0.025
                                      | Tenor,Yield\\n0,1%\\n3M,1.5%\\n1Y,ND\\n2Y,2.5%
                                      | Maturity (months);Spot rate (%)\\n3;1,5\\n24;2,5
                                      | term,rate\\nyears,bp\\n0.25,150\\n2,250
                                      | tenor,rate\\n2 years,2.5\\n3 months,1.5
                                      | 3M,2Y\\n1.5%,2.5%
                                      | Maturity,0.25,2\\nRate,1.5,2.5
            date: 2030-05-14          | Date,3 Mo,1 Yr,2 Yr\\n05/15/2030,9,9,9\\n05/14/2030,1.5,,2.5
            curveDate: 2030-05-19     | Date,3 Mo,2 Yr\\n2030-05-17,1.5,2.5\\n2030-05-20,9,9
                                      | Tenor,Rate\\nO/N,1.4\\n3M,1.5\\n2Y,2.5
            date: 2025-12-31          | Date,3M,2Y\\n46021,9,9\\n46022,1.5,2.5
            date: 2030-05-17          | 2Y,3M,Date\\n2.5,1.5,2030-05-17\\n9,9,2030-05-20
            curveSeries: CHF          | Currency,3M,2Y\\nEUR,3,4\\nCHF,1.5,2.5
            date: 2030-05-14          | date,tenor,value\\n2030-05-13,3M,9\\n2030-05-13,2Y,9\\n2030-05-14,3M,1.5\\n2030-05-14,2Y,2.5
            curveSeries: CHF          | tenor,currency,rate\\n3M,EUR,3\\n3M,CHF,1.5\\n2Y,CHF,2.5
            columns: {rate: '1'}      | maturity,2,1\\n0.25,3,1.5\\n2,4,2.5
            columns: {tenor: Land, rate: Ost} | Land,West,Ost\\n0.25,0.03,0.015\\n2,0.04,0.025
            """)
    void oneCurveIsReadInEachForm(String options, String text) {
        assertThat(curve(options, text).curve().points())
                .containsExactly(new YieldCurve.Point(0.25, 0.015), new YieldCurve.Point(2, 0.025));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                              | rate (%) | -0.15 | 0.35  | 0.0035 |
                              | rate (%) | 0.25  | 0.3   | 0.003  |
                              | rate     | -0.15 | 0.35  | 0.0035 | read in percent
                              | rate     | 0.02  | 0.15  | 0.0015 | read in percent
                              | rate     | 3     | 4     | 0.04   | read in percent
                              | rate     | 0.42  | 0.31  | 0.31   | read as decimals
                              | rate     | -0.004 | 0.001 | 0.001 |
                              | rate     | 0.0002 | 0.001 | 0.001 |
            rateUnit: decimal | rate     | 0.25  | 0.3   | 0.3    |
            rateUnit: percent | rate     | 0.02  | 0.03  | 0.0003 |
                              | rate     | 0.04% | 4%    | 0.04   | jumps
            """)
    void theUnitComesFromTheEvidence(
            String options, String header, String first, String last, double rate, String warning) {
        Request request = curve(options, "tenor," + header + "\n1," + first + "\n10," + last);
        assertThat(request.curve().rate(10)).isCloseTo(rate, within(1e-15));
        if (warning == null) {
            assertThat(Calculation.warnings(request)).isEmpty();
        } else {
            assertThat(Calculation.warnings(request)).contains(warning);
        }
    }

    @Test
    void parYieldsGiveTheCurveOnWhichTheirBondsAreWorthPar() {
        YieldCurve curve = curve("curveType: par, compounding: half-yearly", "6M,1Y,2Y\n2%,3%,5%")
                .curve();
        assertThat(Flow.value(List.of(new Flow(0.5, 101)), curve::rate)).isCloseTo(100, within(1e-10));
        assertThat(Flow.value(
                        List.of(new Flow(0.5, 2.5), new Flow(1, 2.5), new Flow(1.5, 2.5), new Flow(2, 102.5)),
                        curve::rate))
                .isCloseTo(100, within(1e-10));
    }

    @Test
    void theHeaderSaysWhatTheRatesAre() {
        assertThat(curve(null, "tenor,Par yield\n1,10%\n2,20%").curve().rate(2))
                .isCloseTo(Math.sqrt(120 / (100 - 20 / 1.1)) - 1, within(1e-12));
        assertThat(curve("columns: {rate: B}", "tenor,Zero rate (continuous)\n1,10%")
                        .curve()
                        .rate(1))
                .isCloseTo(Math.exp(0.1) - 1, within(1e-15));
        assertThat(curve("compounding: half-yearly", "tenor,rate\n1,10%")
                        .curve()
                        .rate(1))
                .isCloseTo(0.1025, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                               | tenor,rate\\n1,0.25\\n10,0.3                        | both in percent and as a decimal; set rateUnit
                               | tenor,rate (%)\\n1,0.02\\n10,0.03                   | looks like a decimal
                               | tenor,rate\\n1,4%\\n10,400%                         | line 3, rate: a rate of 400%
                               | tenor,rate\\n1,4\\n10,400                           | line 3
                               | tenor,rate\\n12M,4%\\n1Y,5%                         | there twice
                               | tenor,rate\\n0,4%                                   | above 0
            columns: {rate: B} | tenor,Forward rate\\n1,4%                           | forward rates
                               | Date,1Y,2Y\\n2030-05-17,1,2\\n2030-05-20,1,2        | set curveDate
            date: 2030-06-30   | Date,1Y,2Y\\n2030-05-17,1,2\\n2030-05-20,1,2        | from 2030-05-17 to 2030-05-20
                               | Currency,3M,2Y\\nEUR,3,4\\nCHF,1,2                  | curveSeries
            """)
    void refusesWithTheCauseAndTheSetting(String options, String text, String cause) {
        assertThatThrownBy(() -> curve(options, text).curve())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aCurveInARandomShapeIsReadBackOrRefused() {
        SplittableRandom random = new SplittableRandom(20);
        int read = 0;
        for (int trial = 0; trial < 200; trial++) {
            int[] months = random.ints(1, 361)
                    .distinct()
                    .limit(random.nextInt(2, 8))
                    .sorted()
                    .toArray();
            // In basis points, from 0.6% up: below that, percent and decimals are told apart only with a warning.
            int[] rates = random.ints(months.length, 60, 800).toArray();
            int unit = random.nextInt(3);
            List<String> tenors = Arrays.stream(months)
                    .mapToObj(n -> n % 12 == 0 ? n / 12 + "Y" : n + " Mo")
                    .toList();
            List<String> cells = Arrays.stream(rates)
                    .mapToObj(rate -> BigDecimal.valueOf(rate, unit == 0 ? 4 : 2) + (unit == 2 ? "%" : ""))
                    .toList();
            String table = random.nextBoolean()
                    ? "Date;" + String.join(";", tenors) + "\n2030-01-31;" + String.join(";", cells)
                    : "Tenor;Yield\n"
                            + IntStream.range(0, months.length)
                                    .mapToObj(i -> tenors.get(i) + ";" + cells.get(i))
                                    .collect(Collectors.joining("\n"));
            String text = (random.nextBoolean() ? "Synthetic curve\n\n" : "")
                    + table
                    + (random.nextBoolean() ? "\n\nSource: a test" : "");
            Request request = curve(null, random.nextBoolean() ? text.replace('.', ',') : text.replace(';', ','));
            Optional<YieldCurve> curve = new Problems().attempt(request::curve);
            read += curve.isPresent() ? 1 : 0;
            curve.ifPresent(found -> assertThat(found.points())
                    .as(text)
                    .isEqualTo(IntStream.range(0, months.length)
                            .mapToObj(i -> new YieldCurve.Point(months[i] / 12.0, rates[i] / 1e4))
                            .toList()));
        }
        assertThat(read).isGreaterThan(180);
    }

    @ParameterizedTest
    @ValueSource(strings = {"curve: book.xlsx, curveSheet: tenor", "curve: c.csv"})
    void aCurveNeedNotShareTheSheetOfTheFlows(String curve) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            for (String key : List.of("time", "tenor")) {
                Worksheet sheet = workbook.newWorksheet(key);
                sheet.value(0, 0, key);
                sheet.value(0, 1, key.equals("time") ? "amount" : "rate");
                sheet.value(1, 0, 2);
                sheet.value(1, 1, key.equals("time") ? 121 : 0.1);
            }
        }
        Request request = Calculation.of(
                "flows: book.xlsx, sheet: time, " + curve,
                name -> new InputFile(
                        name,
                        name.endsWith("csv")
                                ? "tenor,rate\n2,10%".getBytes(StandardCharsets.UTF_8)
                                : bytes.toByteArray()));
        assertThat(BondCalculations.flows(request).presentValue()).isCloseTo(100, within(1e-12));
    }
}
