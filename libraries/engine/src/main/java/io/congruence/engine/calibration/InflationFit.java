package io.congruence.engine.calibration;

import java.util.List;

/**
 * Fits yearly log inflation by maximum likelihood: x(t) = mean + persistence (x(t - 1) - mean) + volatility Z, with or
 * without persistence. Both models use every year, so their likelihoods can be compared.
 */
public final class InflationFit {
    private static final int MIN_OBSERVATIONS = 10;

    private InflationFit() {}

    public static Fit independent(double[] changes) {
        NoFit.requireObservations(MIN_OBSERVATIONS, changes.length, "whole years");
        return Likelihood.normal("independent years", List.of("mean", "volatility"), changes);
    }

    /** The AR(1). The first year has the stationary variance, volatility² / (1 - persistence²). */
    public static Fit persistent(double[] changes) {
        Fit plain = independent(changes);
        double deviation = plain.get("volatility");
        return new Likelihood(
                        "AR(1)",
                        List.of("mean", "volatility", "persistence"),
                        changes.length,
                        point -> {
                            double sum = Likelihood.logNormalDensity(
                                    changes[0], point[0], point[1] / Math.sqrt(1 - point[2] * point[2]));
                            for (int t = 1; t < changes.length; t++) {
                                sum += Likelihood.logNormalDensity(
                                        changes[t], point[0] + point[2] * (changes[t - 1] - point[0]), point[1]);
                            }
                            return sum;
                        },
                        List.of(deviation / 2, deviation / 5, 0.2))
                .maximise(List.of(new double[] {plain.get("mean"), deviation, 0.3}));
    }
}
