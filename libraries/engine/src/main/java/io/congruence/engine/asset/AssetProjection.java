package io.congruence.engine.asset;

import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns economic paths into the returns and durations of a study's asset classes and swap. Each kind has a class of its own. */
public final class AssetProjection {
    private AssetProjection() {}

    /** For a pension fund, which is carried at market value and rebalanced every year. */
    public static AssetStates project(Assets assets, Paths paths) {
        return new AssetStates(
                byName(assets.classes(), new AtMarket(paths)), assets.swap().map(swap -> SwapReturns.of(swap, paths)));
    }

    /** For a savings book, which keeps the bonds that it buys, and so needs their prices in place of a return. */
    public static AssetStates byLot(List<AssetClass> held, Paths paths) {
        AtMarket byLot = new AtMarket(paths) {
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

        AtMarket(Paths market) {
            this.market = market;
        }

        @Override
        public Instrument cash(AssetClass.Cash cash) {
            return CashReturns.of(market.curve(cash.curve()), market);
        }

        @Override
        public Instrument bonds(AssetClass.BondIndex bonds) {
            return BondReturns.of(market.curve(bonds.curve()), bonds.maturity(), market);
        }

        @Override
        public Instrument equities(AssetClass.Equities equities) {
            return IndexReturns.of(market.equity(equities.index()), equities.income(), 0, market);
        }

        @Override
        public Instrument factor(AssetClass.Factor factor) {
            return IndexReturns.of(market.factor(factor.factor()), factor.income(), factor.duration(), market);
        }
    }
}
