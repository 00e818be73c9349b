package io.congruence.studytests.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.congruence.engine.Vectors;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.decision.Advice;
import io.congruence.engine.decision.Change;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.Decision;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.engine.decision.TieBreak;
import io.congruence.formats.fixtures.ProjectedRun;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.report.Caution;
import io.congruence.formats.report.Verdict;
import io.congruence.formats.study.StudySource;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict and its cautions, on whole studies. */
class AdviceTest {
    private static final String SIZE = "simulation={scenarios: 200, years: 6, seed: 3}";
    private static final String PENSIONERS = SmallPlan.HEADER + "a,retired,M,70,,,10000,1\nb,retired,F,76,,,12000,1\n";
    private static final String[] RUN_OFF = {
        "simulation={scenarios: 100, years: 60, seed: 1}",
        "plan.status=closed",
        "assumptions.entrants=null",
        "assets.fundingRatio=100%",
        "assumptions.funding.interest=5.5%",
        "funding={policy: fixed-rate}",
        "strategies={mixes: {bonds: [0%, 50%, 100%], equities: rest}, contributionRates: 0%}"
    };

    private static Advice small(String... overrides) {
        return ProjectedRun.ofSmallPlan(
                        SmallPlan.MEMBERS,
                        Stream.concat(Stream.of(SIZE), Stream.of(overrides)).toArray(String[]::new))
                .advice();
    }

    private static List<String> codes(Advice advice) {
        return Caution.of(advice).stream().map(Caution::code).toList();
    }

    /** A separate estimate on release 0.1.0 put the two shares at 114% and 262%. */
    @Test
    void theReferenceStudyIsShownWithoutTheHedgeThatHoldsNoSwap() {
        Advice advice = ProjectedRun.ofExample(
                        "quebec-final-salary",
                        "strategies.mixes={bonds: [60%, 70%], equities: rest}",
                        "strategies.hedgeRatios=[35%, 20%, 0%, 100%]")
                .advice();

        assertThat(Verdict.of(advice).headline()).isEqualTo("Recommended: strategy 5 (70% bonds, 30% equities).");
        assertThat(advice.decision().ranking().subList(0, 4))
                .extracting(Decision.Place::sameAs)
                .containsExactly(null, 5, 5, null);
        assertThat(advice.openingSwapNotional(advice.strategies().get(1))).isZero();
        assertThat(advice.first().rateRiskHedged().orElseThrow()).isCloseTo(1.14, withinPercentage(3));
        assertThat(advice.strategies().get(7).rateRiskHedged().orElseThrow()).isCloseTo(2.62, withinPercentage(3));
        assertThat(codes(advice)).containsExactly("over-hedged", "edge-of-grid");
    }

    @Test
    void equalScoresGoToTheLowerRiskOfCostAndNotToTheFirstListed() {
        Advice advice = small(
                "funding={policy: fixed-rate}",
                "assets.fundingRatio=250%",
                "strategies={mixes: {bonds: [0%, 80%, 30%], equities: rest}, contributionRates: [20%, 30%]}");
        Term risk = new Term(Measure.ECONOMIC_COST, Statistic.P95, Term.LAST);

        assertThat(advice.tieBreak()).contains(TieBreak.RISK_OF_COST);
        assertThat(advice.first())
                .isEqualTo(advice.strategies().subList(0, 3).stream()
                        .min(Comparator.comparingDouble(
                                one -> advice.figure(one, risk).orElseThrow()))
                        .orElseThrow());
        assertThat(advice.first().id()).isNotZero();
        assertThat(Verdict.of(advice).reason()).contains("lower 95th percentile of economic cost");
    }

    @Test
    void ruinLeadsTheVerdictAndNothingIsRecommended() {
        Advice advice = ProjectedRun.ofSmallPlan(PENSIONERS, RUN_OFF).advice();

        assertThat(advice.recommended()).isEmpty();
        assertThat(Verdict.of(advice).headline())
                .startsWith("Ruin: under strategy 2 the fund runs out of money in every scenario.")
                .contains("Least often ruined is")
                .doesNotContain("Recommended");
        assertThat(Verdict.of(advice).reason()).startsWith("First in the ranking is strategy 2 (");
        assertThat(codes(advice)).startsWith("ruin").contains("run-off");
    }

    @Test
    void theMeanExcessReturnCountsOnlyYearsWithAssetsAndALiability() {
        ProjectedRun run = ProjectedRun.ofSmallPlan(PENSIONERS, RUN_OFF);
        Outcomes bonds = run.outcomes(2);
        DoubleSummaryStatistics counted = new DoubleSummaryStatistics();
        for (int s = 0; s < bonds.scenarios(); s++) {
            double peak = 0;
            for (int year = 0; year < 60; year++) {
                double liability = bonds.at(Measure.SOLVENCY_LIABILITY, year)[s];
                peak = Math.max(peak, liability);
                if (bonds.at(Measure.ASSETS, year)[s] > 0 && liability >= peak / 10) {
                    counted.accept(bonds.at(Measure.EXCESS_RETURN, year + 1)[s]);
                }
            }
        }

        assertThat(counted.getCount()).isBetween(500L, 2000L);
        assertThat(run.values(new Term(Measure.EXCESS_RETURN, Statistic.MEAN, Term.AVERAGE))
                        .get(2))
                .isCloseTo(counted.getAverage(), within(1e-12));
        assertThat(run.values(new Term(Measure.FUNDING_RATIO, Statistic.MEAN, Term.AVERAGE))
                        .values())
                .allSatisfy(mean -> assertThat(mean).isBetween(0.1, 3.0));
    }

    @Test
    @Needs(files = {"inputs/studies/run-off.yaml", "inputs/studies/no-gain.yaml"})
    void theSampleStudiesGiveTheirRightResults() {
        ProjectedRun runOff = new ProjectedRun(StudySource.of(Needed.file("inputs/studies/run-off.yaml"), List.of()));
        ProjectedRun noGain =
                new ProjectedRun(StudySource.of(Needed.file("inputs/studies/no-gain.yaml"), List.of("version=2")));

        assertThat(Verdict.of(runOff.advice()).headline()).startsWith("Ruin");
        assertThat(runOff.values(new Term(Measure.EXCESS_RETURN, Statistic.MEAN, Term.AVERAGE))
                        .get(2))
                .isCloseTo(-0.0003, within(0.0005));
        assertThat(noGain.summary()
                        .yearly()
                        .get(new Summary.Key(0, Measure.FUNDING_RATIO))
                        .values())
                .hasSize(13)
                .allSatisfy(year -> assertThat(year.get(Statistic.MEAN)).isCloseTo(1, within(1e-10)));
    }

    @Test
    void aMissOfTheConstraintsLeadsTheVerdict() {
        Advice advice = small(
                "objective={maximise: {measure: assets}, constraints: {measure: funding_ratio, statistic: p5, atLeast: 290%}}");

        assertThat(Verdict.of(advice).headline()).startsWith("No strategy meets the constraints.");
        assertThat(codes(advice)).startsWith("infeasible");
        assertThat(advice.recommended()).isEmpty();
    }

    @Test
    void aBreachOfLimitsLeadsTheVerdictWithTheBestStrategyWithinThem() {
        Advice advice = ProjectedRun.ofExample(
                        "swiss-cash-balance",
                        SIZE,
                        "strategies.hedgeRatios=0",
                        "strategies.contributionRates=14%",
                        "objective={maximise: {measure: assets, year: last}}")
                .advice();

        assertThat(Verdict.of(advice).headline())
                .startsWith("Above an investment limit: strategy 4 exceeds")
                .contains("The best without that fault is strategy 3 (");
        assertThat(Verdict.of(advice).reason()).startsWith("First in the ranking is strategy 4 (");
        assertThat(codes(advice)).startsWith("limit-breach");
    }

    @Test
    void onePathComparesAndDoesNotRecommend() {
        Advice advice = small(
                "simulation={years: 4, mode: deterministic, whatIfs: {crash: {2: {world: -30%}}}}",
                "strategies.current={mix: {cash: 100%}}");

        assertThat(advice.recommended()).isEmpty();
        assertThat(Verdict.of(advice).headline()).startsWith("A comparison, not a recommendation");
        assertThat(codes(advice)).contains("deterministic");
        assertThat(Verdict.of(advice).change())
                .startsWith("The best other strategy")
                .contains("mean economic cost")
                .doesNotContain("95th percentile", "±");
    }

    @Test
    void aChangeIsMeasuredOnTheSameScenarios() {
        ProjectedRun run = ProjectedRun.ofSmallPlan(
                SmallPlan.MEMBERS,
                "simulation={scenarios: 1000, years: 6, seed: 3}",
                "version=2",
                "strategies={mixes: {bonds: 60%, equities: 40%}, current: {mix: {cash: 60%, equities: 40%}}}",
                "objective={minimise: {measure: economic_cost}}");
        double[] gaps = run.outcomes(0).at(Measure.ECONOMIC_COST, 6).clone();
        Vectors.add(gaps, -1, run.outcomes(1).at(Measure.ECONOMIC_COST, 6));
        Advice advice = run.advice();
        Change.Effect cost = advice.change().orElseThrow().effects().get(0);

        assertThat(cost.difference())
                .isNegative()
                .isCloseTo(Distribution.of(gaps).get(Statistic.MEAN), withinPercentage(1e-6));
        assertThat(cost.error().orElseThrow())
                .isCloseTo(Distribution.of(gaps).get(Statistic.DEVIATION) / Math.sqrt(1000), withinPercentage(20));
        assertThat(advice.recommended().map(Choice::id)).contains(0);
        assertThat(Verdict.of(advice).change())
                .startsWith(
                        "Change cash from 60% to 0%, bonds from 0% to 60%. Gains: the mean economic cost at the end falls by");
    }

    /** The first gain is beyond sampling error but tiny; the second is no gain. */
    @ParameterizedTest
    @CsvSource({"60.01%, false", "50%, true"})
    void theCurrentStrategyIsKeptUnlessAnotherIsClearlyBetter(String bonds, boolean isFirst) {
        Advice advice = small(
                "version=2",
                "strategies={mixes: {bonds: 60%, equities: 40%}, current: {mix: {bonds: " + bonds
                        + ", equities: rest}}}",
                "objective={minimise: {measure: economic_cost}}");

        assertThat(advice.first().current()).isEqualTo(isFirst);
        assertThat(advice.recommended()).isEqualTo(advice.current());
        assertThat(Verdict.of(advice).headline())
                .startsWith("No change is clearly better: keep the current strategy, 1 (");
        assertThat(Verdict.of(advice).reason())
                .startsWith(isFirst ? "Of all 2 strategies" : "First in the ranking is strategy 0 (");
        assertThat(Verdict.of(advice).change()).startsWith("The best other strategy, 0, would change bonds from");
    }

    /** A factor with the mean return of the other and none of its risk. */
    @Test
    void aRivalThatCostsTheSameAndIsSaferIsNamed() {
        List<Advice> advice = IntStream.rangeClosed(1, 6)
                .mapToObj(seed -> small(
                        "simulation.seed=" + seed,
                        "funding={policy: fixed-rate}",
                        "economy.factors={steady: {mean: 5%, volatility: 0}, wild: {mean: 5%, volatility: 15%}}",
                        "assets.classes={steady: {kind: factor, factor: steady}, wild: {kind: factor, factor: wild}}",
                        "strategies={mixes: [{steady: 100%}, {wild: 100%}], contributionRates: 30%}",
                        "objective={minimise: {measure: economic_cost}}"))
                .toList();

        assertThat(advice)
                .filteredOn(one ->
                        one.first().id() == 1 && one.decision().leaders().get(1).tied())
                .isNotEmpty()
                .allSatisfy(one -> assertThat(one.saferRival().map(Choice::id)).contains(0));
        assertThat(advice)
                .filteredOn(one -> one.first().id() == 0)
                .allSatisfy(one -> assertThat(codes(one)).doesNotContain("safer-rival"));
    }

    @Test
    void aCurrentStrategyThatMissesTheConstraintsIsNotKept() {
        Advice advice = small(
                "strategies={mixes: {bonds: 100%}, current: {mix: {equities: 100%}}}",
                "objective={maximise: {measure: assets}, constraints: {measure: asset_return, statistic: deviation, atMost: 8%}}");

        assertThat(advice.recommended().map(Choice::id)).contains(0);
        assertThat(Verdict.of(advice).change())
                .contains("The current strategy misses the constraints.", "Costs: the mean assets");
    }

    @Test
    void theCorporatePlanIsAdvisedToHedgeWithinItsGridAndItsBudget() {
        Advice advice = ProjectedRun.ofExample("corporate-plan").advice();

        assertThat(advice.recommended().orElseThrow().rateRiskHedged().orElseThrow())
                .isGreaterThan(advice.current().orElseThrow().rateRiskHedged().orElseThrow())
                .isLessThanOrEqualTo(1);
        assertThat(codes(advice)).isSubsetOf("safer-rival");
        // The swap moves with the solvency liability and not with the funding one, whose rate is fixed. Lower
        // contributions leave more of the pensions to be paid by selling assets.
        assertThat(advice.change().orElseThrow().effects())
                .filteredOn(effect -> effect.isClear() && !effect.better())
                .extracting(effect -> effect.term().measure())
                .containsExactly(Measure.FUNDING_RATIO, Measure.FORCED_SALE);
        assertThat(Verdict.of(advice).change())
                .containsSubsequence(
                        "Gains: ",
                        "the 5th percentile of solvency ratio (yearly average) rises",
                        "Costs: the 5th percentile of funding ratio (yearly average) falls",
                        "the chance of a forced sale (yearly average) rises");
    }

    /** The Swiss example's conditional interest limits it to about 70 years, and makes the last of them slow. */
    @ParameterizedTest
    @CsvSource({
        "corporate-plan, 80",
        "quebec-final-salary, 80",
        "quebec-unindexed, 80",
        "conditional-indexation, 80",
        "french-savings, 80",
        "swiss-cash-balance, 50"
    })
    @Tag("long")
    void noExampleHasAnAbsurdAverageAtALongHorizon(String example, int years) {
        ProjectedRun run = ProjectedRun.ofExample(
                example,
                "simulation.years=" + years,
                "simulation.scenarios=20",
                example.endsWith("savings") ? "strategies.mixes.property=10%" : "strategies.hedgeRatios=0");
        Map<Measure, Double> largest = Map.of(
                Measure.FUNDING_RATIO,
                10.0,
                Measure.SOLVENCY_RATIO,
                10.0,
                Measure.COVER_RATIO,
                1.5,
                Measure.CREDITED_RATE,
                0.06,
                Measure.EXCESS_RETURN,
                0.06,
                Measure.EMPLOYER_CONTRIBUTION_RATE,
                0.4);

        largest.forEach((measure, most) -> assertThat(run.values(new Term(measure, Statistic.MEAN, Term.AVERAGE))
                        .values())
                .as(measure.column())
                .allSatisfy(mean -> assertThat(Math.abs(mean)).isLessThan(most)));
        boolean runsAway = run.values(new Term(Measure.FUNDING_RATIO, Statistic.MEAN, Term.LAST)).values().stream()
                .anyMatch(mean -> mean > 3);
        assertThat(codes(run.advice()).contains("runaway-surplus")).isEqualTo(runsAway);
    }
}
