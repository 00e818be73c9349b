package io.congruence.gateway.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.congruence.cube.StrategyResult;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Choice;
import io.congruence.formats.report.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A strategy's results. Each statistic is taken across scenarios within a year, then averaged over years 1 to T.
 *
 * @param weights the mix, or the first stage of the glide path
 * @param limitBreaches for each investment limit that is exceeded, the greatest share held
 * @param current whether it is what the fund does today
 * @param openingSwapNotional in money, on the valuation date
 * @param rateRiskHedged the share of the liability's rate risk that bonds and swap together offset at the start
 * @param leastRisky whether this is the least risky hedge of its mix and contribution rate
 * @param paths of a deterministic run, whose measures are those of the central path
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StrategyView(
        int id,
        String label,
        Map<String, Double> weights,
        @Nullable String glidePath,
        double hedgeRatio,
        @Nullable Double contributionRate,
        boolean current,
        @Nullable Double openingSwapNotional,
        @Nullable Double rateRiskHedged,
        Map<String, Double> limitBreaches,
        boolean efficient,
        boolean leastRisky,
        Measures measures,
        @Nullable List<StrategyResult.PathResult> paths,
        @Nullable List<StrategyResult.YearFlows> flows) {

    /** A measure is absent where it has no meaning, as a contribution rate has none without a payroll. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Measures(
            @Nullable ExcessReturn excessReturn,
            @Nullable Ratio fundingRatio,
            @Nullable Ratio solvencyRatio,
            @Nullable ContributionRate employerContributionRate,
            @Nullable Granted indexationGranted,
            @Nullable Granted creditedInterest,
            @Nullable Chance forcedSale,
            @Nullable Chance underfunding,
            @Nullable Chance ruin,
            @Nullable Granted creditedRate,
            @Nullable Ratio coverRatio,
            @Nullable Guarantee guarantee,
            @Nullable Chance capitalInjection,
            @Nullable Surplus finalSurplus,
            @Nullable Amount deficit,
            @Nullable Amount economicCost) {}

    /**
     * The cost of the guaranteed rate: the probability that it costs anything by the last date, the same for a single
     * year (averaged over the years), and the mean and 95th percentile of the cost accumulated with interest.
     */
    public record Guarantee(double probability, double yearlyProbability, double meanCost, double p95Cost) {}

    /** The insurer's surplus on the last date, allowing for the amounts that it has taken out and paid in. */
    public record Surplus(double mean, double p5, double cvar95, double probabilityPositive) {}

    /**
     * Excess return: the fund's return less the growth of the solvency liability for past service. Negative means that
     * the fund fell behind. {@code var95} is the 5th percentile, and {@code cvar95} the mean at or below it.
     */
    public record ExcessReturn(double mean, double var95, double cvar95, double probabilityPositive) {}

    /** Assets divided by a liability; 1.0 is 100%. */
    public record Ratio(double mean, double p5, double probabilityAbove100) {}

    /** The employer's contributions as a share of payroll; 0.12 is 12%. */
    public record ContributionRate(double mean, double p95) {}

    /** A yearly rate of indexation or credited interest; 0.02 is 2%. */
    public record Granted(double mean, double p5) {}

    /**
     * The probability of an event. For a forced sale or a capital injection it is that of a single year, averaged over
     * the years. For underfunding it is that of a funding ratio below 100% at the horizon, and for ruin that of having
     * run out of assets by then.
     */
    public record Chance(double probability) {}

    /** An amount on the last date. */
    public record Amount(double mean, double p5, double p95) {}

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    static StrategyView of(StrategyResult result) {
        Choice strategy = result.definition();
        return new StrategyView(
                strategy.id(),
                Labels.of(strategy),
                strategy.weights(),
                strategy.glidePath().isEmpty() ? null : strategy.glidePath(),
                strategy.hedgeRatio(),
                orNull(strategy.contributionRate()),
                strategy.current(),
                result.openingSwapNotional(),
                orNull(strategy.rateRiskHedged()),
                strategy.limitBreaches(),
                result.efficient(),
                result.leastRisky(),
                measures(result),
                result.paths().isEmpty() ? null : result.paths(),
                result.flows().isEmpty() ? null : result.flows());
    }

    private static Measures measures(StrategyResult result) {
        Function<Measure, Optional<Distribution>> average =
                measure -> Optional.ofNullable(result.averages().get(measure));
        Function<Measure, Optional<Distribution>> last =
                measure -> Optional.ofNullable(result.last().get(measure));
        Function<Distribution, Ratio> ratio =
                d -> new Ratio(d.get(Statistic.MEAN), d.get(Statistic.P5), d.get(Statistic.PROBABILITY_ABOVE_100));
        Function<Distribution, Granted> granted = d -> new Granted(d.get(Statistic.MEAN), d.get(Statistic.P5));
        Function<Distribution, Chance> happens = d -> new Chance(d.get(Statistic.PROBABILITY_POSITIVE));
        Function<Distribution, Amount> amount =
                d -> new Amount(d.get(Statistic.MEAN), d.get(Statistic.P5), d.get(Statistic.P95));
        return new Measures(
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
                average.apply(Measure.INDEXATION_GRANTED).map(granted).orElse(null),
                average.apply(Measure.CREDITED_INTEREST).map(granted).orElse(null),
                average.apply(Measure.FORCED_SALE).map(happens).orElse(null),
                last.apply(Measure.FUNDING_RATIO)
                        .map(d -> new Chance(d.get(Statistic.PROBABILITY_BELOW_100)))
                        .orElse(null),
                last.apply(Measure.RUINED).map(happens).orElse(null),
                average.apply(Measure.CREDITED_RATE).map(granted).orElse(null),
                average.apply(Measure.COVER_RATIO).map(ratio).orElse(null),
                last.apply(Measure.ACCUMULATED_GUARANTEE_COST)
                        .flatMap(total -> average.apply(Measure.GUARANTEE_COST)
                                .map(yearly -> new Guarantee(
                                        total.get(Statistic.PROBABILITY_POSITIVE),
                                        yearly.get(Statistic.PROBABILITY_POSITIVE),
                                        total.get(Statistic.MEAN),
                                        total.get(Statistic.P95))))
                        .orElse(null),
                average.apply(Measure.CAPITAL_INJECTION).map(happens).orElse(null),
                last.apply(Measure.ACCUMULATED_SURPLUS)
                        .map(d -> new Surplus(
                                d.get(Statistic.MEAN),
                                d.get(Statistic.P5),
                                d.get(Statistic.CVAR95),
                                d.get(Statistic.PROBABILITY_POSITIVE)))
                        .orElse(null),
                last.apply(Measure.DEFICIT).map(amount).orElse(null),
                last.apply(Measure.ECONOMIC_COST).map(amount).orElse(null));
    }
}
