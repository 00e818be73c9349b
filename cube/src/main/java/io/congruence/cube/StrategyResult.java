package io.congruence.cube;

import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A strategy of a completed run.
 *
 * @param weights the mix, or the first stage of the glide path
 * @param glidePath its name; empty for a fixed mix
 * @param limitBreaches the greatest share held under each investment limit that is exceeded
 * @param averages each measure's statistics, averaged over the years
 * @param last the same in the last year that has the measure, for the funding ratio and ruin
 * @param paths of a deterministic run
 */
public record StrategyResult(
        int id,
        Map<String, Double> weights,
        String glidePath,
        double hedgeRatio,
        @Nullable Double contributionRate,
        Map<String, Double> limitBreaches,
        boolean efficient,
        boolean leastRisky,
        Map<Measure, Distribution> averages,
        Map<Measure, Distribution> last,
        List<PathResult> paths) {

    /**
     * One strategy on one named path. The first two ratios are those of the last year that has them.
     *
     * @param employerContributionRate the mean over the years
     */
    public record PathResult(
            String name,
            @Nullable Double fundingRatio,
            @Nullable Double solvencyRatio,
            @Nullable Double lowestFundingRatio,
            @Nullable Double employerContributionRate,
            boolean ruined) {}
}
