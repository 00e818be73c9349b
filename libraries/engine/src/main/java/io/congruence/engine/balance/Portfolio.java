package io.congruence.engine.balance;

import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.liability.Part;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.Strategy;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One strategy's mix and overlays, as set on a date for the year that follows it, by scenario. Its return or duration is
 *
 * <pre>sum of weight x that of each class + sum of notional / assets x that of each overlay</pre>
 */
final class Portfolio {
    /** Of a liability of 1. Below it, a share of the rate risk is a quotient of small numbers and says nothing. */
    private static final double LEAST_SENSITIVITY = 0.1;

    private final Strategy strategy;
    private final AssetStates market;
    private final int scenarios;

    private final Map<String, double[]> weights = new LinkedHashMap<>();
    /** Where each scenario stands along a glide path's trigger. */
    private final double[] trigger;

    private final List<OverlayPosition> overlays;
    private final double[] noNotional;
    private final Map<String, Double> cash;
    private double[] cashShare;
    private int date;

    Portfolio(Assets fund, Strategy strategy, AssetStates market, int scenarios) {
        Require.that(strategy.hedgeRatio() == 0 || fund.swap().isPresent(), "a hedge needs a swap");
        this.strategy = strategy;
        this.market = market;
        this.scenarios = scenarios;
        strategy.weights().forEach((name, weight) -> weights.put(name, Vectors.filled(scenarios, weight)));
        trigger = new double[scenarios];
        noNotional = new double[scenarios];
        overlays = fund.overlays().stream()
                .map(overlay -> OverlayPosition.of(overlay, strategy, market, scenarios))
                .toList();
        cash = fund.classes().stream()
                .filter(AssetClass::isCash)
                .collect(Collectors.toMap(AssetClass::name, unused -> 1.0));
        cashShare = mean(cash);
    }

    void rebalance(int on, double[] assets, double[] fundingRatio, StrategyLiabilities obligations) {
        date = on;
        strategy.glidePath().ifPresent(path -> {
            Arrays.setAll(trigger, s -> path.trigger().next(trigger[s], on, fundingRatio[s]));
            path.weights()
                    .forEach((name, line) -> weights.put(
                            name, Arrays.stream(trigger).map(line::at).toArray()));
            cashShare = mean(cash);
        });
        overlays.forEach(overlay -> overlay.resize(on, assets, this, obligations));
    }

    /** Records the overlays, and a glide path's stage: 0 at its first mix, 1 at its second, and so on. */
    void record(Outcomes outcomes) {
        // A fund without a swap reports a notional of zero.
        outcomes.keep(Measure.SWAP_NOTIONAL, date, noNotional);
        overlays.forEach(overlay -> overlay.record(outcomes, date));
        strategy.glidePath()
                .ifPresent(path -> outcomes.keep(
                        Measure.GLIDE_STAGE,
                        date,
                        Arrays.stream(trigger).map(path.stageNumbers()::at).toArray()));
    }

    /** The return of the year that follows. An empty fund earns nothing. */
    double[] returns(double[] assets) {
        return withOverlays(assets, instrument -> instrument.returns().year(date + 1));
    }

    /** The Macaulay duration in years. */
    double[] duration(double[] assets) {
        return withOverlays(assets, instrument -> instrument.durations().year(date));
    }

    /**
     * The share of the solvency liability's rate risk that the mix and the overlays offset together, in the first scenario.
     * Empty if the liability hardly responds to rates, as when all of a change passes into its indexation.
     */
    OptionalDouble rateRiskHedged(double[] assets, StrategyLiabilities obligations) {
        double ofLiability = obligations.get(Part.RATE_SENSITIVITY)[0];
        if (ofLiability <= LEAST_SENSITIVITY * obligations.get(LiabilityFigure.SOLVENCY_LIABILITY)[0]
                || market.classes().values().stream()
                        .anyMatch(held -> held.rateSensitivities().isEmpty())) {
            return OptionalDouble.empty();
        }
        double ofFund = withOverlays(assets, instrument -> rateSensitivity(instrument, date))[0];
        // Six decimals, because the opening curves of imported scenarios may differ in their last bits.
        return OptionalDouble.of(
                Math.round(1e6 * ofFund * assets[0] * obligations.shareInvested(assets)[0] / ofLiability) / 1e6);
    }

    static double[] rateSensitivity(AssetStates.Instrument instrument, int date) {
        return instrument
                .rateSensitivities()
                .orElseThrow(() -> new IllegalArgumentException(
                        "this swap is sized by rate sensitivities; project the assets with the study's economy"))
                .year(date);
    }

    /** The interest, coupons and dividends of the year that follows, as a share of the assets. */
    double[] income() {
        return mix(instrument -> instrument.income().year(date + 1));
    }

    double[] cashShare() {
        return cashShare;
    }

    /** The mean of a figure for each asset class, weighted by the mix. A class without one counts as 0. */
    double[] mean(Map<String, Double> byClass) {
        double[] sum = new double[scenarios];
        weights.forEach((name, weight) -> Vectors.add(sum, byClass.getOrDefault(name, 0.0), weight));
        return sum;
    }

    private double[] withOverlays(double[] assets, Function<AssetStates.Instrument, double[]> quantity) {
        double[] sum = mix(quantity);
        for (OverlayPosition overlay : overlays) {
            double[] notional = overlay.notional();
            double[] perUnit = quantity.apply(overlay.instrument());
            for (int s = 0; s < scenarios; s++) {
                sum[s] += notional[s] / assets[s] * perUnit[s];
            }
        }
        for (int s = 0; s < scenarios; s++) {
            sum[s] = assets[s] > 0 ? sum[s] : 0;
        }
        return sum;
    }

    /** A quantity of the asset classes, weighted by the mix. */
    double[] mix(Function<AssetStates.Instrument, double[]> quantity) {
        double[] sum = new double[scenarios];
        weights.forEach((name, weight) -> Vectors.add(sum, 1, weight, quantity.apply(market.assetClass(name))));
        return sum;
    }
}
