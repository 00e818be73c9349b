package io.congruence.engine.calibration;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The maximum-likelihood correlation of two normal series, which is Pearson's rho. Its standard error over n
 * observations is (1 - rho²) / sqrt(n).
 */
public final class CorrelationFit {
    private static final int MIN_OBSERVATIONS = 10;

    private CorrelationFit() {}

    /** Takes changes over the same periods. */
    public static Fit of(double[] first, double[] second) {
        NoFit.requireObservations(MIN_OBSERVATIONS, first.length, "changes in common");
        List<String> names = List.of("mean", "deviation");
        Fit x = Likelihood.normal("", names, first);
        Fit y = Likelihood.normal("", names, second);
        double rho = IntStream.range(0, first.length)
                        .mapToDouble(t -> (first[t] - x.get("mean")) * (second[t] - y.get("mean")))
                        .average()
                        .orElseThrow()
                / x.get("deviation")
                / y.get("deviation");
        if (1 - rho * rho < 1e-12) {
            throw new NoFit("two of the series move exactly together");
        }
        return Fit.of(
                "correlation",
                List.of("correlation"),
                new double[] {rho},
                new double[] {(1 - rho * rho) / Math.sqrt(first.length)},
                x.logLikelihood() + y.logLikelihood() - first.length * Math.log1p(-rho * rho) / 2,
                first.length);
    }
}
