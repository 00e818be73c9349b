package io.congruence.cube;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.decision.Choice;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A strategy of a completed run.
 *
 * @param openingSwapNotional in money; null in a savings run
 * @param averages each measure's statistics, averaged over the years
 * @param last the same in the last year that has the measure, for the funding ratio, the deficit, ruin and what accumulates
 * @param paths of a deterministic run
 * @param flows of a savings run
 */
public record StrategyResult(
        Choice definition,
        @Nullable Double openingSwapNotional,
        boolean efficient,
        boolean leastRisky,
        Map<Measure, Distribution> averages,
        Map<Measure, Distribution> last,
        List<PathResult> paths,
        List<YearFlows> flows) {
    /**
     * One year's cash flows, as means across scenarios. The assets' flows are interest, coupons, dividends and
     * redemptions.
     */
    public record YearFlows(
            int year, double assetFlows, double premiums, double surrenders, double maturities, double bondsSold) {}

    /**
     * One strategy's results on one named path of a deterministic run. The funding and solvency ratios are those of the
     * last year that has them. The employer's contribution rate and the credited rate are means over the years.
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record PathResult(
            String name,
            @Nullable Double fundingRatio,
            @Nullable Double solvencyRatio,
            @Nullable Double lowestFundingRatio,
            @Nullable Double employerContributionRate,
            @Nullable Boolean ruined,
            @Nullable Double creditedRate,
            @Nullable Double lowestCoverRatio,
            @Nullable Double finalSurplus) {}
}
