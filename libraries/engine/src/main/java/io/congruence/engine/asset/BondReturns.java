package io.congruence.engine.asset;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.Assets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bond index: a bond is bought at par at each year's start, and sold at its end as {@link Assets.Repricing} says.
 * {@link ParBond} has the formulas. The income is the coupon.
 */
final class BondReturns {
    private BondReturns() {}

    /** The maturity is in years, and a whole number of half-years. */
    static Instrument of(ZeroCurves curves, double maturity, Assets.Repricing repricing, Paths paths) {
        Instrument bond = Instrument.zeros(paths);
        int halfYears = (int) Math.round(2 * maturity);
        double[] bought = new double[0];
        for (int t = 0; t <= paths.years(); t++) {
            double[] yields = ParBond.parYields(curves, t, halfYears);
            Arrays.setAll(bond.durations().year(t), s -> ParBond.duration(yields[s], halfYears));
            if (t > 0) {
                System.arraycopy(
                        returns(curves, t, halfYears, repricing, bought, yields),
                        0,
                        bond.returns().year(t),
                        0,
                        yields.length);
                System.arraycopy(bought, 0, bond.income().year(t), 0, yields.length);
            }
            bought = yields;
        }
        return bond;
    }

    /** The return of year 1 alone. */
    static double[] firstReturn(ZeroCurves curves, double maturity, Assets.Repricing repricing) {
        int halfYears = (int) Math.round(2 * maturity);
        return returns(
                curves,
                1,
                halfYears,
                repricing,
                ParBond.parYields(curves, 0, halfYears),
                ParBond.parYields(curves, 1, halfYears));
    }

    private static double[] returns(
            ZeroCurves curves,
            int year,
            int halfYears,
            Assets.Repricing repricing,
            double[] coupons,
            double[] newYields) {
        return switch (repricing) {
            case ORIGINAL_MATURITY ->
                IntStream.range(0, coupons.length)
                        .mapToDouble(s -> ParBond.yearReturn(coupons[s], newYields[s], halfYears))
                        .toArray();
            case REMAINING_MATURITY -> ParBond.agedReturns(curves, year, coupons, halfYears);
        };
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
