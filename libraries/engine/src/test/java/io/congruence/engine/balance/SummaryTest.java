package io.congruence.engine.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static final double GAP = Double.NaN;

    private static Summary of(Measure measure) {
        Summary summary = new Summary();
        summary.addSample(0, measure, 1, new double[] {1, 2, 3, 6});
        summary.addSample(0, measure, 2, new double[] {GAP, 8, GAP, GAP});
        summary.addSample(0, measure, 3, new double[] {GAP, GAP, GAP, GAP});
        return summary;
    }

    @Test
    void aMeanReturnIsThatOfTheYearsInWhichTheFundHadAssets() {
        Summary summary = of(Measure.ASSET_RETURN);
        Summary.Key key = new Summary.Key(0, Measure.ASSET_RETURN);

        assertThat(summary.yearly().get(key)).containsOnlyKeys(1, 2);
        assertThat(summary.average(key).orElseThrow().get(Statistic.MEAN)).isEqualTo((1 + 2 + 3 + 6 + 8) / 5.0);
    }

    @Test
    void aRatioHasStatisticsOnlyWhileEveryScenarioHasIt() {
        assertThat(of(Measure.FUNDING_RATIO).yearly().get(new Summary.Key(0, Measure.FUNDING_RATIO)))
                .containsOnlyKeys(1);
    }

    @Test
    void aRatioIsLeftOutWhereItsDenominatorIsBelowATenthOfItsPeak() {
        Outcomes outcomes = new Outcomes(2, 2);
        double[][] provisions = {{5, 100}, {200, 10}, {19, 9}};
        for (int year = 0; year <= 2; year++) {
            outcomes.copy(Measure.PROVISION, year, provisions[year]);
            outcomes.copy(Measure.COVER_RATIO, year, new double[] {1.1, 1.2});
        }
        outcomes.omitWhereRunOff(Measure.PROVISION, Measure.COVER_RATIO);

        assertThat(outcomes.reported(Measure.COVER_RATIO, 0)).containsExactly(1.1, 1.2);
        assertThat(outcomes.isComplete(Measure.COVER_RATIO, 1)).isTrue();
        assertThat(Arrays.stream(outcomes.reported(Measure.COVER_RATIO, 2)).allMatch(Double::isNaN))
                .isTrue();
        assertThat(outcomes.at(Measure.COVER_RATIO, 2)).containsExactly(1.1, 1.2);
    }
}
