package io.congruence.formats.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Schedule;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DNB's single CSV file and the Academy's yearly steps, on synthetic files. */
class PublishedEditionsTest {
    private static final String DNB = "{layout: dnb, file: d.csv, prices: nl, realWageGrowth: 0}";
    private static final String ACADEMY =
            "{layout: academy, yields: {10: y.csv}, funds: {us: us.csv}, inflation: 2%, realWageGrowth: 1%}";

    private static Paths imported(String section, int scenarios, int years, Map<String, String> texts) {
        Map<String, byte[]> files = new HashMap<>();
        texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
        String study = "version: 1\nsimulation: {scenarios: " + scenarios + ", years: " + years
                + "}\neconomy: {import: " + section + "}";
        StudyPackage sent = StudyReader.readScenarios(new StudyPackage(study, List.of(), files).source())
                .toPackage();
        return StudyReader.readScenarios(sent.source()).scenarios().paths().generate(0, scenarios);
    }

    private static String matrix(int rows, int columns, ToDoubleBiFunction<Integer, Integer> value) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> "" + value.applyAsDouble(row, column))
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Seven scenarios of four years. Sheet n holds n% + 0.1% x (row + 1) x column, both counted from 0. */
    private static String stacked() {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(n -> matrix(
                        n < 7 ? 7 : 100,
                        n == 8 ? 3 : (n >= 4 && n <= 6 ? 4 : 5),
                        (row, column) -> 0.01 * n + 0.001 * (row + 1) * column))
                .collect(Collectors.joining());
    }

    private static String realCurves() {
        return matrix(100, 5, (m, t) -> 9) + matrix(100, 3, (m, k) -> 9) + matrix(100, 5, (m, t) -> 9);
    }

    static Stream<String> spellings() {
        return Stream.of(
                stacked(),
                stacked() + realCurves(),
                "\ufeff" + stacked().replace("\n", ",,\r\n\r\n"),
                stacked().replace(',', ';').replace('.', ',').strip(),
                stacked().replace("\n", ",NA\r"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("spellings")
    void eachBlockOfDnbsSingleFileGetsItsPart(String text) {
        Paths paths = imported(DNB, 3, 2, Map.of("d.csv", text));
        assertThat(paths.equity("equities").year(2)[2]).isCloseTo(1.04 * 1.043, within(1e-15));
        assertThat(paths.prices().year(2)[1]).isCloseTo(1.06 * 1.062, within(1e-15));
        assertThat(paths.curve("nominal").zeroYields(2, 5)[1])
                .isCloseTo(-(0.08 + 0.08 * 0.014 + 0.085 * 0.024 + 0.09 * 0.034) / 5, within(1e-15));
    }

    @Test
    void aSheetOfItsOwnReplacesItsBlock() {
        Paths paths = imported(
                DNB.replace("prices: nl", "sheets: {4: e.csv}, prices: eu"),
                2,
                1,
                Map.of("d.csv", stacked(), "e.csv", "0.5\n0.25"));
        assertThat(paths.equity("equities").year(1)).containsExactly(1.5, 1.25);
        assertThat(paths.prices().year(1)[1]).isCloseTo(1.05, within(1e-15));
    }

    @Test
    void aFileThatHasLostAnyOneRowIsRefused() {
        List<String> rows = stacked().lines().toList();
        for (int lost = 0; lost < rows.size(); lost += lost < 45 ? 1 : 28) {
            List<String> rest = new ArrayList<>(rows);
            rest.remove(lost);
            InputFile file = new InputFile("d.csv", String.join("\n", rest).getBytes(StandardCharsets.UTF_8));
            assertThatThrownBy(() -> new DnbBlocks(file)).hasMessageContaining("not DNB's whole file");
        }
    }

    @Test
    void scenariosAreNeverTakenFromTheNextBlockNorFromTheRiskNeutralSet() {
        assertThatThrownBy(() -> imported(DNB, 8, 2, Map.of("d.csv", stacked())))
                .hasMessageContaining("it has 7 scenarios, and 8 are needed");
        assertThatThrownBy(() ->
                        imported(DNB, 2, 2, Map.of("d.csv", stacked() + realCurves() + matrix(7, 4, (s, t) -> 0.9))))
                .hasMessageContaining("line 543: deflators start here");
        assertThatThrownBy(() -> imported(DNB, 2, 2, Map.of("d.csv", matrix(9, 4, (s, t) -> 0.1))))
                .hasMessageContaining("economy.import.sheets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"factors", "monthly", "cumulative"})
    void theAcademysYearlyColumnsAreReadOnceTheStepIsStated(String fundValues) {
        Map<String, String> files = Map.of(
                "y.csv",
                matrix(2, 31, (s, t) -> 0.03 + 0.001 * t),
                "us.csv",
                matrix(2, 31, (s, t) -> Math.pow(1.07 + s, fundValues.equals("cumulative") ? t : Math.min(1, t))));
        String section = ACADEMY.replace("inflation", "fundValues: " + fundValues + ", inflation");
        assertThatThrownBy(() -> imported(section, 2, 10, files))
                .hasMessageContaining("set economy.import.step to year");
        Paths paths = imported(section.replace("inflation", "step: year, inflation"), 2, 10, files);
        assertThat(paths.equity("us").year(3)).containsExactly(new double[] {1.225043, 8.869743}, within(1e-12));
        assertThat(paths.curve("treasury").zeroYields(10, 10)[0]).isCloseTo(2 * Math.log(1.02), within(1e-14));
    }

    /** The files hold a lognormal fund that grows by 7% a year with a volatility of 12%. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 | 121 | false |      | false | 10 |
            1  | 31  | false | YEAR | false | 10 |
            1  | 31  | true  | YEAR | true  | 10 |
            1  | 31  | false |      | false | 2  | no whole number of years
            1  | 61  | false |      | false | 5  | a year with a volatility of
            12 | 361 | false | YEAR | false | 10 | look like months
            1  | 31  | false | YEAR | true  | 10 | fundValues to factors
            12 | 25  | true  |      | false | 1  | fundValues to cumulative
            """)
    void aFundThatIsReadAsWhatItIsNotIsDoubted(
            int perYear,
            int columns,
            boolean accumulated,
            AcademyLayout.Step step,
            boolean cumulative,
            int years,
            String doubt) {
        Random random = new Random(5);
        double[] wealth = {1};
        String fund = matrix(60, columns, (s, t) -> {
            double factor = Math.exp(0.07 / perYear + 0.12 / Math.sqrt(perYear) * random.nextGaussian());
            wealth[0] = t == 0 ? 1 : factor * (accumulated ? wealth[0] : 1);
            return wealth[0];
        });
        Function<String, InputFile> file = text -> new InputFile("a.csv", text.getBytes(StandardCharsets.UTF_8));
        Optional<Schedule> none = Optional.of(Schedule.constant(0));
        Problems problems = new Problems();
        new AcademyLayout(
                        new TreeMap<>(Map.of(10.0, file.apply(matrix(60, columns, (s, t) -> 0.03)))),
                        Map.of("us", file.apply(fund)),
                        cumulative)
                .read(new ImportScope(60, years, none, none), Optional.ofNullable(step), problems);
        if (doubt == null) {
            assertThat(problems.warnings()).isEmpty();
        } else {
            assertThat(problems.warnings().toString()).contains(doubt);
        }
    }

    @Test
    @Needs(files = "inputs/forms")
    void theSharedSamplesGiveTheirResults() throws IOException {
        Path forms = Needed.file("inputs/forms");
        Paths dnb = imported(DNB, 2, 2, Map.of("d.csv", Files.readString(forms.resolve("27-dnb-one-csv-a.csv"))));
        assertThat(dnb.curve("nominal").zeroYields(0, 10)[0]).isCloseTo(0.026839, within(5e-7));
        assertThat(dnb.equity("equities").year(1)[0]).isCloseTo(1.1086, within(1e-12));
        assertThat(dnb.prices().year(1)[0]).isCloseTo(1.0121, within(1e-12));
        Paths academy = imported(
                ACADEMY.replace("inflation", "step: year, inflation"),
                2,
                10,
                Map.of(
                        "y.csv", Files.readString(forms.resolve("28-academy-yearly-a-yields.csv")),
                        "us.csv", Files.readString(forms.resolve("28-academy-yearly-a-fund.csv"))));
        assertThat(academy.equity("us").year(1)[0]).isEqualTo(1.3555);
    }
}
