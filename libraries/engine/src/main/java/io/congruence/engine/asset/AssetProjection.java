package io.congruence.engine.asset;

import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.ScenarioSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns economic paths into the returns and durations of a study's asset classes and swap. Each kind has a class of its own. */
public final class AssetProjection {
    private AssetProjection() {}

    /** For a pension fund, which is carried at market value and rebalanced every year. */
    public static AssetStates project(Assets assets, ScenarioSource economy, Paths paths) {
        int lastDate = assets.isHedgedBySensitivity() ? paths.years() : 0;
        return project(assets, paths, Optional.of(new RateSensitivity(economy, paths, lastDate)));
    }

    /** The same without rate sensitivities, which need the economy. A swap that is sized by them cannot use the result. */
    public static AssetStates project(Assets assets, Paths paths) {
        return project(assets, paths, Optional.empty());
    }

    private static AssetStates project(Assets assets, Paths paths, Optional<RateSensitivity> sensitivity) {
        Assets.Repricing repricing = assets.repricing();
        return new AssetStates(
                byName(assets.classes(), new AtMarket(paths, repricing, sensitivity)),
                assets.swap()
                        .map(swap -> SwapReturns.of(swap, repricing, paths)
                                .with(sensitivity.map(toRates -> toRates.of(
                                        swap.curve(),
                                        curves -> SwapReturns.firstReturn(curves, swap.maturity(), repricing))))));
    }

    /** For a savings book, which keeps the bonds that it buys, and so needs their prices in place of a return. */
    public static AssetStates byLot(List<AssetClass> held, Paths paths) {
        AtMarket byLot = new AtMarket(paths, Assets.Repricing.REMAINING_MATURITY, Optional.empty()) {
            @Override
            public Instrument bonds(AssetClass.BondIndex bonds) {
                return BondReturns.zeroPrices(paths.curve(bonds.curve()), (int) bonds.maturity(), paths);
            }
        };
        return new AssetStates(byName(held, byLot), Optional.empty());
    }

    /** How many series {@link #byLot} gives: return, income and duration for each class, and the prices of its bonds. */
    public static int seriesByLot(List<AssetClass> held) {
        return held.stream().mapToInt(one -> 3 + one.yearsHeldByLot()).sum();
    }

    private static Map<String, Instrument> byName(List<AssetClass> classes, AtMarket projection) {
        Map<String, Instrument> instruments = new LinkedHashMap<>();
        classes.forEach(held -> instruments.put(held.name(), held.accept(projection)));
        return instruments;
    }

    private static class AtMarket implements AssetClass.Visitor<Instrument> {
        private final Paths market;
        private final Assets.Repricing repricing;
        private final Optional<RateSensitivity> sensitivity;

        AtMarket(Paths market, Assets.Repricing repricing, Optional<RateSensitivity> sensitivity) {
            this.market = market;
            this.repricing = repricing;
            this.sensitivity = sensitivity;
        }

        @Override
        public Instrument cash(AssetClass.Cash cash) {
            return CashReturns.of(market.curve(cash.curve()), market)
                    .with(sensitivity.map(
                            toRates -> toRates.of(cash.curve(), curves -> CashReturns.returns(curves, 1))));
        }

        @Override
        public Instrument bonds(AssetClass.BondIndex bonds) {
            return BondReturns.of(market.curve(bonds.curve()), bonds.maturity(), repricing, market)
                    .with(sensitivity.map(toRates -> toRates.of(
                            bonds.curve(), curves -> BondReturns.firstReturn(curves, bonds.maturity(), repricing))));
        }

        @Override
        public Instrument equities(AssetClass.Equities equities) {
            return IndexReturns.of(market.equity(equities.index()), equities.income(), 0, market)
                    .with(sensitivity.map(toRates -> toRates.ofDuration(0)));
        }

        @Override
        public Instrument factor(AssetClass.Factor factor) {
            return IndexReturns.of(market.factor(factor.factor()), factor.income(), factor.duration(), market)
                    .with(sensitivity.map(toRates -> toRates.ofDuration(factor.duration())));
        }
    }
}
