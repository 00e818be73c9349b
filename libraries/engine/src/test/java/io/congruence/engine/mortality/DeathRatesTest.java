package io.congruence.engine.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.liability.Annuities;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeathRatesTest {
    /** l(x) = 100 - 10x. */
    private static final LifeTable LINEAR = new LifeTable(
            0, IntStream.range(0, 10).mapToDouble(x -> 1.0 / (10 - x)).toArray());

    @Test
    void anAnnuityDueAtSevenOnTheLinearTableIsWorthTwo() {
        Member member = new Member("1", Status.RETIRED, Sex.MALE, 7, 0, 0, 1, 1, Member.Details.NONE);
        assertThat(Annuities.of(List.of(member), new Mortality(LINEAR, LINEAR), 0, 2000, 0, 0)
                        .total())
                .isCloseTo(2, within(1e-12));
    }

    @Test
    void theLawGivesTheIntegralOfItsForce() {
        double integral = IntStream.range(0, 10_000)
                        .mapToDouble(i -> 0.00022 + 2.7e-6 * Math.pow(1.124, 65 + (i + 0.5) / 10_000))
                        .sum()
                / 10_000;
        assertThat(new GompertzMakeham(0.00022, 2.7e-6, 1.124).q(65, 2000))
                .isCloseTo(1 - Math.exp(-integral), within(1e-12));
    }

    @Test
    void improvementIsGenerationalOrStaticAndLeavesTheLastAgeClosed() {
        ImprovementScale scale = new ImprovementScale(5, 2001, new double[][] {{0.1, -0.2}});
        DeathRates generational = new ImprovedRates(LINEAR, 2000, scale, OptionalInt.empty());
        assertThat(generational.q(8, 2000)).isEqualTo(0.5);
        assertThat(generational.q(8, 2003)).isCloseTo(0.5 * 0.9 * 1.2 * 1.2, within(1e-15));
        assertThat(generational.q(9, 2001)).isEqualTo(1);
        assertThat(new ImprovedRates(LINEAR, 2000, scale, OptionalInt.of(2001)).q(8, 2050))
                .isCloseTo(0.45, within(1e-15));
        assertThat(new ImprovedRates(LINEAR, 2001, scale, OptionalInt.empty()).q(8, 2000))
                .isCloseTo(0.5 / 0.9, within(1e-15));
    }
}
