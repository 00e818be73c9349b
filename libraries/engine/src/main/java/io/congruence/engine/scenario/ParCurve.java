package io.congruence.engine.scenario;

import io.congruence.engine.Line;

/**
 * Bootstraps zero yields from the yields of par bonds with half-yearly coupons. With c(n) half the par yield of n
 * half-years, the discount factor is P(n) = (1 - c(n) (P(1) + ... + P(n - 1))) / (1 + c(n)).
 */
public final class ParCurve {
    private ParCurve() {}

    /**
     * Par yields run in straight lines between their maturities, and are level outside them.
     *
     * @param parYields compounded twice a year, by maturity in years
     * @param tenors ascending, in years; each is a multiple of 0.5, or below 0.5
     * @return continuous yields; NaN from where no positive discount factor fits
     */
    public static double[] zeroYields(Line parYields, double[] tenors) {
        double[] zeros = new double[tenors.length];
        double annuity = 0;
        double discount = 1;
        int halfYears = 0;
        for (int i = 0; i < tenors.length; i++) {
            for (; halfYears + 1 <= 2 * tenors[i]; halfYears++) {
                double coupon = parYields.at((halfYears + 1) / 2.0) / 2;
                discount = (1 - coupon * annuity) / (1 + coupon);
                annuity += discount;
            }
            zeros[i] = halfYears == 0 ? 2 * Math.log1p(parYields.at(tenors[i]) / 2) : -Math.log(discount) / tenors[i];
        }
        return zeros;
    }
}
