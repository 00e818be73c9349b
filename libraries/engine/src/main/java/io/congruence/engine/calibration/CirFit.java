package io.congruence.engine.calibration;

import io.congruence.engine.scenario.CirStep;
import io.congruence.engine.study.Economy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * Fits the CIR short rate by maximum likelihood, conditional on the first observation. The exact density of a step is
 * that of {@link CirStep}. The normal approximation over dt years has mean r + speed (mean - r) dt and variance
 * volatility² r dt. The parameters are yearly.
 */
public final class CirFit {
    private static final int MIN_OBSERVATIONS = 36;

    private CirFit() {}

    /**
     * Takes continuously compounded rates above zero, observed at equal steps.
     *
     * @param exact whether by the non-central chi-square, or by the normal approximation of Gagné (2008, section 4.1.1)
     */
    public static Fit of(double[] rates, double stepInYears, boolean exact) {
        NoFit.requireObservations(MIN_OBSERVATIONS, rates.length, "rates");
        double[] changes = IntStream.range(1, rates.length)
                .mapToDouble(t -> rates[t] - rates[t - 1])
                .toArray();
        double mean = Arrays.stream(rates).average().orElseThrow();
        // The first guess scales by the mean rate. Scaling each change by its own rate would blow up near zero.
        double volatility =
                Likelihood.normal("", List.of("mean", "deviation"), changes).get("deviation")
                        / Math.sqrt(mean * stepInYears);
        return new Likelihood(
                        exact ? "CIR" : "CIR, normal approximation",
                        List.of("speed", "mean", "volatility"),
                        changes.length,
                        point -> logLikelihood(rates, stepInYears, exact, point),
                        List.of(0.1, mean / 4, volatility / 5))
                .maximise(List.of(new double[] {0.1, mean, volatility}, new double[] {1, mean, volatility}));
    }

    private static double logLikelihood(double[] rates, double dt, boolean exact, double[] point) {
        if (!Arrays.stream(point).allMatch(value -> value > 0 && value < 1000)) {
            return Double.NaN;
        }
        CirStep step = CirStep.of(new Economy.CirRates(0, point[1], point[0], point[2]), dt);
        double sum = 0;
        for (int t = 1; t < rates.length; t++) {
            double before = rates[t - 1];
            sum += exact
                    ? logDensity(step, before, rates[t])
                    : Likelihood.logNormalDensity(
                            rates[t], before + point[0] * (point[1] - before) * dt, point[2] * Math.sqrt(before * dt));
        }
        return sum;
    }

    /**
     * The log density of a step. The non-central chi-square is a Poisson mixture of central ones, which is summed
     * outwards from its greatest term, because the equivalent Bessel function would overflow.
     */
    static double logDensity(CirStep step, double before, double after) {
        double shape = step.inflow() / step.scale() / 2;
        double poisson = before * step.decay() / step.scale() / 2;
        double x = after / step.scale() / 2;
        double product = poisson * x;
        double peak = Math.floor(Math.max(0, (Math.sqrt((shape - 1) * (shape - 1) + 4 * product) - shape + 1) / 2));
        if (!(peak < 1e9)) {
            return Double.NaN;
        }
        double sum = 1;
        double term = 1;
        for (double k = peak; term > 1e-17 * sum; k++) {
            term *= product / ((k + 1) * (k + shape));
            sum += term;
        }
        term = 1;
        for (double k = peak; k > 0 && term > 1e-17 * sum; k--) {
            term *= k * (k - 1 + shape) / product;
            sum += term;
        }
        return peak * Math.log(poisson)
                - poisson
                - Gamma.logGamma(peak + 1)
                + (shape + peak - 1) * Math.log(x)
                - x
                - Gamma.logGamma(shape + peak)
                + Math.log(sum / (2 * step.scale()));
    }
}
