package io.congruence.engine.asset;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.Schedule;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns paths into the returns and durations of a study's asset classes and swap. */
public final class AssetProjection {
    /** The term of cash and of the swap's floating leg, in years. */
    private static final double THREE_MONTHS = 0.25;

    private AssetProjection() {}

    public static AssetStates project(Assets assets, Paths paths) {
        Map<String, Instrument> classes = new LinkedHashMap<>();
        for (AssetClass assetClass : assets.classes()) {
            classes.put(assetClass.name(), instrument(assetClass, paths));
        }
        return new AssetStates(classes, assets.swap().map(swap -> swap(swap, paths)));
    }

    /** For a book that keeps the bonds that it buys. */
    public static AssetStates byLot(List<AssetClass> held, Paths paths) {
        Map<String, Instrument> classes = new LinkedHashMap<>();
        held.forEach(one -> classes.put(
                one.name(),
                one instanceof AssetClass.BondIndex bonds ? zeroPrices(bonds, paths) : instrument(one, paths)));
        return new AssetStates(classes, Optional.empty());
    }

    /** How many series that gives. */
    public static int seriesByLot(List<AssetClass> held) {
        return held.stream()
                .mapToInt(one -> 3 + (one instanceof AssetClass.BondIndex bonds ? (int) bonds.maturity() : 0))
                .sum();
    }

    private static Instrument zeroPrices(AssetClass.BondIndex bonds, Paths paths) {
        ByYear none = new ByYear(paths.years(), paths.scenarios());
        return new Instrument(
                none,
                none,
                none,
                IntStream.rangeClosed(1, (int) bonds.maturity())
                        .mapToObj(tenor -> {
                            ByYear prices = new ByYear(paths.years(), paths.scenarios());
                            for (int t = 0; t <= paths.years(); t++) {
                                double[] yields = paths.curve(bonds.curve()).zeroYields(t, tenor);
                                Arrays.setAll(prices.year(t), s -> Math.exp(-tenor * yields[s]));
                            }
                            return prices;
                        })
                        .toList());
    }

    private static Instrument instrument(AssetClass assetClass, Paths paths) {
        if (assetClass instanceof AssetClass.Cash cash) {
            return cash(paths.curve(cash.curve()), paths);
        }
        if (assetClass instanceof AssetClass.BondIndex bonds) {
            return bond(paths.curve(bonds.curve()), bonds.maturity(), paths);
        }
        if (assetClass instanceof AssetClass.Factor other) {
            return indexed(paths.factor(other.factor()), other.income(), other.duration(), paths);
        }
        AssetClass.Equities equities = (AssetClass.Equities) assetClass;
        return indexed(paths.equity(equities.index()), equities.income(), 0, paths);
    }

    /** Paths are yearly, so the four quarterly resets are taken as the mean of the year's first and last rates. */
    private static Instrument cash(ZeroCurves curves, Paths paths) {
        Instrument cash = empty(paths);
        for (int t = 0; t <= paths.years(); t++) {
            Arrays.fill(cash.durations().year(t), THREE_MONTHS);
            if (t > 0) {
                double[] start = curves.zeroYields(t - 1, THREE_MONTHS);
                double[] end = curves.zeroYields(t, THREE_MONTHS);
                Arrays.setAll(cash.returns().year(t), s -> Math.expm1((start[s] + end[s]) / 2));
                Vectors.add(cash.income().year(t), 1, cash.returns().year(t));
            }
        }
        return cash;
    }

    private static Instrument bond(ZeroCurves curves, double maturity, Paths paths) {
        Instrument bond = empty(paths);
        int halfYears = (int) Math.round(2 * maturity);
        double[] bought = new double[0];
        for (int t = 0; t <= paths.years(); t++) {
            double[] yields = ParBond.parYields(curves, t, halfYears);
            for (int s = 0; s < yields.length; s++) {
                bond.durations().year(t)[s] = ParBond.duration(yields[s], halfYears);
                if (t > 0) {
                    bond.returns().year(t)[s] = ParBond.yearReturn(bought[s], yields[s], halfYears);
                    bond.income().year(t)[s] = bought[s];
                }
            }
            bought = yields;
        }
        return bond;
    }

    private static Instrument indexed(ByYear index, Schedule income, double duration, Paths paths) {
        Instrument held = empty(paths);
        Arrays.fill(held.durations().year(0), duration);
        for (int t = 1; t <= paths.years(); t++) {
            Vectors.add(held.returns().year(t), 1, index.rise(t));
            Arrays.fill(held.income().year(t), income.at(t - 1));
            Arrays.fill(held.durations().year(t), duration);
        }
        return held;
    }

    /** Long the fixed-rate bond and short cash, both on the swap's curve. */
    private static Instrument swap(Assets.Swap swap, Paths paths) {
        ZeroCurves curves = paths.curve(swap.curve());
        Instrument net = bond(curves, swap.maturity(), paths);
        Instrument floating = cash(curves, paths);
        for (int t = 0; t <= paths.years(); t++) {
            for (int s = 0; s < paths.scenarios(); s++) {
                net.returns().year(t)[s] -= floating.returns().year(t)[s];
                net.income().year(t)[s] = 0;
                net.durations().year(t)[s] -= floating.durations().year(t)[s];
            }
        }
        return net;
    }

    private static Instrument empty(Paths paths) {
        return new Instrument(
                new ByYear(paths.years(), paths.scenarios()),
                new ByYear(paths.years(), paths.scenarios()),
                new ByYear(paths.years(), paths.scenarios()),
                List.of());
    }
}
