package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.FlowRisk;
import io.congruence.engine.bonds.Holding;
import io.congruence.engine.bonds.Immunisation;
import io.congruence.engine.bonds.Match;
import io.congruence.engine.bonds.YieldCurve;
import io.congruence.engine.optimisation.NoSolution;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cash-flow matching and immunisation, read from files. */
class MatchCalculationsTest {
    @Test
    void limitsMoveThePurchaseToTheNextCheapestBondOrNameTheYear() {
        String flows = "time,amount\n1,100\n2,500\n3,100";
        String bonds = "name,coupon,maturity,price,limit\nA,0,1,98,\nB,0,2,90,2\nC,0,3,85,";
        assertThat(quantities(
                        BondCalculations.match(Calculation.of("flows: f, bonds: b, carry: 0", "f", flows, "b", bonds))))
                .containsExactly(new double[] {4, 2, 1}, within(1e-9));
        for (String method : List.of("lp", "dedication")) {
            assertThatThrownBy(() -> BondCalculations.match(
                            Calculation.of("flows: f, bonds: b, method: " + method, "f", flows, "b", bonds)))
                    .isInstanceOf(NoSolution.class)
                    .hasMessageContaining("year 2:");
        }
    }

    @Test
    void bouchersBondReachesItsTargetWhicheverWayRatesMove() {
        FlowRisk risk = FlowRisk.of(
                new Bond.Terms("A", 6, 1, 100, Double.POSITIVE_INFINITY)
                        .dueIn(4)
                        .flows(),
                YieldCurve.flat(0.055),
                List.of());
        assertThat(risk.presentValue()).isCloseTo(101.7526, within(5e-5));
        assertThat(risk.macaulayDuration()).isCloseTo(3.6761, within(5e-5));
        assertThat(risk.dispersion()).isCloseTo(0.660284, within(5e-7));
        Immunisation result = BondCalculations.immunise(Calculation.of(
                "bonds: b, rate: 5.5%, amount: 100000000, shifts: [-0.5%, 0.5%], horizon: " + risk.macaulayDuration(),
                "b",
                "name,coupon,maturity,price\nA,6,4,101.7526"));
        assertThat(result.immunised()).isTrue();
        assertThat(result.shifts())
                .hasSize(2)
                .allSatisfy(shift -> assertThat(shift.assetsAtHorizon()).isBetween(1e8, 1.0001e8));
    }

    private static double[] quantities(Match match) {
        return match.holdings().stream().mapToDouble(Holding::quantity).toArray();
    }
}
