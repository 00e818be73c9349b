package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.model.Model;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.formats.InputFile;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.scenarios.StoredSet;
import io.congruence.formats.study.CheckedStudy;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The test moves the short rate itself, by CIR's closed form, and watches the solvency surplus. */
class RateHedgeTest {
    private static final double SPEED = 0.157;
    private static final double VOLATILITY = 0.0599;
    private static final double SHOCK = 1e-4;

    /** Nobody is at work, so no new accrual adds to the risk. */
    private static final String MEMBERS =
            "a,deferred,F,45,,,9000,1\nb,deferred,M,58,,,14000,1\nc,retired,M,63,,,30000,1\nd,retired,F,78,,,21000,2\n";

    /** The market stands still at its opening curve, apart from the shock. */
    private static final List<String> STILL = List.of(
            "version=2",
            "simulation={years: 4, mode: deterministic}",
            "economy.rates.initial=3.25%",
            "economy.curves={government: {riskPremium: 0}, swap: {riskPremium: 0}}",
            "assumptions.entrants=null",
            "plan.status=closed",
            "assets.expenses=0",
            "funding={policy: fixed-rate}",
            "strategies={mixes: {cash: 10%, bonds: 20%, equities: 70%}, hedgeRatios: [0%, 100%], contributionRates: 0}");

    /** B(tenor) / tenor (Cox, Ingersoll and Ross 1985). */
    private static double move(double tenor) {
        double gamma = Math.sqrt(SPEED * SPEED + 2 * VOLATILITY * VOLATILITY);
        return 2 * Math.expm1(gamma * tenor) / ((gamma + SPEED) * Math.expm1(gamma * tenor) + 2 * gamma) / tenor;
    }

    private static CheckedStudy read(String overrides) {
        return SmallPlan.read(
                SmallPlan.members(MEMBERS),
                Stream.concat(STILL.stream(), Stream.of(overrides.split(";", -1)))
                        .toArray(String[]::new));
    }

    private static Outcomes project(CheckedStudy input, int strategy, int year, double shock) {
        Paths paths = input.scenarios().paths().generate(0, 1);
        for (ZeroCurves curve : paths.curves().values()) {
            for (int i = 0; i < curve.tenors().length; i++) {
                curve.grid().get(i).year(year)[0] += shock * move(curve.tenors()[i]);
            }
        }
        Model model = input.model();
        return model.projection(input.valuation().apply(paths), model.assets(paths), 0)
                .apply(model.strategies().get(strategy));
    }

    /** The change in the assets over the change in the solvency liability. */
    private static double offset(CheckedStudy input, int strategy, int year) {
        Outcomes up = project(input, strategy, year, SHOCK);
        Outcomes down = project(input, strategy, year, -SHOCK);
        ToDoubleFunction<Measure> change = measure -> up.at(measure, year)[0] - down.at(measure, year)[0];
        return change.applyAsDouble(Measure.ASSETS) / change.applyAsDouble(Measure.SOLVENCY_LIABILITY);
    }

    /** What is left is of second order: the year's actual indexation differs a little from the assumed one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "assumptions.solvency.passThrough=0",
                "assumptions.solvency.passThrough=50%",
                "assumptions.solvency.discount=whole-curve",
                "assumptions.solvency.discount=whole-curve;plan.payment=monthly;assets.fundingRatio=70%",
                "assumptions.solvency.inflation=3.5%;economy.inflation.mean=3.5%;plan.payment=yearly",
                "assets.repricing=original-maturity;assets.swap.maturity=10",
                "plan.indexation={rule: conditional, from: 300%, full: 400%, catchUp: {above: 500%}}"
            })
    void aFullHedgeLeavesTheSurplusUnmoved(String overrides) {
        CheckedStudy input = read(overrides);

        assertThat(offset(input, 1, 1)).isCloseTo(1, within(0.01));
        assertThat(offset(input, 1, 3)).isCloseTo(1, within(0.01));
        assertThat(offset(input, 0, 1)).isLessThan(0.6);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.1, 0.6", "1, 1.5, 4"})
    void theReportedShareIsWhatAShockFindsWhereDurationsSizeTheSwap(int strategy, double least, double most) {
        CheckedStudy input = read("version=1");
        double reported = project(input, strategy, 1, 0).rateRiskHedged().orElseThrow();

        assertThat(reported).isBetween(least, most).isCloseTo(offset(input, strategy, 1), withinPercentage(1));
    }

    @Test
    void theLimitOnTheNotionalShowsInTheShare() {
        Outcomes capped = project(read("assets.swap.maxNotional=5%"), 1, 1, 0);

        assertThat(capped.at(Measure.SWAP_NOTIONAL, 0)[0])
                .isCloseTo(0.05 * capped.at(Measure.ASSETS, 0)[0], within(1e-6));
        assertThat(capped.rateRiskHedged().orElseThrow()).isLessThan(0.9);
    }

    @Test
    void aLiabilityThatPassesEveryMoveOnHasNoShareToReport() {
        Outcomes outcomes = project(
                read(
                        "assumptions.solvency.passThrough=100%;plan.indexation={rule: cpi};plan.deferredIndexation={rule: cpi};assumptions.solvency.inflation=3.7%;plan.payment=yearly"),
                0,
                1,
                0);

        assertThat(outcomes.rateRiskHedged()).isEmpty();
    }

    @Test
    void anImportedSetShowsTheMovesOfTheModelThatDrewIt() {
        CheckedStudy input = read("simulation={scenarios: 40, years: 2, seed: 1}");
        StoredSet head = StoredSet.of(input.scenarios().paths().generate(0, 40));

        assertThat(StoredSet.read(new InputFile("head", head.toBytes()))
                        .yieldMoves()
                        .get("government"))
                .hasSizeGreaterThan(20)
                .allSatisfy((tenor, measured) -> assertThat(measured).isCloseTo(move(tenor), within(1e-9)));
        assertThat(input.scenarios().head().yieldMoves().get("swap").get(20.0)).isCloseTo(move(20), within(1e-12));
    }
}
