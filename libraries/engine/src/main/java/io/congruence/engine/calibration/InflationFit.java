package io.congruence.engine.calibration;

import java.util.List;

/** Fits yearly changes in the logarithm of prices. Both models use every year, so their likelihoods compare. */
public final class InflationFit {
    private static final int FEWEST = 10;

    private InflationFit() {}

    public static Fit independent(double[] changes) {
        NoFit.unlessAtLeast(FEWEST, changes.length, "whole years");
        return Likelihood.normal("independent years", List.of("mean", "volatility"), changes);
    }

    /** The first year comes from the stationary distribution. */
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
