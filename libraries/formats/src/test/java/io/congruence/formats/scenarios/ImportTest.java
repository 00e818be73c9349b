package io.congruence.formats.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.BadInput;
import io.congruence.formats.Problems;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
    private static final String OWN = "economy={import: {layout: congruence, file: s.csv}}";
    private static final String ACADEMY =
            "{layout: academy, yields: {1: y1.csv, 10: y10.csv}, funds: {us: us.csv}, inflation: 2%, realWageGrowth: 1%}";

    private static String exported(CheckedStudy study) throws IOException {
        StringWriter csv = new StringWriter();
        ScenarioCsv.write(study.study().simulation(), study.scenarios().paths(), csv);
        return csv.toString();
    }

    private static Paths imported(String section, int scenarios, int years, Map<String, byte[]> files) {
        String study = "version: 1\nsimulation: {scenarios: " + scenarios + ", years: " + years
                + "}\neconomy: {import: " + section + "}";
        StudyPackage sent = StudyReader.readScenarios(new StudyPackage(study, List.of(), files).source())
                .toPackage();
        return StudyReader.readScenarios(sent.source()).scenarios().paths().generate(0, scenarios);
    }

    private static byte[] matrix(int rows, int columns, ToDoubleBiFunction<Integer, Integer> value) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> "" + value.applyAsDouble(row, column))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"year", "month"})
    void exportThenImportGivesTheSameBits(String step) throws IOException {
        String size = "simulation={scenarios: 130, years: 3, seed: 4}";
        String longevity = "assumptions.longevity.volatility=5%";
        CheckedStudy drawn = SmallPlan.read(size, longevity, "simulation.step=" + step);
        StudyPackage sent = SmallPlan.read(Map.of("s.csv", exported(drawn)), size, longevity, OWN)
                .toPackage();
        assertThat(sent.files()).doesNotContainKey("s.csv");
        Outcomes expected = Projected.of(drawn, 90, 40).outcomes(4);
        Outcomes actual = Projected.of(StudyReader.read(sent.source()), 90, 40).outcomes(4);
        assertThat(expected.measures())
                .isNotEmpty()
                .allSatisfy(measure -> assertThat(actual.at(measure, 3)).isEqualTo(expected.at(measure, 3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    (?m)^11,8,.*\\n | '' | too short: it lacks year 8 of scenario 11
    (?m)^(3,2,)[^,]* | $1NaN | line 31, short_rate: "NaN" is not a finite number
    (?m)^3,2, | 3,1, | year 1 of scenario 3 is there twice
    equity_world | equity_us | "world" is not known here
    zero_swap | zero_other | "swap" is not known here
    wage_index | other | the set has no wages
    (?m)^(5,0,[^,]*),1, | $1,100, | price_index: the value is 100.0 in year 0 of scenario 5
    regime | deflator | risk-neutral scenarios are for prices
    """)
    void aFaultySetIsRefusedByName(String pattern, String replacement, String message) throws IOException {
        String csv = exported(SmallPlan.read()).replaceAll(pattern, replacement);
        assertThatThrownBy(() -> SmallPlan.read(Map.of("s.csv", csv), OWN))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theAcademysParYieldsAreRepricedAtParAndItsFundsCompounded(boolean cumulative) {
        Paths paths = imported(
                ACADEMY.replace("inflation", "fundValues: " + (cumulative ? "cumulative" : "monthly") + ", inflation"),
                2,
                2,
                Map.of(
                        "y1.csv",
                        matrix(3, 30, (s, m) -> 0.02),
                        "y10.csv",
                        matrix(3, 30, (s, m) -> 0.04 + 0.001 * s * m),
                        "us.csv",
                        matrix(3, 30, (s, m) -> Math.pow(1.01, cumulative ? m : Math.min(1, m)))));
        IntToDoubleFunction discount =
                half -> Math.exp(-half / 2.0 * paths.curve("treasury").zeroYields(1, half / 2.0)[1]);
        assertThat(discount.applyAsDouble(2)).isCloseTo(1 / 1.01 / 1.01, within(1e-15));
        // Coupons between whole years are discounted by interpolation.
        assertThat(0.026 * IntStream.rangeClosed(1, 20).mapToDouble(discount).sum() + discount.applyAsDouble(20))
                .isCloseTo(1, within(3e-4));
        assertThat(paths.equity("us").year(2)[1]).isCloseTo(Math.pow(1.01, 24), within(1e-12));
        assertThat(paths.wages().year(2)[0]).isCloseTo(Math.exp(0.06), within(1e-15));
    }

    @Test
    @Needs(files = {"data/scenarios/aaa_2005_UST_10y_10x10.csv", "data/scenarios/aaa_2005_US_10x10.csv"})
    void theAcademysExcerptsAreTooShortAndTheirMonthsAreReadWhenRepeated() throws IOException {
        byte[] yields = Files.readAllBytes(Needed.file("data/scenarios/aaa_2005_UST_10y_10x10.csv"));
        byte[] fund = Files.readAllBytes(Needed.file("data/scenarios/aaa_2005_US_10x10.csv"));
        assertThatThrownBy(() -> imported(ACADEMY, 10, 1, Map.of("y1.csv", yields, "y10.csv", yields, "us.csv", fund)))
                .hasMessageContaining(
                        "y1.csv, line 1: the set is too short: the row has 10 months from time 0, and 13 are needed");
        UnaryOperator<byte[]> longer = file -> new String(file, StandardCharsets.UTF_8)
                .replaceAll("(,[^,\\s]+)(\\r?\\n|\\z)", "$1$1$1$1$2")
                .getBytes(StandardCharsets.UTF_8);
        Paths paths = imported(
                ACADEMY,
                10,
                1,
                Map.of("y1.csv", longer.apply(yields), "y10.csv", longer.apply(yields), "us.csv", longer.apply(fund)));
        assertThat(paths.curve("treasury").zeroYields(1, 10)[0]).isCloseTo(2 * Math.log1p(0.049807 / 2), within(1e-14));
    }

    @Test
    @Needs(files = {"data/scenarios/dnb_2024q1_parameters.xlsx", "data/scenarios/dnb_2024q4_equity_100.csv"})
    void dnbsPublishedLoadingsAndReturnsAreRead() throws IOException {
        Map<String, byte[]> files = Map.of(
                "p.xlsx",
                Files.readAllBytes(Needed.file("data/scenarios/dnb_2024q1_parameters.xlsx")),
                "e.csv",
                Files.readAllBytes(Needed.file("data/scenarios/dnb_2024q4_equity_100.csv")),
                "x.csv",
                matrix(100, 101, (s, t) -> 0.01));
        Paths paths = imported(
                "{layout: dnb, file: p.xlsx, prices: nl, realWageGrowth: 0, sheets: {1: x.csv, 2: x.csv, 3: x.csv, 4: e.csv, 6: x.csv}}",
                100,
                100,
                files);
        assertThat(paths.equity("equities").year(2)[0])
                .isCloseTo((1 + 0.14178018558333894) * (1 - 0.13152986913322606), within(1e-14));
        assertThat(paths.curve("nominal").zeroYields(0, 2)[7])
                .isCloseTo(
                        (0.06229088885923531 - 0.01 * (0.24882585151851577 - 1.9493665216100318 - 0.14743579002137425))
                                / 2,
                        within(1e-14));
        assertThatThrownBy(() -> imported("{layout: dnb, file: p.xlsx, prices: nl, realWageGrowth: 0}", 1, 1, files))
                .hasMessageContaining("lacks the sheet 1_Toestandsvariabele");
    }

    @Test
    void aWholeDnbWorkbookGivesEachSheetItsPart() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<String> names = List.of(
                "1_Toestandsvariabele_1",
                "2_Toestandsvariabele_2",
                "3_Toestandsvariabele_3",
                "4_Aandelenrendement",
                "5_Prijsinflatie_EU",
                "6_Prijsinflatie_NL",
                "7_Renteparameter_phi_N",
                "8_Renteparameter_Psi_N");
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            for (int n = 1; n <= 8; n++) {
                Worksheet sheet = workbook.newWorksheet(names.get(n - 1));
                for (int cell = 0; cell < 300; cell++) {
                    sheet.value(cell / 3, cell % 3, 0.01 * n + 0.001 * (cell % 3) * (cell / 3 + 1));
                }
            }
        }
        Paths paths = imported(
                "{layout: dnb, file: d.xlsx, prices: eu, realWageGrowth: 0}",
                3,
                2,
                Map.of("d.xlsx", bytes.toByteArray()));
        assertThat(paths.prices().year(2)[1]).isCloseTo(1.05 * 1.052, within(1e-15));
        assertThat(paths.curve("nominal").zeroYields(2, 5)[1])
                .isCloseTo(-(0.08 + 0.08 * 0.014 + 0.085 * 0.024 + 0.09 * 0.034) / 5, within(1e-15));
    }

    @Test
    void damagedFilesEndInASetOrARefusal() throws IOException {
        String size = "simulation={scenarios: 2, years: 1, seed: 4}";
        Map<String, byte[]> raw = Map.of("s.csv", exported(SmallPlan.read(size)).getBytes(StandardCharsets.UTF_8));
        String study =
                "version: 1\nsimulation: {scenarios: 2, years: 1}\neconomy: {import: {layout: congruence, file: s.csv}}";
        SplittableRandom random = new SplittableRandom(3);
        for (Map<String, byte[]> files : List.of(
                raw,
                StudyReader.readScenarios(new StudyPackage(study, List.of(), raw).source())
                        .toPackage()
                        .files())) {
            int refused = 0;
            for (int trial = 0; trial < 500; trial++) {
                Map<String, byte[]> damaged = new HashMap<>(files);
                damaged.replaceAll((name, bytes) -> {
                    byte[] copy = bytes.clone();
                    copy[random.nextInt(copy.length)] = (byte) "0,\n-_e.\177".charAt(random.nextInt(8));
                    return copy;
                });
                refused += new Problems()
                                .attempt(() -> StudyReader.readScenarios(
                                                new StudyPackage(study, List.of(), damaged).source())
                                        .toPackage())
                                .isEmpty()
                        ? 1
                        : 0;
            }
            assertThat(refused).isBetween(1, 499);
        }
    }
}
