package io.congruence.engine.balance;

import java.util.function.IntToDoubleFunction;

/** The value of 1 a year, paid at mid-year for n years: v^0.5 + v^1.5 + ... + v^(n - 0.5). A deficit over it is the level payment that amortises it. */
final class AnnuitiesCertain {
    private AnnuitiesCertain() {}

    /** By scenario, at each one's own annual effective rate. The loops are kept short so that they are vectorised. */
    static double[] midYearAnnuities(double[] rates, int years) {
        double[] discount = new double[rates.length];
        double[] first = new double[rates.length];
        for (int s = 0; s < rates.length; s++) {
            discount[s] = 1 / (1 + rates[s]);
            first[s] = Math.sqrt(discount[s]);
        }
        double[] sum = new double[rates.length];
        for (int n = 0; n < years; n++) {
            for (int s = 0; s < sum.length; s++) {
                sum[s] = first[s] + discount[s] * sum[s];
            }
        }
        return sum;
    }

    /** On a date, at rates that vary by year. The function gives the discount factor of the year that follows each date. */
    static double midYearAnnuity(IntToDoubleFunction discount, int date, int years) {
        double sum = 0;
        for (int n = years - 1; n >= 0; n--) {
            double v = discount.applyAsDouble(date + n);
            sum = Math.sqrt(v) + v * sum;
        }
        return sum;
    }

    /** The annuity's terms: the discount factor to the middle of each year. The function gives that of each whole year, from 0. */
    static double[] midYearDiscounts(IntToDoubleFunction discount, int years) {
        double[] discounts = new double[years];
        double toStart = 1;
        for (int n = 0; n < years; n++) {
            double v = discount.applyAsDouble(n);
            discounts[n] = toStart * Math.sqrt(v);
            toStart *= v;
        }
        return discounts;
    }
}
