package io.congruence.engine.calibration;

import java.util.ArrayList;
import java.util.List;

/** Fits monthly log returns. */
public final class EquityFit {
    private static final int FEWEST = 120;

    private EquityFit() {}

    public static Fit lognormal(double[] returns) {
        NoFit.unlessAtLeast(FEWEST, returns.length, "monthly returns");
        return Likelihood.normal("lognormal", List.of("mu", "sigma"), returns);
    }

    /** By Hamilton's filter from the stationary distribution. Regime 1 is the calmer. */
    public static Fit twoRegimes(double[] returns) {
        Fit plain = lognormal(returns);
        double mu = plain.get("mu");
        double sigma = plain.get("sigma");
        List<double[]> starts = new ArrayList<>();
        for (double wild : new double[] {1.3, 2}) {
            for (double[] switches : new double[][] {{0.02, 0.05}, {0.04, 0.2}, {0.1, 0.5}}) {
                starts.add(new double[] {
                    mu + sigma / 10, 0.75 * sigma, switches[0], mu - sigma / 2, wild * sigma, switches[1]
                });
            }
        }
        return new Likelihood(
                        "two regimes",
                        List.of("mu1", "sigma1", "p12", "mu2", "sigma2", "p21"),
                        returns.length,
                        point -> logLikelihood(returns, point),
                        List.of(sigma / 10, sigma / 10, 0.01, sigma / 4, sigma / 4, 0.05))
                .maximise(starts);
    }

    private static double logLikelihood(double[] returns, double[] point) {
        double p12 = point[2];
        double p21 = point[5];
        if (!(point[1] > 0 && point[4] > point[1] && p12 > 0 && p12 < 1 && p21 > 0 && p21 < 1)) {
            return Double.NaN;
        }
        double calm = p21 / (p12 + p21);
        double sum = 0;
        for (double value : returns) {
            double inFirst = calm * density(value, point[0], point[1]);
            double either = inFirst + (1 - calm) * density(value, point[3], point[4]);
            sum += Math.log(either);
            calm = p21 + (1 - p12 - p21) * inFirst / either;
        }
        return sum;
    }

    private static double density(double x, double mean, double deviation) {
        double z = (x - mean) / deviation;
        return Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
    }
}
