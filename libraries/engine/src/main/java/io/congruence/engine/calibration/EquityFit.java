package io.congruence.engine.calibration;

import java.util.ArrayList;
import java.util.List;

/**
 * Fits the lognormal and the regime-switching lognormal model (Gagné 2008, section 4.1.3) to monthly log returns, by
 * maximum likelihood. All parameters are monthly.
 */
public final class EquityFit {
    private static final int MIN_OBSERVATIONS = 120;

    private EquityFit() {}

    public static Fit lognormal(double[] returns) {
        NoFit.requireObservations(MIN_OBSERVATIONS, returns.length, "monthly returns");
        return Likelihood.normal("lognormal", List.of("mu", "sigma"), returns);
    }

    /**
     * By Hamilton's filter. Regime 1 has the lower volatility. With w the probability of regime 1, which starts at p21
     * / (p12 + p21), and f1 and f2 the regimes' normal densities of a month's return:
     *
     * <pre>
     * likelihood of the month = w f1 + (1 - w) f2
     * next w                  = p21 + (1 - p12 - p21) w f1 / likelihood
     * </pre>
     */
    public static Fit twoRegimes(double[] returns) {
        Fit plain = lognormal(returns);
        double mu = plain.get("mu");
        double sigma = plain.get("sigma");
        List<double[]> starts = new ArrayList<>();
        for (double volatilityRatio : new double[] {1.3, 2}) {
            for (double[] switches : new double[][] {{0.02, 0.05}, {0.04, 0.2}, {0.1, 0.5}}) {
                starts.add(new double[] {
                    mu + sigma / 10, 0.75 * sigma, switches[0], mu - sigma / 2, volatilityRatio * sigma, switches[1]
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
        double inRegime1 = p21 / (p12 + p21);
        double sum = 0;
        for (double value : returns) {
            double jointWithRegime1 = inRegime1 * density(value, point[0], point[1]);
            double likelihood = jointWithRegime1 + (1 - inRegime1) * density(value, point[3], point[4]);
            sum += Math.log(likelihood);
            inRegime1 = p21 + (1 - p12 - p21) * jointWithRegime1 / likelihood;
        }
        return sum;
    }

    private static double density(double x, double mean, double deviation) {
        double z = (x - mean) / deviation;
        return Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
    }
}
