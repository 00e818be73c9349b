package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** The exact transition of the CIR short rate over a step: a scaled non-central chi-square. */
final class CirTransition {
    /** Below this the noise is lost in rounding, and the degrees of freedom would overflow. */
    private static final double NEGLIGIBLE_VOLATILITY = 1e-12;

    private final Economy.CirRates rates;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;
    private final double decay;
    private final double scale;
    /** The independent parts of the last step: (normal + sqrt(nonCentrality))^2 + a central chi-square. */
    private double lastNormal;

    private double lastNonCentrality;
    private double lastChiSquare;
    private double lastFreedom;

    CirTransition(Economy.CirRates rates, double stepInYears, UniformRandomProvider random) {
        this.rates = rates;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        decay = Math.exp(-rates.speed() * stepInYears);
        scale = rates.volatility() * rates.volatility() * (1 - decay) / (4 * rates.speed());
    }

    /**
     * The last step as a standard normal variable, if {@link Economy.CirRates#hasNormalNoise()}. Both of its parts count, each by its deviation: the normal one alone would tell less and less as the rate nears zero.
     */
    double noise() {
        if (lastFreedom == 0) {
            return lastNormal;
        }
        double ofNormal = 2 * Math.sqrt(lastNonCentrality);
        double ofChiSquare = Math.sqrt(2 * lastFreedom);
        return (ofNormal * lastNormal + ofChiSquare * normalScore(lastChiSquare, lastFreedom))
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

    double expected(double rate) {
        return rates.mean() + (rate - rates.mean()) * decay;
    }

    double next(double rate) {
        if (rates.volatility() < NEGLIGIBLE_VOLATILITY) {
            lastNormal = normal.sample();
            return expected(rate);
        }
        double freedom = rates.mean() * (1 - decay) / scale;
        double nonCentrality = rate * decay / scale;
        if (freedom > 1) {
            lastNormal = normal.sample();
            lastNonCentrality = nonCentrality;
            lastFreedom = freedom - 1;
            lastChiSquare = chiSquare(lastFreedom);
            double shifted = lastNormal + Math.sqrt(nonCentrality);
            return scale * (shifted * shifted + lastChiSquare);
        }
        double mean = nonCentrality / 2;
        int extra = mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
        return scale * chiSquare(freedom + 2.0 * extra);
    }

    private double chiSquare(double freedom) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, freedom / 2, 2).sample();
    }
}
