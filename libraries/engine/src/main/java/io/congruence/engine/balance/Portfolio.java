package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.liability.Part;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.Strategy;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One strategy's mix and swap, as set on a date for the year that follows it, by scenario. */
final class Portfolio {
    private final Assets fund;
    private final Strategy strategy;
    private final AssetStates market;
    private final int scenarios;

    private final Map<String, double[]> weights = new LinkedHashMap<>();
    /** Where each scenario stands along a glide path's trigger. */
    private final double[] trigger;

    private final double[] notional;
    private final Map<String, Double> cash;
    private double[] cashShare;
    private int date;

    Portfolio(Assets fund, Strategy strategy, AssetStates market, int scenarios) {
        this.fund = fund;
        this.strategy = strategy;
        this.market = market;
        this.scenarios = scenarios;
        strategy.weights().forEach((name, weight) -> weights.put(name, Vectors.filled(scenarios, weight)));
        trigger = new double[scenarios];
        notional = new double[scenarios];
        cash = fund.classes().stream()
                .filter(AssetClass.Cash.class::isInstance)
                .collect(Collectors.toMap(AssetClass::name, unused -> 1.0));
        cashShare = mean(cash);
    }

    void rebalance(int on, double[] assets, double[] fundingRatio, Promises promises) {
        date = on;
        strategy.glidePath().ifPresent(path -> {
            Arrays.setAll(trigger, s -> path.trigger().next(trigger[s], on, fundingRatio[s]));
            path.weights()
                    .forEach((name, line) -> weights.put(
                            name, Arrays.stream(trigger).map(line::at).toArray()));
            cashShare = mean(cash);
        });
        if (strategy.hedgeRatio() > 0) {
            double limit = fund.swap()
                    .orElseThrow(() -> new IllegalArgumentException("a hedge needs a swap"))
                    .maxNotional();
            double[] swapDuration = market.swap().orElseThrow().durations().year(on);
            double[] owed = promises.get(Part.SOLVENCY_TIMED);
            double[] held = mix(instrument -> instrument.durations().year(on));
            for (int s = 0; s < scenarios; s++) {
                double gap = strategy.hedgeRatio() * owed[s] - assets[s] * held[s];
                notional[s] = Math.min(limit * assets[s], Math.max(0, gap / swapDuration[s]));
            }
        }
    }

    double[] notional() {
        return notional;
    }

    /** 0 at a glide path's first mix, 1 at its second, and so on; empty for a fixed mix. */
    Optional<double[]> stage() {
        return strategy.glidePath()
                .map(path -> Arrays.stream(trigger).map(path.stageNumbers()::at).toArray());
    }

    /** Of the year that follows, with the swap. An empty fund earns nothing. */
    double[] returns(double[] assets) {
        return withSwap(assets, instrument -> instrument.returns().year(date + 1));
    }

    /** With the swap. */
    double[] duration(double[] assets) {
        return withSwap(assets, instrument -> instrument.durations().year(date));
    }

    /** Paid in cash in the year that follows, as a share of the assets. */
    double[] income() {
        return mix(instrument -> instrument.income().year(date + 1));
    }

    double[] cashShare() {
        return cashShare;
    }

    /** Weighted by the mix. Classes that are not listed count as 0. */
    double[] mean(Map<String, Double> byClass) {
        double[] sum = new double[scenarios];
        weights.forEach((name, weight) -> Vectors.add(sum, byClass.getOrDefault(name, 0.0), weight));
        return sum;
    }

    private double[] withSwap(double[] assets, Function<AssetStates.Instrument, double[]> quantity) {
        double[] sum = mix(quantity);
        double[] swap = market.swap().map(quantity).orElseGet(() -> new double[scenarios]);
        for (int s = 0; s < scenarios; s++) {
            sum[s] = assets[s] > 0 ? sum[s] + notional[s] / assets[s] * swap[s] : 0;
        }
        return sum;
    }

    private double[] mix(Function<AssetStates.Instrument, double[]> quantity) {
        double[] sum = new double[scenarios];
        weights.forEach((name, weight) -> Vectors.add(sum, 1, weight, quantity.apply(market.assetClass(name))));
        return sum;
    }
}
