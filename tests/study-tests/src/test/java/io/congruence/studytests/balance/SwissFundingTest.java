package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.study.Study;
import io.congruence.formats.fixtures.SmallPlan;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SwissFundingTest {
    /** Five mid-year payments at 7%. */
    private static final double A5 = (1 - Math.pow(1.07, -5)) / 0.07 * Math.sqrt(1.07);

    private static Outcomes project(double assets) {
        return StillFund.project(
                1000,
                Stream.of(
                        "assets.value=" + assets,
                        "strategies={mixes: {bonds: 50%, equities: 50%}, contributionRates: 20%}",
                        "funding={policy: swiss, reserveTarget: {cash: 0, bonds: 4%, equities: 20%}, recovery: {years: 5, maximum: 8%, employerShare: 75%}}"));
    }

    @Test
    void theReserveFillsWithSurplusUpToTheMixsTarget() {
        Outcomes outcomes = project(1080);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(year -> outcomes.at(Measure.RESERVES, year)[0])
                        .toArray())
                .containsExactly(new double[] {80, 105.4, 120}, within(1e-9));
        assertThat(outcomes.at(Measure.TOTAL_LIABILITIES, 2)[0]).isCloseTo(1120, within(1e-9));
        assertThat(outcomes.at(Measure.RECOVERY_CONTRIBUTION, 1)).containsExactly(0);
    }

    @Test
    void anUnderfundedYearAddsARecoveryContributionThatIsCappedAndShared() {
        Outcomes outcomes = project(950);
        assertThat(outcomes.at(Measure.RESERVES, 0)).containsExactly(0);
        // 50 / A5 is 11.8, above the cap of 8.
        assertThat(outcomes.at(Measure.EMPLOYER_CONTRIBUTION, 1)[0]).isCloseTo(20 + 6, within(1e-9));
        assertThat(outcomes.at(Measure.ASSETS, 1)[0]).isCloseTo(950 + 20 + 5.4 + 8, within(1e-9));
        assertThat(outcomes.at(Measure.RECOVERY_CONTRIBUTION, 2)[0]).isCloseTo(16.6 / A5, within(1e-9));
    }

    @Test
    void aMixOrAnyStageOfAGlidePathIsFlaggedUnderEachLawThatItExceeds() {
        Study study = SmallPlan.read(
                        "assets.limits={swiss-2000: {}, swiss-2022: {equities: 55%}}",
                        "assets.classes.cash.category=swiss-debtors",
                        "assets.classes.bonds.category=mortgages",
                        "assets.classes.equities.category=foreign-equities",
                        "assets.classes.equities.unhedgedCurrency=60%",
                        "strategies={mixes: [{cash: 25%, bonds: 50%, equities: 25%}, {cash: 45%, equities: 55%}], glidePaths: {g: {byYear: {1: {cash: 100%}, 5: {cash: 40%, bonds: 60%}}}}}")
                .study();
        assertThat(study.strategies().stream().map(study.assets()::breaches))
                .containsExactly(
                        Map.of(),
                        Map.of(
                                "swiss-2000/foreign-equities",
                                0.55,
                                "swiss-2000/equities",
                                0.55,
                                "swiss-2000/foreign-currency",
                                0.55,
                                "swiss-2022/unhedged-currency",
                                0.55 * 0.6),
                        Map.of("swiss-2022/mortgages", 0.6));
    }
}
