package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.StrategyLiabilities;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.SmallPlan;
import org.junit.jupiter.api.Test;

class BalanceSheetTest {
    @Test
    void aFundThatRunsDryIsRuinedFromThatYearAndEarnsNothing() {
        Projected run = Projected.of(SmallPlan.read(
                SmallPlan.members("1,retired,M,62,,,1000,1\n"),
                "funding={policy: fixed-rate}",
                "strategies={mixes: {cash: 100%}, contributionRates: 0}",
                "assets.fundingRatio=null",
                "assets.value=1500"));
        Outcomes outcomes = run.outcomes(0);
        assertThat(outcomes.at(Measure.RUINED, 1)).containsOnly(0);
        for (int year = 3; year <= 8; year++) {
            assertThat(outcomes.at(Measure.RUINED, year - 1)).containsOnly(1);
            assertThat(outcomes.at(Measure.ASSETS, year)).containsOnly(0);
            assertThat(outcomes.at(Measure.ASSET_RETURN, year)).containsOnly(0);
            assertThat(outcomes.at(Measure.SHORTFALL, year))
                    .isEqualTo(StrategyLiabilities.withoutFeedback(run.study(), run.liabilities())
                            .get(LiabilityFigure.BENEFITS)
                            .year(year));
        }
    }

    @Test
    void theSwapIsNeverShort() {
        Projected run = Projected.of(SmallPlan.read());
        // Strategy 2 asks for 10%, which its bonds exceed. Strategy 3 asks for the same and holds none.
        assertThat(run.outcomes(2).at(Measure.SWAP_NOTIONAL, 0)).containsOnly(0);
        assertThat(run.outcomes(3).at(Measure.SWAP_NOTIONAL, 0)[0]).isPositive();
    }

    @Test
    void aResultThatIsNotFiniteIsRefusedWithItsPlace() {
        Projected run = Projected.of(SmallPlan.read(), 100, 3);
        run.assets().assetClass("equities").returns().year(2)[1] = Double.NaN;
        assertThatThrownBy(() -> run.outcomes(1)).hasMessage("assets of strategy 1 is NaN in year 2 of scenario 101");
    }
}
