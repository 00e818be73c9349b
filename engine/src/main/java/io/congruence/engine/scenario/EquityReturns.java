package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** One scenario's yearly log returns of a two-regime index, started from the stationary distribution. */
final class EquityReturns {
    private final Economy.EquityIndex model;
    private final UniformRandomProvider switches;
    private final ContinuousSampler noise;
    private boolean first;

    EquityReturns(Economy.EquityIndex model, long seed, int scenario) {
        this.model = model;
        switches = RandomStreams.of(seed, scenario, RandomStreams.Factor.REGIME);
        noise = RandomStreams.normal(seed, scenario, RandomStreams.Factor.EQUITY);
        first = switches.nextDouble() < shareOfFirst(model);
    }

    /** The logarithm of the expected growth in a year. */
    static double central(Economy.EquityIndex model) {
        double inFirst = shareOfFirst(model);
        double inSecond = 1 - inFirst;
        for (int month = 0; month < 12; month++) {
            double toSecond = inFirst * model.p12() - inSecond * model.p21();
            inFirst = (inFirst - toSecond) * Math.exp(model.mu1() + model.sigma1() * model.sigma1() / 2);
            inSecond = (inSecond + toSecond) * Math.exp(model.mu2() + model.sigma2() * model.sigma2() / 2);
        }
        return Math.log(inFirst + inSecond);
    }

    private static double shareOfFirst(Economy.EquityIndex model) {
        return model.p21() / (model.p12() + model.p21());
    }

    double next() {
        double logReturn = 0;
        for (int month = 0; month < 12; month++) {
            first ^= switches.nextDouble() < (first ? model.p12() : model.p21());
            double z = noise.sample();
            logReturn += first ? model.mu1() + model.sigma1() * z : model.mu2() + model.sigma2() * z;
        }
        return logReturn;
    }

    /** 1 or 2, in the last month drawn. */
    int regime() {
        return first ? 1 : 2;
    }
}
