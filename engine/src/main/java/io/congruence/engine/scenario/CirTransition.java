package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The exact transition of the CIR short rate over a step: a scaled non-central chi-square. */
final class CirTransition {
    /** Below this the noise is lost in rounding, and the degrees of freedom would overflow. */
    private static final double NEGLIGIBLE_VOLATILITY = 1e-12;

    private final Economy.CirRates rates;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;
    private final double decay;
    private final double scale;
    private double lastNormal;

    CirTransition(Economy.CirRates rates, double stepInYears, UniformRandomProvider random) {
        this.rates = rates;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        decay = Math.exp(-rates.speed() * stepInYears);
        scale = rates.volatility() * rates.volatility() * (1 - decay) / (4 * rates.speed());
    }

    /** The standard normal variable of the last step, if {@link Economy.CirRates#hasNormalNoise()}. */
    double lastNormal() {
        return lastNormal;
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
            double shifted = lastNormal + Math.sqrt(nonCentrality);
            return scale * (shifted * shifted + chiSquare(freedom - 1));
        }
        double mean = nonCentrality / 2;
        int extra = mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
        return scale * chiSquare(freedom + 2.0 * extra);
    }

    private double chiSquare(double freedom) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, freedom / 2, 2).sample();
    }
}
