package io.congruence.studytests.liability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.CashFlow;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.liability.MemberTrace;
import io.congruence.engine.liability.OpeningValuation;
import io.congruence.engine.liability.Sensitivity;
import io.congruence.engine.study.Member;
import io.congruence.formats.fixtures.Plans;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.fixtures.ToyPlan;
import io.congruence.formats.study.CheckedStudy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LiabilitiesTest {
    /** Also shows that each event's cost is charged once, to the liability or to the service cost. */
    @ParameterizedTest
    @MethodSource("paidMidYearWithoutFeedback")
    void whenExperienceEqualsTheAssumptionsThereIsNoGainOrLoss(Plans.Variant variant) {
        Projected run = Projected.of(variant.read(
                "simulation={scenarios: 1, years: 40, seed: 1}",
                "economy.inflation={mean: " + Math.log(1.025) + ", volatility: 0}",
                "economy.wages={realGrowth: " + Math.log(1.035 / 1.025) + "}",
                "plan.payment=mid-year",
                "assumptions.funding={interest: 6%, salaryGrowth: 3.5%, inflation: 2.5%}"));
        for (int t = 0; t < 40; t++) {
            double expected = (run.at(LiabilityFigure.FUNDING_LIABILITY, t) + run.at(Series.SERVICE_COST, t)) * 1.06
                    - run.at(LiabilityFigure.BENEFITS, t + 1) * Math.sqrt(1.06);
            assertThat(run.at(LiabilityFigure.FUNDING_LIABILITY, t + 1)).isCloseTo(expected, withinPercentage(1e-10));
        }
    }

    /** An entrant's account and a shock to longevity are gains or losses by design. */
    static Stream<Plans.Variant> paidMidYearWithoutFeedback() {
        return Plans.all()
                .filter(variant -> variant.overrides().stream()
                        .noneMatch(set -> set.matches(".*(conditional|cash-balance|longevity).*")));
    }

    @Test
    void anActiveIsValuedAsWorkedOutByHand() {
        CheckedStudy input = withShortLives(
                "1,active,M,63,10,100000,,1\n",
                "plan.retirement.age=65",
                "plan.benefit.averagingYears=2",
                "plan.indexation={rule: fixed, rate: 2%}",
                "plan.deferredIndexation={rule: none}",
                "assumptions.resignation=10%",
                "assumptions.promotion=0",
                "assumptions.funding={interest: 5%, salaryGrowth: 4%}");
        OpeningValuation valuation = OpeningValuation.of(input.study(), input.members());

        // 10% resign after a year, on last year's and this year's salary. The rest retire a year later.
        double pensionPerYear = 0.02 * (0.1 * (100_000 / 1.04 + 100_000) / 2 + 0.9 * (100_000 + 104_000) / 2.0);
        double first = 0.75 * Math.pow(1.05, -2.5);
        double second = 0.25 * 1.02 * Math.pow(1.05, -3.5);
        assertThat(valuation.serviceCost()).isCloseTo(pensionPerYear * (first + second), within(1e-9));
        assertThat(valuation.fundingLiability()).isCloseTo(10 * pensionPerYear * (first + second), within(1e-8));
        assertThat(valuation.fundingDuration())
                .isCloseTo((2.5 * first + 3.5 * second) / (first + second), within(1e-7));

        double v = 1 / (1 + valuation.solvencyRate());
        double accrued = 0.02 * 10 * (100_000 / 1.04 + 100_000 / 1.04 / 1.04) / 2;
        assertThat(valuation.solvencyLiability())
                .isCloseTo(accrued * (0.75 * Math.pow(v, 2.5) + 0.25 * 1.02 * Math.pow(v, 3.5)), within(1e-8));
    }

    @Test
    void anEntrantWhoIsStillTooYoungForTheTableCountsFromEntryOnly() {
        // The table starts at 18. The only active retires in 3 years, when somebody who is now 17 joins at 20.
        String member = "1,active,F,59,10,50000,,1\n";
        Projected closed =
                Projected.of(withShortLives(member, "assumptions.resignation=0", "assumptions.entrants=null"));
        Projected open = Projected.of(
                withShortLives(member, "assumptions.resignation=0", "assumptions.entrants={age: 20, salary: 30000}"));
        for (Series series : Series.OF_PENSIONS) {
            for (int year = 0; year < 3; year++) {
                assertThat(open.at(series, year)).isEqualTo(closed.at(series, year));
            }
        }
        assertThat(closed.at(Series.ACTIVES, 3)).isZero();
        assertThat(open.at(Series.ACTIVES, 3)).isEqualTo(1);
        assertThat(open.at(Series.SALARIES, 3))
                .isCloseTo(30_000 * open.paths().wages().year(3)[0], within(1e-9));
        assertThat(open.at(LiabilityFigure.FUNDING_LIABILITY, 3))
                .isEqualTo(closed.at(LiabilityFigure.FUNDING_LIABILITY, 3));
        assertThat(open.at(LiabilityFigure.FUNDING_LIABILITY, 4))
                .isGreaterThan(closed.at(LiabilityFigure.FUNDING_LIABILITY, 4));
    }

    @Test
    void atAnUnchangedRateThePromisesEarnThatRate() {
        Projected run = Projected.of(withShortLives(
                "1,active,F,40,10,50000,,1\n",
                "economy.rates={model: cir, initial: 4%, mean: 4%, speed: 0.2, volatility: 0}",
                "economy.inflation={mean: " + Math.log(1.022) + ", volatility: 0}"));
        assertThat(run.at(LiabilityFigure.LIABILITY_RETURN, 1))
                .isCloseTo(run.at(Series.SOLVENCY_RATE, 0), within(1e-12));
    }

    @Test
    void aPlanThatRunsOffHasNoRatiosAfterItsLastDeath() {
        Outcomes outcomes =
                Projected.of(withShortLives("1,retired,F,65,,,1000,1\n")).outcomes(4);
        assertThat(outcomes.has(Measure.FUNDING_RATIO, 1)).isTrue();
        assertThat(outcomes.has(Measure.FUNDING_RATIO, 2)).isFalse();
        assertThat(outcomes.has(Measure.EXCESS_RETURN, 3)).isFalse();
        assertThat(outcomes.has(Measure.EMPLOYER_CONTRIBUTION_RATE, 1)).isFalse();
    }

    @ParameterizedTest
    @MethodSource("io.congruence.formats.fixtures.Plans#all")
    void tracesAndCashFlowsSumToTheFundingLiability(Plans.Variant variant) {
        CheckedStudy input = variant.read();
        List<Member> projected = input.members().stream()
                .filter(member -> !MemberTrace.isValuedAtBalance(input.study(), member))
                .toList();
        for (Member member : projected) {
            assertThat(MemberTrace.of(input.study(), member).stream()
                            .mapToDouble(year -> year.paid().presentValue())
                            .sum())
                    .isCloseTo(
                            OpeningValuation.of(input.study(), List.of(member)).fundingLiability(),
                            withinPercentage(1e-10));
        }
        assertThat(CashFlow.of(input.study(), projected).stream()
                        .mapToDouble(CashFlow::presentValue)
                        .sum())
                .isCloseTo(OpeningValuation.of(input.study(), projected).fundingLiability(), withinPercentage(1e-10));
    }

    @Test
    void eachSensitivityChangesOneAssumption() {
        CheckedStudy input = withShortLives(
                "1,retired,M,65,,,1000,1\n", "plan.payment=yearly", "assumptions.funding.inflation=1.5%");
        assertThat(Sensitivity.of(input.study(), input.members()).stream()
                        .mapToDouble(Sensitivity::fundingLiability)
                        .toArray())
                .containsExactly(
                        new double[] {
                            1000 + 500 * 1.015 / 1.05,
                            1000 + 500 * 1.015 / 1.07,
                            1000 + 500 * 1.005 / 1.06,
                            1000 + 500 * 1.025 / 1.06,
                            1000 + 550 * 1.015 / 1.06,
                            1000 + 450 * 1.015 / 1.06
                        },
                        within(1e-9));
    }

    private static CheckedStudy withShortLives(String members, String... overrides) {
        return SmallPlan.read(
                Map.of("members.csv", SmallPlan.HEADER + members, "q.csv", ToyPlan.SHORT_LIVES),
                Stream.concat(Stream.of("assumptions.mortality={male: q.csv, female: q.csv}"), Stream.of(overrides))
                        .toArray(String[]::new));
    }
}
