package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.StrategyLiabilities;
import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.FlowRisk;
import io.congruence.formats.BadInput;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bonds and flows, read from files and studies. */
class BondCalculationsTest {
    @Test
    @Needs(files = "papers/langmeier-2000-pension-alm.txt")
    void yieldsAreThoseOfLangmeiersTableNineButOne() throws IOException {
        List<String> rows = Files.readAllLines(Needed.file("papers/langmeier-2000-pension-alm.txt")).stream()
                .filter(line -> line.matches("<u>.*EIDG.*"))
                .toList();
        String file = "Name\tMaturity\tQuoted\tClose\tBid\tAsk\tLast\tTime\tCoupon\n"
                + rows.stream()
                        .map(line -> line + "\t" + line.substring(3, line.indexOf(' ')))
                        .collect(Collectors.joining("\n"));
        List<Bond.Analysis> bonds = BondCalculations.bonds(
                        Calculation.of("bonds: list.tsv, date: 2000-04-07", "list.tsv", file))
                .bonds();
        assertThat(bonds).hasSize(27);
        assertThat(bonds.get(0).yield()).isCloseTo(0.0327, within(0.00005));
        // In basis points, to which the table is printed.
        IntStream.range(1, 27)
                .forEach(i -> assertThat(Math.round(1e4 * bonds.get(i).yield()))
                        .as(rows.get(i))
                        .isCloseTo(Long.parseLong(rows.get(i).split("\t", -1)[2].replace(".", "")), within(1L)));
    }

    @Test
    void aPresentValueOfZeroHasNoDuration() {
        FlowRisk risk = BondCalculations.flows(
                Calculation.of("flows: f.csv, rate: 10%", "f.csv", "time,amount\n0,-100\n2,121"));
        assertThat(risk.presentValue()).isZero();
        assertThat(risk.macaulayDuration()).isNull();
        assertThat(risk.dollarDuration()).isCloseTo(200 / 1.1, within(1e-9));
    }

    @Test
    void aStudysFlowsAreWorthItsFundingLiabilityAtItsRate() {
        CheckedStudy study = Examples.read("quebec-final-salary", "assumptions.funding.interest=5%");
        FlowRisk risk = BondCalculations.flows(
                Calculation.of("flows: quebec-final-salary.yaml, rate: 5%, set: [assumptions.funding.interest=5%]"));
        double liability = new StrategyLiabilities(
                        study.study(),
                        study.liabilities().value(study.scenarios().paths().generate(0, 1)))
                .get(LiabilityFigure.FUNDING_LIABILITY)[0];
        assertThat(risk.presentValue() / liability).isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,4,2030-01-15,99 | | give the day from which they count",
                        "A,4,2020-01-15,99 | , date: 2025-01-01 | the bond has matured", "A,4,5,n/a | | price",
                "A,4,5,99\\nA,3,6,98 | | a name of its own", "A,4,5,99 | , zeroCurv: fit | zeroCurve",
                        "A,4,5,99 | , dayCount: act/act | maturities in years"
            })
    void refusesWithTheCause(String rows, String options, String cause) {
        assertThatThrownBy(() -> BondCalculations.bonds(Calculation.of(
                        "bonds: b.csv" + Objects.toString(options, ""),
                        "b.csv",
                        "name,coupon,maturity,price\n" + rows.replace("\\n", "\n"))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }
}
