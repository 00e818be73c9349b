package io.congruence.engine.liability;

import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.engine.study.Study;
import java.util.Arrays;
import java.util.List;

/** Values pensions on the solvency basis on one date, in every scenario of a batch. For one thread. */
final class SolvencyAnnuities {
    /** The value of 1 a year in payment, by scenario, for the cohort last given to {@link #price}. */
    final double[] inPayment;

    /** The same from the retirement age. */
    final double[] deferred;

    /** Value x Macaulay duration of the two above. */
    final double[] inPaymentDollarDuration;

    final double[] deferredDollarDuration;

    /** The annual effective yield of the basis's tenor, with the spread. */
    final double[] rate;

    /** By year from the date: the discount factor of its mid-year payment x the indexation assumed in payment. */
    private final double[][] indexedDiscount;

    /** By years of deferral: what replaces that indexation by the one assumed before retirement. */
    private final double[][] deferral;

    SolvencyAnnuities(Study study, Paths paths, int date, int horizon) {
        SolvencyBasis basis = study.assumptions().solvency();
        Plan plan = study.plan();
        int scenarios = paths.scenarios();
        inPayment = new double[scenarios];
        deferred = new double[scenarios];
        inPaymentDollarDuration = new double[scenarios];
        deferredDollarDuration = new double[scenarios];
        indexedDiscount = new double[horizon][scenarios];
        deferral = new double[horizon + 1][scenarios];

        ZeroCurves curves = paths.curve(basis.curve());
        double[] openingRate = annualRates(curves, 0, basis.tenor(), basis.spread());
        rate = annualRates(curves, date, basis.tenor(), basis.spread());
        double[] growth = new double[scenarios];
        double[] deferralGrowth = new double[scenarios];
        for (int s = 0; s < scenarios; s++) {
            double inflation = basis.inflation() + basis.passThrough() * (rate[s] - openingRate[s]);
            growth[s] = 1 + plan.indexation().increase(inflation);
            deferralGrowth[s] = (1 + plan.deferredIndexation().increase(inflation)) / growth[s];
        }
        double[] indexed = new double[scenarios];
        Arrays.fill(indexed, 1);
        Arrays.fill(deferral[0], 1);
        for (int n = 0; n < horizon; n++) {
            double term = n + 0.5;
            double[] yields = basis.wholeCurve() ? annualRates(curves, date, term, basis.spread()) : rate;
            for (int s = 0; s < scenarios; s++) {
                indexedDiscount[n][s] = indexed[s] * Math.pow(1 + yields[s], -term);
                indexed[s] *= growth[s];
                deferral[n + 1][s] = deferral[n][s] * deferralGrowth[s];
            }
        }
    }

    private static double[] annualRates(ZeroCurves curves, int date, double tenor, double spread) {
        double[] rates = curves.zeroYields(date, tenor);
        Arrays.setAll(rates, s -> Math.expm1(rates[s]) + spread);
        return rates;
    }

    /** Fills the four arrays for people who die at the rates {@code q} from {@code date} on. */
    void price(double[] q, int date, int yearsToRetirement) {
        for (double[] values : List.of(inPayment, deferred, inPaymentDollarDuration, deferredDollarDuration)) {
            Arrays.fill(values, 0);
        }
        double alive = 1;
        for (int n = 0; date + n < q.length && alive > 0; n++) {
            double paid = alive * (1 - q[date + n] / 2);
            boolean retired = n >= yearsToRetirement;
            addScaled(retired ? deferred : inPayment, paid, indexedDiscount[n]);
            addScaled(retired ? deferredDollarDuration : inPaymentDollarDuration, paid * (n + 0.5), indexedDiscount[n]);
            alive *= 1 - q[date + n];
        }
        double[] swapIndexation = deferral[Math.min(yearsToRetirement, deferral.length - 1)];
        for (int s = 0; s < inPayment.length; s++) {
            inPayment[s] += deferred[s];
            inPaymentDollarDuration[s] += deferredDollarDuration[s];
            deferred[s] *= swapIndexation[s];
            deferredDollarDuration[s] *= swapIndexation[s];
        }
    }

    private static void addScaled(double[] sum, double factor, double[] values) {
        for (int s = 0; s < sum.length; s++) {
            sum[s] += factor * values[s];
        }
    }
}
