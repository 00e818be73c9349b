package io.congruence.engine.asset;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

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

    private static Instrument instrument(AssetClass assetClass, Paths paths) {
        if (assetClass instanceof AssetClass.Cash cash) {
            return cash(paths.curve(cash.curve()), paths);
        }
        if (assetClass instanceof AssetClass.BondIndex bonds) {
            return bond(paths.curve(bonds.curve()), bonds.maturity(), paths);
        }
        return equities(paths.equity(((AssetClass.Equities) assetClass).index()), paths);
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
                }
            }
            bought = yields;
        }
        return bond;
    }

    private static Instrument equities(ByYear index, Paths paths) {
        Instrument equities = empty(paths);
        for (int t = 1; t <= paths.years(); t++) {
            double[] start = index.year(t - 1);
            double[] end = index.year(t);
            Arrays.setAll(equities.returns().year(t), s -> end[s] / start[s] - 1);
        }
        return equities;
    }

    /** Long the fixed-rate bond and short cash, both on the swap's curve. */
    private static Instrument swap(Assets.Swap swap, Paths paths) {
        ZeroCurves curves = paths.curve(swap.curve());
        Instrument net = bond(curves, swap.maturity(), paths);
        Instrument floating = cash(curves, paths);
        for (int t = 0; t <= paths.years(); t++) {
            for (int s = 0; s < paths.scenarios(); s++) {
                net.returns().year(t)[s] -= floating.returns().year(t)[s];
                net.durations().year(t)[s] -= floating.durations().year(t)[s];
            }
        }
        return net;
    }

    private static Instrument empty(Paths paths) {
        return new Instrument(
                new ByYear(paths.years(), paths.scenarios()), new ByYear(paths.years(), paths.scenarios()));
    }
}
