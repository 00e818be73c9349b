package io.congruence.studytests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.formats.fixtures.ProjectedRun;
import io.congruence.formats.study.StudyPackage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A provision of 1,000 with no guarantee and a profit share of 90%, backed by shares that stand 200 above their cost and earn nothing. */
class FinalGainsTest {
    private static final String STUDY = """
            version: 2
            name: Hidden gains
            kind: savings
            valuationDate: 2025-12-31
            simulation: {years: 2, mode: deterministic}
            economy:
              rates: {model: cir, initial: 2%, mean: 2%, speed: 0.2, volatility: 0}
              curves: {euro: {riskPremium: 0}}
              inflation: {mean: 0%, volatility: 0}
              factors: {shares: {mean: 0%, volatility: 0}}
            book:
              generations: [{year: 2025, term: 4, guaranteedRate: 0%, profitShare: 90%, premiums: {2025: 1000}}]
              creditedRates: {2025: 0%}
            assets:
              classes: {cash: {kind: cash, curve: euro}, shares: {kind: factor, factor: shares}}
              holdings: {shares: {book: 1000, market: 1200}}
            strategies: {mixes: {shares: 100%}}
            """;

    private static double at(Measure measure, int year, String... overrides) {
        return new ProjectedRun(new StudyPackage(STUDY, List.of(overrides), Map.of()).source())
                .outcomes(0)
                .at(measure, year)[0];
    }

    @Test
    void saversAreOwedTheirShareOnTheLastDate() {
        assertThat(at(Measure.PROFIT_SHARING_RESERVE, 1)).isZero();
        assertThat(at(Measure.PROFIT_SHARING_RESERVE, 2)).isCloseTo(180, within(1e-5));
        assertThat(at(Measure.ACCUMULATED_SURPLUS, 2)).isCloseTo(20, within(1e-5));
        assertThat(at(Measure.ACCUMULATED_SURPLUS, 2, "version=1")).isCloseTo(200, within(1e-5));
    }

    @Test
    void hoardingGainsEarnsTheInsurerNoMoreThanRealisingThem() {
        assertThat(at(Measure.ACCUMULATED_SURPLUS, 2, "crediting.gainsRealised=100%"))
                .as("with a year's interest on the dividend")
                .isCloseTo(20 * Math.exp(0.02), within(1e-5));
    }

    @Test
    void theLastSaversTakeTheirShareWithThem() {
        assertThat(at(Measure.MATURITIES, 4, "simulation.years=6")).isCloseTo(1180, within(1e-5));
        assertThat(at(Measure.ACCUMULATED_SURPLUS, 4, "simulation.years=6")).isCloseTo(20, within(1e-5));
    }

    @Test
    void aLossStaysTheInsurers() {
        assertThat(at(Measure.ACCUMULATED_SURPLUS, 2, "assets.holdings.shares.market=900"))
                .isCloseTo(-100, within(1e-5));
    }
}
