package io.congruence.engine.asset;

import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.ZeroCurves;
import java.util.Arrays;

/** A bond bought at par, with half-yearly coupons. Yields are nominal, compounded twice a year. */
final class ParBond {
    private ParBond() {}

    /** The par yield by scenario: 2 (1 - P(T)) / (P(0.5) + P(1) + ... + P(T)), with P the discount factors and T the maturity. */
    static double[] parYields(ZeroCurves curves, int year, int halfYears) {
        int scenarios = curves.grid().get(0).scenarios();
        double[] annuity = new double[scenarios];
        double[] discount = new double[scenarios];
        addDiscounts(curves, year, halfYears, annuity, discount);
        double[] coupons = new double[scenarios];
        for (int s = 0; s < scenarios; s++) {
            coupons[s] = 2 * (1 - discount[s]) / annuity[s];
        }
        return coupons;
    }

    /**
     * A year's return on a bond with coupon c that is sold, a year shorter, at yield y: (c - y) / 2 x annuity(y) + c, plus half a
     * year's interest on the first coupon at the mean of c and y.
     */
    static double yearReturn(double coupon, double newYield, int halfYears) {
        double gain = (coupon - newYield) / 2 * annuity(newYield, halfYears - 2);
        return gain + coupon + coupon / 2 * (coupon + newYield) / 4;
    }

    /**
     * A year's return by scenario on a bond with coupon c and maturity T that is sold on the year's closing zero curve:
     * P(T - 1) + c / 2 x (P(0.5) + ... + P(T - 1)) + c - 1. The first coupon earns half a year's interest, at the mean of the
     * opening and closing half-year yields.
     */
    static double[] agedReturns(ZeroCurves curves, int year, double[] coupons, int halfYears) {
        double[] annuity = new double[coupons.length];
        double[] discount = Vectors.filled(coupons.length, 1);
        addDiscounts(curves, year, halfYears - 2, annuity, discount);
        double[] opening = curves.zeroYields(year - 1, 0.5);
        double[] closing = curves.zeroYields(year, 0.5);
        double[] returns = new double[coupons.length];
        Arrays.setAll(
                returns,
                s -> discount[s] + coupons[s] / 2 * (annuity[s] + 1 + Math.exp((opening[s] + closing[s]) / 4)) - 1);
        return returns;
    }

    /** Adds the discount factor of each half-year to the annuity, and leaves the last one in {@code discount}. */
    private static void addDiscounts(ZeroCurves curves, int year, int halfYears, double[] annuity, double[] discount) {
        for (int half = 1; half <= halfYears; half++) {
            double term = half / 2.0;
            double[] zero = curves.zeroYields(year, term);
            for (int s = 0; s < annuity.length; s++) {
                discount[s] = Math.exp(-zero[s] * term);
                annuity[s] += discount[s];
            }
        }
    }

    /** Macaulay duration in years. For a bond at par it is the value of an annuity-due, in half-years. */
    static double duration(double coupon, int halfYears) {
        return (1 + coupon / 2) * annuity(coupon, halfYears) / 2;
    }

    /** The value of 1 at the end of each half-year. */
    private static double annuity(double nominalYield, int halfYears) {
        double rate = nominalYield / 2;
        return rate == 0 ? halfYears : -Math.expm1(-halfYears * Math.log1p(rate)) / rate;
    }
}
