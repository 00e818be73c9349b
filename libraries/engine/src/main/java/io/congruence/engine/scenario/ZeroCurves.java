package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import java.util.List;

/**
 * One curve in every year and scenario of a batch: continuous zero yields on a grid of tenors. Forward rates are flat
 * between tenors, before the first and after the last.
 */
public final class ZeroCurves {
    private final double[] tenors;
    private final List<ByYear> yields;

    /** Takes ascending tenors in years, and the yields of each. */
    public ZeroCurves(double[] tenors, List<ByYear> yields) {
        Require.that(
                tenors.length >= 2 && tenors.length == yields.size(), "a curve needs yields at two tenors or more");
        for (int i = 0; i < tenors.length; i++) {
            Require.that(tenors[i] > (i == 0 ? 0 : tenors[i - 1]), "tenors must be positive and ascending");
        }
        this.tenors = tenors.clone();
        this.yields = List.copyOf(yields);
    }

    public double[] tenors() {
        return tenors.clone();
    }

    /** The yields at each of {@link #tenors()}. */
    public List<ByYear> grid() {
        return yields;
    }

    /**
     * The continuous zero yield of any tenor in years, by scenario, in a new array. Tenor x yield is interpolated
     * linearly.
     */
    public double[] zeroYields(int year, double tenor) {
        if (tenor <= tenors[0]) {
            return yields.get(0).year(year).clone();
        }
        int upper = 1;
        while (upper < tenors.length - 1 && tenors[upper] < tenor) {
            upper++;
        }
        double share = (tenor - tenors[upper - 1]) / (tenors[upper] - tenors[upper - 1]);
        double lowWeight = (1 - share) * tenors[upper - 1] / tenor;
        double highWeight = share * tenors[upper] / tenor;
        double[] low = yields.get(upper - 1).year(year);
        double[] high = yields.get(upper).year(year);
        double[] result = new double[low.length];
        for (int s = 0; s < result.length; s++) {
            result[s] = lowWeight * low[s] + highWeight * high[s];
        }
        return result;
    }
}
