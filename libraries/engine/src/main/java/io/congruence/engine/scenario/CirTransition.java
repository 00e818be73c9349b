package io.congruence.engine.scenario;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * Draws one scenario's steps of the CIR variable from the exact distribution of {@link CirStep}. With d degrees of
 * freedom and non-centrality c, the non-central chi-square is (Z + sqrt(c))² + chi²(d - 1) for a standard normal Z if d
 * is above 1. Otherwise it is chi²(d + 2N), where N is Poisson with mean c / 2.
 */
final class CirTransition {
    /** Below this the noise is lost in rounding, and the degrees of freedom would overflow. */
    private static final double NEGLIGIBLE_SCALE = 1e-25;

    private final CirStep step;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;
    private final double sign;
    private final double freedom;

    /** Draws chi²(d - 1); null if d is 1 or less. */
    private final @Nullable ContinuousSampler centralChiSquare;

    /** The independent parts of the last step: (normal + sqrt(nonCentrality))^2 + a central chi-square. */
    private double lastNormal;

    private double lastNonCentrality;
    private double lastChiSquare;

    /** The sign is -1 for the second of an antithetic pair. */
    CirTransition(CirStep step, UniformRandomProvider random, double sign) {
        this.step = step;
        this.random = random;
        this.sign = sign;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        freedom = step.scale() < NEGLIGIBLE_SCALE ? 0 : step.inflow() / step.scale();
        centralChiSquare = freedom > 1 ? chiSquare(freedom - 1) : null;
    }

    /**
     * The last step's shock as a standard normal variable, for correlating other risks with it. It needs d above 1, or
     * no volatility. Z and the normal score of chi²(d - 1) are weighted by the standard deviations that they add to the
     * step, because Z alone explains less and less of the step as the rate nears zero.
     */
    double noise() {
        if (centralChiSquare == null) {
            return lastNormal;
        }
        double normalDeviation = 2 * Math.sqrt(lastNonCentrality);
        double chiSquareDeviation = Math.sqrt(2 * (freedom - 1));
        return (normalDeviation * lastNormal + chiSquareDeviation * normalScore(lastChiSquare, freedom - 1))
                / Math.hypot(normalDeviation, chiSquareDeviation);
    }

    /** The normal variable of the same percentile. With many degrees of freedom, by Wilson and Hilferty's cube root. */
    private static double normalScore(double chiSquare, double freedom) {
        if (freedom > 1000) {
            double variance = 2 / (9 * freedom);
            return (Math.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
        }
        double percentile = Gamma.regularizedGammaP(freedom / 2, chiSquare / 2);
        return Math.sqrt(2) * Erf.erfInv(Math.max(-1 + 1e-15, Math.min(1 - 1e-15, 2 * percentile - 1)));
    }

    double next(double rate) {
        if (freedom == 0) {
            lastNormal = sign * normal.sample();
            return step.mean(rate);
        }
        lastNonCentrality = rate * step.decay() / step.scale();
        if (centralChiSquare != null) {
            lastNormal = sign * normal.sample();
            lastChiSquare = centralChiSquare.sample();
            double shifted = lastNormal + Math.sqrt(lastNonCentrality);
            return step.scale() * (shifted * shifted + lastChiSquare);
        }
        int extra = lastNonCentrality > 0
                ? PoissonSampler.of(random, lastNonCentrality / 2).sample()
                : 0;
        return step.scale() * chiSquare(freedom + 2.0 * extra).sample();
    }

    private ContinuousSampler chiSquare(double degrees) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2, 2);
    }
}
