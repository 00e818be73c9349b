package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.Flow;
import io.congruence.engine.bonds.FlowRisk;
import io.congruence.engine.bonds.YieldCurve;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Price lists, curves and cash flows as their publishers give them, against those publishers' own figures. */
class PublishedFilesTest {
    private static final String PUBLISHED = "data/published";
    private static final String GILTS = "bonds: gilts.csv, date: 2023-12-04, frequency: 2, dayCount: act/act";

    /** Every cell of the list is quoted, and none holds a comma. */
    private static List<String[]> gilts(String type) throws IOException {
        return Files.readAllLines(Needed.file(PUBLISHED + "/gilts.csv")).stream()
                .map(line -> line.replace("\"", "").split(",", -1))
                .filter(cells -> cells[3].equals(type))
                .toList();
    }

    /** The list rounds both figures to six decimals. Without a stated period, its negative accrued interest tells. */
    @ParameterizedTest
    @ValueSource(strings = {", exCouponDays: 7", ""})
    @Needs(files = PUBLISHED + "/gilts.csv")
    void conventionalGiltsHaveTheirPublishedYieldsAndAccruedInterest(String exCoupon) throws IOException {
        Map<String, Bond.Analysis> ours =
                BondCalculations.bonds(Calculation.inShared(PUBLISHED, GILTS + exCoupon)).bonds().stream()
                        .collect(Collectors.toMap(Bond.Analysis::name, bond -> bond));
        List<String[]> listed = gilts("Conventional");
        List<String> different = listed.stream()
                .filter(cells -> Math.abs(100 * ours.get(cells[0]).yield() - Double.parseDouble(cells[8])) > 1e-6
                        || Math.abs(ours.get(cells[0]).accruedInterest() - Double.parseDouble(cells[10])) > 1e-6)
                .map(cells -> cells[0])
                .toList();
        assertThat(listed).hasSize(62);
        // Three are in their last year, when the list quotes simple interest, and two have an odd first coupon.
        assertThat(different).hasSize(5);
        assertThat(ours.values()).filteredOn(bond -> bond.accruedInterest() < 0).hasSize(12);
    }

    @Test
    @Needs(files = PUBLISHED + "/gilts.csv")
    void everyGiltIsPricedOrSetAsideAndStripsHaveTheirPublishedYields() throws IOException {
        BondCalculations.Priced all = BondCalculations.bonds(Calculation.inShared(PUBLISHED, GILTS));
        assertThat(all.bonds().size() + all.setAside().size()).isEqualTo(237);
        assertThat(all.setAside())
                .filteredOn(row -> row.reason().startsWith("index-linked"))
                .hasSize(33);
        List<Bond.Analysis> strips = BondCalculations.bonds(
                        Calculation.inShared(PUBLISHED, GILTS + ", types: [strips]"))
                .bonds();
        List<String[]> listed = gilts("Strips");
        assertThat(strips).hasSameSizeAs(listed);
        IntStream.range(0, strips.size())
                .filter(i -> strips.get(i).maturity() > 1.1)
                .forEach(i -> assertThat(100 * strips.get(i).yield())
                        .as(strips.get(i).name())
                        .isCloseTo(Double.parseDouble(listed.get(i)[8]), within(2e-6)));
    }

    /** The workbook's sheet Comparison discounts the same payments from each year's start. */
    @ParameterizedTest
    @CsvSource({
        "2015UCRP, Total for UCRP, 73241938638",
        "2015UCRP, Total for UCRP Active Members, 44131562041",
        "Data, B.retired.segal, 24936118402"
    })
    @Needs(files = PUBLISHED + "/segal.xlsx")
    void segalsPaymentsHaveThePresentValuesInItsWorkbook(String sheet, String column, double value) {
        FlowRisk risk = BondCalculations.flows(Calculation.inShared(
                PUBLISHED,
                "flows: segal.xlsx, date: 2015-07-01, rate: 7.25%, timing: start, sheet: " + sheet
                        + ", columns: {amount: " + column + "}"));
        assertThat(risk.presentValue()).isCloseTo(value, within(1.0));
    }

    /** The Treasury's yields of 28 December 2000 were 5.79% at six months and 5.13% at ten years. */
    @Test
    @Needs(files = PUBLISHED + "/ust-daily.csv")
    void aDayOfTheTreasurysParYieldsPricesItsBondsAtPar() {
        YieldCurve curve = Calculation.inShared(
                        PUBLISHED, "curve: ust-daily.csv, date: 2000-12-28, curveType: par, compounding: half-yearly")
                .curve();
        assertThat(curve.rate(0.5)).isCloseTo(Math.pow(1 + 0.0579 / 2, 2) - 1, within(1e-12));
        List<Flow> note = IntStream.rangeClosed(1, 20)
                .mapToObj(n -> new Flow(n / 2.0, 5.13 / 2 + (n == 20 ? 100 : 0)))
                .toList();
        assertThat(Flow.value(note, curve::rate)).isCloseTo(100, within(1e-9));
    }

    @Test
    @Needs(files = "data/eiopa/2023-08_Curves_no_VA.csv")
    void oneOfEiopasCurvesIsChosenByItsHeader() {
        YieldCurve curve = Calculation.inShared(
                        "data/eiopa", "curve: 2023-08_Curves_no_VA.csv, columns: {tenor: Country, rate: Hungary}")
                .curve();
        assertThat(curve.rate(10)).isCloseTo(0.06757, within(1e-15));
    }
}
