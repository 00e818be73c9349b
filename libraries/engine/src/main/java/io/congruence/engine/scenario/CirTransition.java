package io.congruence.engine.scenario;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/** Draws one scenario's steps of the CIR variable. */
final class CirTransition {
    /** Below this the noise is lost in rounding, and the degrees of freedom would overflow. */
    private static final double NEGLIGIBLE_SCALE = 1e-25;

    private final CirStep step;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;
    private final double sign;
    private final double freedom;

    /** Half of a central chi-square with one degree of freedom fewer; null if there is none to spare. */
    private final @Nullable ContinuousSampler rest;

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
        rest = freedom > 1 ? chiSquare(freedom - 1) : null;
    }

    /**
     * The last step as a standard normal variable, if {@link Economy.CirRates#hasNormalNoise()}. Both of its parts count, each by its deviation: the normal one alone would tell less and less as the rate nears zero.
     */
    double noise() {
        if (rest == null) {
            return lastNormal;
        }
        double ofNormal = 2 * Math.sqrt(lastNonCentrality);
        double ofChiSquare = Math.sqrt(2 * (freedom - 1));
        return (ofNormal * lastNormal + ofChiSquare * normalScore(lastChiSquare, freedom - 1))
                / Math.hypot(ofNormal, ofChiSquare);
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
        if (rest != null) {
            lastNormal = sign * normal.sample();
            lastChiSquare = rest.sample();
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
