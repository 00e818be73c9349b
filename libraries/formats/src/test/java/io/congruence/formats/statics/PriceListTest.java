package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.bonds.Bond;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.tabular.ReadingLog;
import io.congruence.formats.tabular.TableReading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Price lists as markets publish them. All of them are synthetic. */
class PriceListTest {
    private static final String HEADER = "name,coupon,maturity,price\n";

    private static Request list(String options, String text) {
        return Calculation.of("bonds: b.csv, " + options, "b.csv", text.replace("\\n", "\n"));
    }

    @Test
    void billsAndStripsArePricedAndLinkersAndFloatersAreSetAsideByName() {
        Request request = list("date: 2030-03-15", """
                Security Name,ISIN,Type,Coupon,Redemption Date,Clean Price
                Bill,ZZ01,Bills,N/A,15/03/2031,96
                Bill,ZZ02,Strips,,15/03/2040,50
                State 3 2036,ZZ03,Conventional,3,15/03/2036,100
                Real 1 2036,ZZ04,Index-linked,1,15/03/2036,100
                Bank FRN,ZZ05,,5,15/03/2036,100
                Old,ZZ06,Conventional,2,15/03/2030,100
                Unquoted,ZZ07,Conventional,2,15/03/2033,N/A
                """);
        BondCalculations.Priced priced = BondCalculations.bonds(request);
        assertThat(priced.bonds())
                .extracting(Bond.Analysis::name)
                .containsExactly("Bill ZZ01", "Bill ZZ02", "State 3 2036");
        assertThat(priced.bonds().stream().mapToDouble(Bond.Analysis::yield).toArray())
                .containsExactly(new double[] {100 / 96.0 - 1, Math.pow(2, 0.1) - 1, 0.03}, within(1e-12));
        assertThat(priced.setAside()).extracting(SetAside::line).containsExactly(5, 6, 7, 8);
        assertThat(Calculation.warnings(request)).contains("Real 1 2036", "Bank FRN", "Old", "Unquoted");
    }

    @Test
    void linkersChosenByTheirTypeHaveRealYields() {
        Request request =
                list("types: [linker]", "name,type,coupon,maturity,price\nA,nominal,4,5,100\nB,Linker,1,5,100");
        assertThat(BondCalculations.bonds(request).bonds())
                .singleElement()
                .satisfies(bond -> assertThat(bond.yield()).isCloseTo(0.01, within(1e-12)));
        assertThat(Calculation.warnings(request)).contains("real terms");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            columns: {isin: Code, coupon: Zs, maturity: Ende, price: Brief} | Code,Zs,Ende,Geld,Brief\\nA,5,3,90,100
            columns: {price: E}                    | name,coupon,maturity,price,ask\\nA,5,3,90,100
            columns: {dirty_price: Paid}           | name,coupon,maturity,price,Paid\\nA,5,3,90,100
            columns: {price: E}                    | name,coupon,maturity,E,F\\nA,5,3,100,90
            frequency: 1                           | Description,name,coupon,Rate,maturity,price\\nx,A,5,9,3,100
            frequency: 1                           | name,coupon,maturity,price\\n,%,years,per 100\\nA,5,3,100
            frequency: 1                           | name,coupon,maturity,price\\n,bp,months,per 1000\\nA,500,36,1000
            frequency: 1                           | name,coupon,maturity,price\\nA,5%,3Y,100%
            couponUnit: decimal, pricePer: 50      | name,coupon,maturity,price\\nA,0.05,3,50
            """)
    void oneBondAtParIsReadInEachForm(String options, String text) {
        Bond.Analysis bond = BondCalculations.bonds(list(options, text)).bonds().get(0);
        assertThat(bond.name()).isEqualTo("A");
        assertThat(bond.maturity()).isEqualTo(3);
        assertThat(bond.yield()).isCloseTo(0.05, within(1e-12));
    }

    @Test
    void aCouponInACellFormattedAsPercentIsWhatTheCellShows() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Bonds");
            List<String> header = List.of("name", "coupon", "maturity", "price");
            IntStream.range(0, 4).forEach(column -> sheet.value(0, column, header.get(column)));
            sheet.value(1, 0, "A");
            sheet.value(1, 1, 0.0175);
            sheet.style(1, 1).format("0.00%").set();
            sheet.value(1, 2, 7);
            sheet.value(1, 3, 100);
        }
        Request request = Calculation.of("bonds: b.xlsx", name -> new InputFile(name, bytes.toByteArray()));
        assertThat(BondCalculations.bonds(request).bonds().get(0).yield()).isCloseTo(0.0175, within(1e-12));
        assertThat(Calculation.warnings(request)).isEmpty();
    }

    /** The coupon of Monday 10 June 2030 is 3.65 for 365 days, so a day's interest is 0.01. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2030-06-03 | exCouponDays: 5                          | name,coupon,maturity,price\\nA,3.65,2035-06-10,99               | 3.58
            2030-06-04 | exCouponDays: 5                          | name,coupon,maturity,price\\nA,3.65,2035-06-10,99               | -0.06
            2030-06-03 | exCouponDays: 5, holidays: [2030-06-06]  | name,coupon,maturity,price\\nA,3.65,2035-06-10,99               | -0.07
            2030-06-04 | exCouponDays: 5 calendar                 | name,coupon,maturity,price\\nA,3.65,2035-06-10,99               | 3.59
            2030-06-04 | frequency: 1                             | name,coupon,maturity,price,Ex-div days\\nA,3.65,2035-06-10,99,5 | -0.06
            2030-06-04 | frequency: 1                             | name,coupon,maturity,price,Accrued\\nA,3.65,2035-06-10,99,-0.06 | -0.06
            2030-06-20 | frequency: 1                             | name,coupon,maturity,price,Accrued\\nA,3.65,2035-06-10,99,-0.06 | 0.10
            """)
    void aBuyerAfterTheRecordDateLosesTheCoupon(String date, String options, String text, double accrued) {
        Request request = list("dayCount: act/act, date: " + date + ", " + options, text);
        assertThat(BondCalculations.bonds(request).bonds().get(0).accruedInterest())
                .isCloseTo(accrued, within(1e-12));
    }

    @Test
    void accruedInterestThatIsNotOursIsNamed() {
        Request request = list(
                "date: 2030-06-20",
                "name,coupon,maturity,price,accrued\nA,3.6,2035-06-10,99,0.1\nB,3.6,2035-06-10,99,0.3");
        BondCalculations.bonds(request);
        assertThat(Calculation.warnings(request)).contains("not ours for \"B\";", "dayCount");
    }

    @Test
    void couponsAtTheEndOfFebruaryAreLevel() {
        Request request =
                list("date: 2027-02-28, frequency: 2, horizon: 3, rates: [0%]", HEADER + "A,5,2030-02-28,100");
        assertThat(BondCalculations.horizon(request)
                        .bonds()
                        .get(0)
                        .rates()
                        .get(0)
                        .coupons())
                .isCloseTo(15, within(1e-12));
    }

    @Test
    void aDistressedBondStopsNeitherTheListNorItsCurve() {
        Request request = list(
                "date: 2030-01-01, zeroCurve: bootstrap",
                HEADER + "Good,3,2033-01-01,100\nGone,8,2030-01-10,30\nWeak,0,2031-01-01,20");
        BondCalculations.Priced priced = BondCalculations.bonds(request);
        assertThat(priced.setAside()).extracting(SetAside::name).containsExactly("Gone");
        assertThat(priced.curve())
                .singleElement()
                .satisfies(point -> assertThat(point.rate()).isCloseTo(0.03, within(1e-12)));
        assertThat(Calculation.warnings(request)).contains("no sensible yield", "line 4", "\"Weak\" yields 400.0%");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1000 | per 1,000", "1 | per 1 of"})
    void pricesThatAreNotPer100AreReadSoWithAWarning(String par, String warning) {
        Request request = list("frequency: 1", HEADER + "A,2,4," + par + "\nB,6,9," + par);
        assertThat(BondCalculations.bonds(request).bonds().get(1).yield()).isCloseTo(0.06, within(1e-12));
        assertThat(Calculation.warnings(request)).contains(warning, "pricePer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency: 1             | name,coupon,maturity,Bid,Ask\\nA,4,5,99,100  | set columns price=HEADER
            frequency: 1             | name,coupon,Ende,price\\nA,4,5,99            | set columns maturity=HEADER
            columns: {prize: price}  | name,coupon,maturity,price\\nA,4,5,99        | did you mean price
            frequency: 1             | name,coupon,maturity,price\\nA,,5,99         | for a bill or a strip write 0
            frequency: 1             | name,coupon,maturity,price\\nA,400,5,99      | a coupon of 400%
            types: [bill]            | name,type,coupon,maturity,price\\nA,bills,0,1,99 | did you mean bills
            exCouponDays: 7          | name,coupon,maturity,price\\nA,4,5,99        | maturities in years
            date: 2030-01-01, exCouponDays: -7 | name,coupon,maturity,price\\nA,4,2035-01-01,99 | business days
            """)
    void refusesWithTheCauseAndTheSetting(String options, String text, String cause) {
        assertThatThrownBy(() -> BondCalculations.bonds(list(options, text)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theReadingCountsOnlyTheRowsThatArePriced() {
        try (ReadingLog log = ReadingLog.open()) {
            BondCalculations.bonds(list("frequency: 1", HEADER + "A,4,5,99\nB TIPS,1,5,99\nC,4,5,N/A\nD,4,6,99"));
            TableReading reading = log.readings().get(0);
            assertThat(reading.lines()).isEqualTo("2, 5");
            assertThat(reading.leftOut().toString()).contains("B TIPS", "\"C\"");
            assertThat(reading.columns()).extracting(TableReading.Taken::readAs).contains("clean prices per 100");
        }
    }
}
