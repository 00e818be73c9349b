package io.congruence.formats.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.calibration.History;
import io.congruence.formats.Problems;
import io.congruence.formats.market.HistoryUse.Subject;
import io.congruence.formats.market.HistoryUse.Values;
import io.congruence.formats.tabular.ReadingLog;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same synthetic figures in the shapes and with the dates that publishers use. */
class HistoryShapesTest {
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2010.09    | 2010.1     | 2010.11    | 2010-11 | 1
            2010,09    | 2010,10    | 2010,11    | 2010-11 | 1
            2010 SEP   | 2010 OCT   | 2010 NOV   | 2010-11 | 1
            2010-Sept. | 2010-Oct.  | 2010-Nov.  | 2010-11 | 1
            2010 août  | 2010 sept  | 2010 Okt   | 2010-10 | 1
            2010M9     | 2010M10    | 2010M11    | 2010-11 | 1
            2010:09    | 2010:10    | 2010:11    | 2010-11 | 1
            201009     | 201010     | 201011     | 2010-11 | 1
            9/2010     | 10/2010    | 11/2010    | 2010-11 | 1
            2010.8333  | 2010.9167  | 2011       | 2011-01 | 1
            2010.79    | 2010.88    | 2010.96    | 2010-12 | 1
            2010.3     | 2010.4     | 2011.1     | 2011-03 | 3
            2010 Q3    | 2010 Q4    | 2011 Q1    | 2011-03 | 3
            Q3 2010    | Q4 2010    | Q1 2011    | 2011-03 | 3
            2010.0     | 2011.0     | 2012.0     | 2012-12 | 12
            """)
    void datesAreReadInEachSpelling(String first, String second, String third, YearMonth last, int step) {
        assertThat(OpenHistory.of("date;r¶" + first + ";2¶" + second + ";3¶" + third + ";4")
                        .rates())
                .isEqualTo(new History(last, step, List.of(0.02, 0.03, 0.04)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2010.13", "2010 JAM", "2010 Q5", "2010-00", "Mar-10"})
    void aLabelThatIsNoDateIsRefusedWithItsLine(String label) {
        assertThatThrownBy(() -> OpenHistory.of("date,r¶2010.01,2¶2010.02,2¶" + label + ",3"))
                .hasMessageContaining("line 4, date: \"" + label + "\" is not a month");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,r¶1999-11,:¶1999-12,..¶2000-01,2¶2000-02,3¶2000-03,ND",
                "Made on Monday¶¶,q,r¶200001,9,2¶200002,9,3¶¶Yearly figures¶,q,r¶2000,7,7¶¶Copyright 2001",
                "SERIES¶id,label¶V1,r¶¶OBSERVATIONS¶date,V1¶2000-01-01,2¶2000-02-01,3¶¶REVISIONS¶date,V1¶2000-02-01,R",
                "Stichtag;r¶31.01.2000;2¶29.02.2000;3",
                "Title,Bills¶Code,r¶Unit,%¶Released,17-03-2000¶Notes,¶1999,7¶1999 Q4,7¶2000 JAN,2¶2000 FEB,3",
                "Date;D0;Value¶2000-01;q;9¶2000-01;r;2¶2000-02;q;9¶2000-02;r;3",
                "REF_DATE,GEO,Kind,UOM,UOM_ID,VALUE¶2000-01,CA,q,Percent,239,9¶2000-01,CA,r,Percent,239,2¶2000-02,CA,q,Percent,239,9¶2000-02,CA,r,Percent,239,3",
                "Date,q,,Date,r¶1990-01,9,,2000-01,2¶1990-02,9,,2000-02,3¶1990-03,9,,,",
                "Date,q,Date.1,r¶1990-01,9,2000-01,2¶1990-02,9,2000-02,3",
                "Year,Month,r¶2000,Jan,2¶,Feb,3",
                "Year,Period,r¶1999,M13,7¶2000,M01,2¶2000,M02,3",
                "year,month,day,r¶2000,1,5,7¶2000,1,31,2¶2000,2,5,7¶2000,2,29,3",
                "series_id,year,period,value¶q,2000,M01,9¶q,2000,M02,9¶r,2000,M01,2¶r,2000,M02,3",
                "id,year,period,value,footnotes¶r,1999,M13,7,¶q,1999,M13,7,¶r,2000,M02,3,P¶q,2000,M01,9,¶r,2000,M01,2,¶q,2000,M02,9,P",
                "year,month,day,code,value¶2000,1,5,r,7¶2000,1,31,r,2¶2000,2,29,r,3¶2000,1,5,q,9¶2000,1,31,q,9¶2000,2,29,q,9",
                "Year,Date,code,value¶2000,2000-01-31,r,2¶2000,2000-01-31,q,9¶2000,2000-02-29,q,9¶2000,2000-02-29,r,3",
                "Year,Date,r¶2000,2000-01-31,2¶2000,2000-02-29,3",
                "Country,Code,1999-09,1999-10,1999-11,1999-12,2000-01,2000-02¶Q,q,9,9,9,9,9,9¶Erewhon,r,..,..,..,..,2,3¶¶Source: none",
                "date,q,r¶2000-01,9,2¶2000-02,9,3¶,estimated,as of Friday"
            })
    void theSeriesIsFoundInEachShape(String text) {
        assertThat(OpenHistory.of(text).use().positiveRates("r"))
                .isEqualTo(new History(YearMonth.of(2000, 2), 1, List.of(0.02, 0.03)));
    }

    @Test
    void aColumnForEachMonthIsOneSeriesAndEachColumnStillIsOneToo() {
        OpenHistory grid = OpenHistory.of("Year," + String.join(",", MONTHS)
                + ",Annual¶2000,1,2,3,4,5,6,7,8,9,10,11,12,77¶2001,13,14,15,16,17,18,19,20,21,22,23,,");
        assertThat(grid.rates().last()).isEqualTo(YearMonth.of(2001, 11));
        assertThat(grid.rates().values())
                .isEqualTo(IntStream.rangeClosed(1, 23).mapToObj(n -> n / 100.0).toList());
        assertThat(grid.use().positiveRates("Feb").values()).containsExactly(0.02, 0.14);
    }

    @Test
    void aColumnOfWordsIsNoSeriesAndMayNameTheOnlyOne() {
        OpenHistory one = OpenHistory.of("date,code,value,remarks¶2000-01,r,2,¶2000-02,r,3,revised in 2001");
        assertThat(one.rates().values()).containsExactly(0.02, 0.03);
        assertThat(one.use().positiveRates("r")).isEqualTo(one.rates());
    }

    @Test
    void aSeriesWhoseNameIsSpeltTwoWaysIsNotShortenedInSilence() {
        OpenHistory slip = OpenHistory.of(
                "date,code,value¶2000-01,r.,1¶2000-01,q,9¶2000-02,r,2¶2000-02,q,9¶2000-03,r,3¶2000-03,q,9");
        slip.use().positiveRates("r");
        assertThat(slip.warnings()).contains("the rows of \"r.\" are taken for another series");
    }

    @Test
    void aDamagedHistoryEndsInValuesOrARefusal() {
        Random random = new Random(9);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            List<String> dates = IntStream.range(0, 14)
                    .mapToObj(t -> YearMonth.of(2000, 1).plusMonths(t).toString())
                    .toList();
            int[][] hundredths = {
                random.ints(14, 200, 900).toArray(), random.ints(14, 200, 900).toArray()
            };
            StringBuilder text = new StringBuilder(written(dates, hundredths, random));
            for (int slip = random.nextInt(3); slip >= 0; slip--) {
                text.setCharAt(random.nextInt(text.length()), "0,;¶-.e% \"".charAt(random.nextInt(10)));
            }
            Subject subject =
                    List.of(Subject.PRICES, Subject.EQUITIES, Subject.ANY).get(trial % 3);
            refused += new Problems()
                            .attempt(() -> OpenHistory.of(text.toString()).changes("bills", subject))
                            .isEmpty()
                    ? 1
                    : 0;
        }
        assertThat(refused).isBetween(1, 599);
    }

    @Test
    void aHeaderThatRepeatsIsSettledByItsLetter() {
        HistoryUse twice = OpenHistory.of("date,r,r¶2000-01,2,4¶2000-02,3,5").use();
        assertThatThrownBy(() -> twice.positiveRates("r")).hasMessageContaining("give the letter of one: B, C");
        assertThat(twice.positiveRates("C").values()).containsExactly(0.04, 0.05);
    }

    private static final String DAILY =
            "date,r¶2020-02-28,6¶2020-02-14,5¶2020-02-03,1¶2020-01-31,.¶2020-01-30,4¶2020-01-02,2";

    @ParameterizedTest
    @CsvSource({"LAST, 0.04, 0.06", "FIRST, 0.02, 0.01", "MEAN, 0.03, 0.04"})
    void daysAreReducedToMonthsByTheRule(MonthlyRule rule, double january, double february) {
        assertThat(OpenHistory.of(DAILY).by(rule).rates().toArray())
                .containsExactly(new double[] {january, february}, within(1e-16));
    }

    @Test
    void theRuleIsStatedAndAMonthThatEndsEarlyIsNamed() {
        OpenHistory daily = OpenHistory.of(DAILY + "¶2020-03-02,7¶2020-03-03,8");
        assertThat(daily.rates().values()).containsExactly(0.04, 0.06, 0.08);
        assertThat(daily.warnings())
                .contains(
                        "each month takes its last value; --monthly",
                        "line 9, r: 2020-03 has values only from 2020-03-02 to 2020-03-03");
    }

    @Test
    void dailyReturnsAreCompoundedAndNeverPicked() {
        assertThat(OpenHistory.of(DAILY)
                        .use()
                        .changes("r", Values.RETURNS, Optional.empty())
                        .toArray())
                .containsExactly(new double[] {Math.log(1.02 * 1.04), Math.log(1.01 * 1.05 * 1.06)}, within(1e-15));
        assertThatThrownBy(() ->
                        OpenHistory.of(DAILY).by(MonthlyRule.MEAN).use().changes("r", Values.RETURNS, Optional.empty()))
                .hasMessageContaining("--monthly has no effect");
    }

    @Test
    void theReadingDoesNotLendAColumnTheWordsAboveItsNeighbour() {
        try (ReadingLog log = ReadingLog.open()) {
            OpenHistory.of(",Consumer,¶,Price,Bill¶Date,r,Rate¶2000-01,2,9¶2000-02,3,9")
                    .use()
                    .positiveRates("r");
            assertThat(log.readings())
                    .singleElement()
                    .satisfies(reading -> assertThat(reading.leftOut()).contains("column C \"Bill Rate\""));
        }
    }

    @Test
    void theReadingNamesTheRowsThatWereUsedAndTheRules() {
        try (ReadingLog log = ReadingLog.open()) {
            OpenHistory.of(DAILY).rates();
            assertThat(log.readings()).singleElement().satisfies(reading -> {
                assertThat(reading.lines()).isEqualTo("2, 6");
                assertThat(reading.notes().toString())
                        .contains("read as percent", "its last value", "2020-01 to 2020-02");
                assertThat(reading.leftOut().toString()).contains("lines 3-5, 7");
            });
        }
    }

    @Test
    void aHistoryInARandomShapeIsReadBackAsItWasWritten() {
        Random random = new Random(17);
        List<Function<YearMonth, String>> spellings = List.of(
                YearMonth::toString,
                month -> month.atEndOfMonth().toString(),
                month -> month.toString().replace("-", ""),
                month -> month.toString().replace('-', '.').replaceFirst("0$", ""),
                month -> month.getYear() + " "
                        + MONTHS.get(month.getMonthValue() - 1).toUpperCase(Locale.ROOT),
                month -> MONTHS.get(month.getMonthValue() - 1) + " " + month.getYear(),
                month -> month.getYear() + "M" + month.getMonthValue());
        for (int trial = 0; trial < 300; trial++) {
            YearMonth last = YearMonth.of(1900 + random.nextInt(120), 1 + random.nextInt(12));
            int count = 8 + random.nextInt(20);
            int[][] hundredths = {
                random.ints(count, 200, 900).toArray(),
                random.ints(count, 200, 900).toArray()
            };
            Function<YearMonth, String> spelling = spellings.get(random.nextInt(spellings.size()));
            List<String> dates = IntStream.range(0, count)
                    .mapToObj(t -> spelling.apply(last.minusMonths(count - 1L - t)))
                    .toList();
            String text = written(dates, hundredths, random);
            assertThat(OpenHistory.of(text).use().positiveRates("bills"))
                    .as(text)
                    .isEqualTo(new History(
                            last,
                            1,
                            Arrays.stream(hundredths[1])
                                    .mapToObj(n -> n / 10_000.0)
                                    .toList()));
        }
    }

    private static String written(List<String> dates, int[][] hundredths, Random random) {
        List<String> names = List.of("bonds", "bills");
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
        BiFunction<Integer, Integer, String> cell =
                (series, t) -> ("" + hundredths[series][t] / 100.0).replace('.', mark);
        String corner = List.of("Date", "", "Zeit").get(random.nextInt(3));
        List<String> rows = new ArrayList<>();
        int shape = random.nextInt(3);
        for (int t = 0; t < dates.size() && shape < 2; t++) {
            rows.addAll(
                    shape == 0
                            ? List.of(dates.get(t) + "|" + cell.apply(0, t) + "|" + cell.apply(1, t))
                            : List.of(
                                    dates.get(t) + "|bonds|" + cell.apply(0, t),
                                    dates.get(t) + "|bills|" + cell.apply(1, t)));
        }
        for (int series = 0; series < 2 && shape == 2; series++) {
            int own = series;
            rows.add(IntStream.range(0, dates.size())
                    .mapToObj(t -> cell.apply(own, t))
                    .collect(Collectors.joining("|", names.get(own) + "|", "")));
        }
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        rows.add(
                0,
                corner + "|"
                        + List.of("bonds|bills", "Series|Value", String.join("|", dates))
                                .get(shape));
        return ((random.nextBoolean() ? "Synthetic yields¶Publisher|none¶¶" : "")
                        + String.join("¶", rows)
                        + (random.nextBoolean() ? "¶¶Source: made up" : ""))
                .replace("|", separator);
    }
}
