package io.congruence.engine.asset;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A bond index: a bond is bought at par at each year's start, and sold at its end at the new par yield of the same maturity.
 * {@link ParBond} has the formulas. The income is the coupon.
 */
final class BondReturns {
    private BondReturns() {}

    /** The maturity is in years, and a whole number of half-years. */
    static Instrument of(ZeroCurves curves, double maturity, Paths paths) {
        Instrument bond = Instrument.zeros(paths);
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

    /** For a book that keeps each bond to maturity: the price exp(-n y(n)) of 1 due in n = 1, 2, ... years. */
    static Instrument zeroPrices(ZeroCurves curves, int maturity, Paths paths) {
        ByYear none = new ByYear(paths.years(), paths.scenarios());
        List<ByYear> byTenor = new ArrayList<>();
        for (int n = 1; n <= maturity; n++) {
            int tenor = n;
            ByYear prices = new ByYear(paths.years(), paths.scenarios());
            for (int t = 0; t <= paths.years(); t++) {
                double[] yields = curves.zeroYields(t, tenor);
                Arrays.setAll(prices.year(t), s -> Math.exp(-tenor * yields[s]));
            }
            byTenor.add(prices);
        }
        return new Instrument(none, none, none, List.copyOf(byTenor));
    }
}
