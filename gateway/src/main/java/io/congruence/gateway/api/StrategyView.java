package io.congruence.gateway.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.congruence.cube.StrategyResult;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.study.Strategy;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A strategy's results. Each statistic is taken across scenarios within a year, then averaged over years 1 to T.
 *
 * @param leastRisky whether this is the least risky hedge of its mix and contribution rate
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StrategyView(
        int id,
        Map<String, Double> weights,
        double hedgeRatio,
        @Nullable Double contributionRate,
        boolean efficient,
        boolean leastRisky,
        Measures measures) {
    /** A measure is absent where it has no meaning, as a contribution rate has none without a payroll. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Measures(
            @Nullable ExcessReturn excessReturn,
            @Nullable Ratio fundingRatio,
            @Nullable Ratio solvencyRatio,
            @Nullable ContributionRate employerContributionRate,
            @Nullable Ruin ruin) {}

    /** A loss is negative. */
    public record ExcessReturn(double mean, double var95, double cvar95, double probabilityPositive) {}

    /** Assets over a liability. */
    public record Ratio(double mean, double p5, double probabilityAbove100) {}

    /** A share of payroll. */
    public record ContributionRate(double mean, double p95) {}

    /** The chance that the fund has run dry by the horizon. It is not averaged over the years. */
    public record Ruin(double probability) {}

    static StrategyView of(StrategyResult result) {
        Strategy strategy = result.strategy();
        Function<Measure, Optional<Distribution>> average =
                measure -> Optional.ofNullable(result.averages().get(measure));
        Function<Distribution, Ratio> ratio =
                d -> new Ratio(d.get(Statistic.MEAN), d.get(Statistic.P5), d.get(Statistic.PROBABILITY_ABOVE_100));
        Measures measures = new Measures(
                average.apply(Measure.EXCESS_RETURN)
                        .map(d -> new ExcessReturn(
                                d.get(Statistic.MEAN),
                                d.get(Statistic.P5),
                                d.get(Statistic.CVAR95),
                                d.get(Statistic.PROBABILITY_POSITIVE)))
                        .orElse(null),
                average.apply(Measure.FUNDING_RATIO).map(ratio).orElse(null),
                average.apply(Measure.SOLVENCY_RATIO).map(ratio).orElse(null),
                average.apply(Measure.EMPLOYER_CONTRIBUTION_RATE)
                        .map(d -> new ContributionRate(d.get(Statistic.MEAN), d.get(Statistic.P95)))
                        .orElse(null),
                new Ruin(result.ruinProbability()));
        Double contributionRate = strategy.contributionRate().isPresent()
                ? strategy.contributionRate().getAsDouble()
                : null;
        return new StrategyView(
                strategy.id(),
                strategy.weights(),
                strategy.hedgeRatio(),
                contributionRate,
                result.efficient(),
                result.leastRisky(),
                measures);
    }
}
