package io.congruence.engine.bonds;

import static io.congruence.engine.bonds.Instruments.bond;
import static io.congruence.engine.bonds.Instruments.yearly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.optimisation.NoSolution;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cash-flow matching and immunisation. */
class MatchingTest {
    private static final OptionalDouble NO_CARRY = OptionalDouble.empty();
    private static final List<Flow> ANNUITY = yearly(100, 100, 100, 100, 100);

    @Test
    void dedicationIsLangmeiersTableEight() {
        double[] coupons = {2.8, 3, 3.2, 3.4, 3.6, 3.8, 4, 4.2, 4.4, 4.6, 4.9, 5, 5, 5, 5};
        Match match = new Matching(
                        yearly(
                                558.029, 536.986, 514.749, 491.415, 467.115, 442.020, 416.345, 390.343, 364.284,
                                338.437, 313.042, 288.285, 264.288, 241.124, 218.815),
                        IntStream.range(0, 15)
                                .mapToObj(k -> bond(coupons[k], k + 1, 100))
                                .toList(),
                        NO_CARRY,
                        false)
                .dedicate();
        assertThat(quantities(match))
                .containsExactly(
                        new double[] {
                            3.8136, 3.7099, 3.5988, 3.4807, 3.3560, 3.2259, 3.0917, 2.9554, 2.8189, 2.6844, 2.5540,
                            2.4316, 2.3132, 2.1972, 2.0839
                        },
                        within(1e-4));
        assertThat(match.cost()).isCloseTo(4431.5, within(0.05));
        assertThat(match.yield()).isCloseTo(0.0439, within(5e-5));
    }

    @Test
    void everyFlowIsCoveredAndMoreFreedomNeverCostsMoreInAnyUnitOfMoney() {
        Random random = new Random(8);
        for (int trial = 0; trial < 60; trial++) {
            int years = 2 + random.nextInt(25);
            double[] owed =
                    random.doubles(years).map(draw -> Math.pow(1000, draw)).toArray();
            List<Bond> bonds = IntStream.range(0, 3 * years)
                    .mapToObj(j -> bond(random.nextInt(9), 1 + j % years, random.nextDouble(70, 120)))
                    .toList();
            Match dedicated = new Matching(yearly(owed), bonds, NO_CARRY, false).dedicate();
            Match plain = new Matching(yearly(owed), bonds, NO_CARRY, false).cheapest();
            Match carried = new Matching(yearly(owed), bonds, OptionalDouble.of(0.01), false).cheapest();
            assertCovers(dedicated, bonds, owed, 0);
            assertCovers(plain, bonds, owed, 0);
            assertCovers(carried, bonds, owed, 1.01);
            assertThat(plain.cost()).isLessThanOrEqualTo(dedicated.cost() * (1 + 1e-9));
            assertThat(carried.cost()).isLessThanOrEqualTo(plain.cost() * (1 + 1e-9));
            double unit = trial % 2 == 0 ? 1e9 : 1e-6;
            assertThat(new Matching(
                                            yearly(Arrays.stream(owed)
                                                    .map(amount -> amount * unit)
                                                    .toArray()),
                                            bonds,
                                            NO_CARRY,
                                            false)
                                    .cheapest()
                                    .cost()
                            / unit
                            / plain.cost())
                    .isCloseTo(1, within(1e-9));
        }
    }

    private static void assertCovers(Match match, List<Bond> bonds, double[] owed, double growth) {
        double[] held = quantities(match);
        assertThat(Arrays.stream(held).min().orElseThrow()).isNotNegative();
        double[] income = new double[owed.length];
        IntStream.range(0, held.length)
                .forEach(j -> bonds.get(j)
                        .flows()
                        .forEach(flow -> income[(int) Math.round(flow.time()) - 1] += held[j] * flow.amount()));
        double left = 0;
        for (int k = 0; k < owed.length; k++) {
            left = left * growth + income[k] - owed[k];
            assertThat(left).isGreaterThan(-1e-9).isCloseTo(match.cover().get(k).surplus(), within(1e-8));
        }
    }

    @Test
    void redingtonsPairsAreLangmeiersFiguresFiveToSeven() {
        Immunisation narrow =
                immunise(ANNUITY, List.of(bond(0, 2, 89), bond(8, 5, 108)), Immunisation.Objective.CHEAPEST);
        assertThat(narrow.weights().get(0)).isCloseTo(0.623, within(5e-4));
        assertThat(narrow.conditions()).extracting(Immunisation.Condition::met).containsExactly(true, true, false);
        assertThat(narrow.immunised()).isFalse();
        assertThat(narrow.shifts().get(0).surplus()).isCloseTo(-0.0293, within(5e-5));
        Immunisation wide =
                immunise(ANNUITY, List.of(bond(0, 1, 94), bond(8, 5, 108)), Immunisation.Objective.CHEAPEST);
        assertThat(wide.weights().get(0)).isCloseTo(0.436, within(5e-4));
        assertThat(wide.immunised()).isTrue();
        assertThat(wide.shifts().get(0).surplus()).isCloseTo(0.5757, within(5e-5));
        assertThat(wide.twists()).anyMatch(twist -> twist.surplus() < 0);
    }

    @Test
    void aLargerListGivesTheCheapestOrTheLeastDispersed() {
        List<Bond> zeros = IntStream.of(1, 4, 6, 9)
                .mapToObj(years -> bond(0, years, (years == 1 || years == 9 ? 99 : 100) * Math.pow(1.06, -years)))
                .toList();
        List<Flow> target = List.of(new Flow(5, 1000));
        assertThat(immunise(target, zeros, Immunisation.Objective.CHEAPEST).dispersion())
                .isCloseTo(16, within(1e-8));
        assertThat(immunise(target, zeros, Immunisation.Objective.LEAST_DISPERSION)
                        .dispersion())
                .isCloseTo(1, within(1e-8));
        assertThatThrownBy(() -> immunise(List.of(new Flow(12, 1)), zeros, Immunisation.Objective.CHEAPEST))
                .isInstanceOf(NoSolution.class)
                .hasMessageContaining("from 1.0000 to 9.0000");
    }

    @Test
    void aChosenPortfolioLosesNothingUnderAParallelShift() {
        List<Bond> bonds = IntStream.of(1, 2, 3, 30)
                .mapToObj(years -> bond(0, years, 100 * Math.pow(1.06, -years) + years / 100.0))
                .toList();
        for (Immunisation.Objective objective : Immunisation.Objective.values()) {
            assertThat(Immunisation.of(ANNUITY, bonds, 0.06, objective, List.of(-0.03, -0.001, 0.001, 0.01, 0.03))
                            .shifts())
                    .allSatisfy(shift -> assertThat(shift.surplus()).isPositive());
        }
    }

    private static Immunisation immunise(List<Flow> owed, List<Bond> bonds, Immunisation.Objective objective) {
        return Immunisation.of(owed, bonds, 0.06, objective, List.of(-0.04));
    }

    private static double[] quantities(Match match) {
        return match.holdings().stream().mapToDouble(Holding::quantity).toArray();
    }
}
