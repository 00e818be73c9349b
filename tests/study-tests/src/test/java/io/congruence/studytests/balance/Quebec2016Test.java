package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.formats.fixtures.SmallPlan;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contributions step by step, on the {@link StillFund}. */
class Quebec2016Test {
    /** Ten mid-year payments at 7%. */
    private static final double A10 = (1 - Math.pow(1.07, -10)) / 0.07 * Math.sqrt(1.07);

    /** In cash the provision is 10%. */
    private static final double NORMAL = 30 * 1.1 - 5.4;

    private static Outcomes project(double assets, double solvency, String... overrides) {
        return StillFund.project(
                solvency,
                Stream.concat(
                        Stream.of("assets.value=" + assets, "funding={policy: quebec-2016}"), Stream.of(overrides)));
    }

    private static double paid(Outcomes outcomes, int year) {
        return outcomes.at(Measure.EMPLOYER_CONTRIBUTION, year)[0];
    }

    @ParameterizedTest
    @CsvSource({
        "0.55, 0.375, 0.160",
        "0, 0, 0.10",
        "0.4, 0.75, 0.11",
        "1, 0, 0.33",
        "0.2, 1.6, 0.07",
        "0.43, 0.1, 0.148"
    })
    void theProvisionIsInterpolatedInTheRegulationsGrid(double variableYield, double durationRatio, double provision) {
        FundingPolicy.Quebec2016 law = (FundingPolicy.Quebec2016)
                SmallPlan.read("funding={policy: quebec-2016}").study().funding();
        assertThat(law.provisionFor(variableYield, durationRatio)).isEqualTo(provision);
    }

    @Test
    void theProvisionLoadsTheServiceCostAndIsFundedBarFivePoints() {
        // 45% of bonds give a duration of 4.5, which is 37.5% of 12. The solvency deficit is not funded.
        Outcomes outcomes = project(1000, 2000, "strategies.mixes={bonds: 45%, equities: 55%}");
        assertThat(outcomes.at(Measure.RESERVE_TARGET, 0)).containsExactly(0.16);
        assertThat(paid(outcomes, 1)).isCloseTo(30 * 1.16 - 5.4 + 110 / A10, within(1e-9));
    }

    @Test
    void aSwapCountsTowardsTheDuration() {
        assertThat(project(1000, 1000, "strategies.hedgeRatios=75%").at(Measure.RESERVE_TARGET, 0))
                .containsExactly(0.06);
    }

    @Test
    void valuationsAreYearlyOnlyBelowNinetyPercent() {
        Outcomes outcomes = project(880, 1000);
        double first = NORMAL + 170 / A10;
        double second = NORMAL + (170 - first - 5.4) / A10;
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToDouble(year -> paid(outcomes, year))
                        .toArray())
                .containsExactly(new double[] {first, second, second, second}, within(1e-9));
    }

    @Test
    void surplusIsUsableAboveBothTheCorridorAnd105PercentOfSolvency() {
        assertThat(paid(project(1149, 900), 1)).isCloseTo(NORMAL, within(1e-9));
        assertThat(paid(project(1160, 900), 1)).isCloseTo(NORMAL - 10, within(1e-9));
        // 105% of 1,090 and wind-up costs of 1% make 1,155.4.
        assertThat(paid(project(1160, 1090), 1)).isCloseTo(NORMAL - 4.6, within(1e-9));
    }

    @Test
    void aStudyOverridesALegalFigure() {
        assertThat(paid(
                        project(
                                1000,
                                1000,
                                "funding.corridor=0",
                                "funding.provision={0: {0: 20%}}",
                                "funding.fundingAmortisationYears=1"),
                        1))
                .isCloseTo(30 * 1.2 - 5.4 + 200 * Math.sqrt(1.07), within(1e-9));
    }
}
