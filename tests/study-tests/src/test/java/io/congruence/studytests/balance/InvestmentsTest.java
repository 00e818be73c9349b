package io.congruence.studytests.balance;

import static io.congruence.formats.fixtures.ToyPlan.assertYears;
import static io.congruence.formats.fixtures.ToyPlan.project;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.ToyPlan;
import io.congruence.formats.study.CheckedStudy;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Liquidity, glide paths and what-ifs step by step, on the {@link ToyPlan}. */
class InvestmentsTest {
    /** Draws 100 a year, and is worth 1,050. */
    private static final String PENSIONER = "retired,F,56,,,100,1";

    private static final String TWO_CLASSES =
            "assets.classes={fund: {kind: factor, factor: fund, income: 3%}, cash: {kind: cash, curve: flat}}";

    @Test
    void whatCashAndIncomeDoNotCoverIsAForcedSale() {
        Projected run = project(
                PENSIONER, TWO_CLASSES, "economy.factors.fund.mean=10%", "strategies.mixes={cash: 4%, fund: 96%}");
        double income = 42 * Math.expm1(0.03) + 1008 * 0.03;
        assertYears(run, Measure.LIQUIDITY_NEED, 1, 100);
        assertYears(run, Measure.INVESTMENT_INCOME, 1, income);
        assertYears(run, Measure.FORCED_SALE, 1, 100 - income - 42);
        // The pension is paid in advance, and so earns nothing.
        assertYears(run, Measure.CAPITAL_GAINS, 1, 950 * (0.04 * Math.expm1(0.03) + 0.096) - income);
    }

    @Test
    void aGlidePathByYearMovesInStraightLines() {
        Projected run = project(
                PENSIONER,
                TWO_CLASSES,
                "strategies={glidePaths: {g: {byYear: {2027: {fund: 100%}, 2029: {cash: 100%}}}}, contributionRates: 0}");
        assertYears(run, Measure.ASSET_RETURN, 1, 0, 0, Math.expm1(0.03) / 2, Math.expm1(0.03));
    }

    @ParameterizedTest
    @CsvSource({"byFundingRatio, 0", "byHighestFundingRatio, 0.25"})
    void aGlidePathByFundingRatioMayOrMayNotTurnBack(String trigger, double afterALoss) {
        Projected run = project(
                PENSIONER,
                TWO_CLASSES,
                "assets.fundingRatio=110%",
                "economy.factors.fund.mean=-40%",
                "strategies={glidePaths: {g: {" + trigger
                        + ": {100%: {fund: 100%}, 140%: {cash: 100%}}}}, contributionRates: 0}");
        assertYears(run, Measure.GLIDE_STAGE, 0, 0.25, afterALoss);
        assertYears(run, Measure.ASSET_RETURN, 1, 0.25 * Math.expm1(0.03) - 0.75 * 0.4);
    }

    @Test
    void aWhatIfChangesOneYearsReturnAndShiftsYieldsForGood() {
        CheckedStudy input = ToyPlan.read(
                Map.of(),
                PENSIONER,
                "economy.factors.fund={mean: 5%, volatility: 20%}",
                "simulation.whatIfs={crash: {2: {fund: -30%}, 2028: {yields: 1%}}}");
        assertYears(Projected.of(input, 0, 1), Measure.ASSET_RETURN, 1, 0.05, 0.05, 0.05);
        Projected crash = Projected.of(input, 1, 1);
        assertYears(crash, Measure.ASSET_RETURN, 1, 0.05, -0.3, 0.05);
        assertYears(
                crash, LiabilityStates.Series.SOLVENCY_RATE, 2, Math.expm1(0.03), Math.expm1(0.04), Math.expm1(0.04));
    }
}
