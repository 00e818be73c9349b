package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** One scenario's log returns of indices that share two regimes, started from the stationary distribution. */
final class EquityReturns {
    /** Of each index over the last step. Under the risk-neutral measure, without the riskless return. */
    final double[] logReturns;

    private final Economy.EquityIndex leader;
    private final double[][] mixing;
    private final UniformRandomProvider switches;
    private final ContinuousSampler noise;
    private final ContinuousSampler furtherNoise;
    private final double sign;
    private final double[] independent;

    /** By regime, then by index. */
    private final double[][] means;

    private final double[][] deviations;
    private boolean first;

    /** Takes the Cholesky factor of the indices' correlations. */
    EquityReturns(
            List<Economy.EquityIndex> indices, double[][] mixing, Simulation simulation, int stream, double sign) {
        this.mixing = mixing;
        this.sign = sign;
        leader = indices.get(0);
        switches = RandomStreams.of(simulation.seed(), stream, RandomStreams.Factor.REGIME);
        noise = RandomStreams.normal(simulation.seed(), stream, RandomStreams.Factor.EQUITY);
        furtherNoise = RandomStreams.normal(simulation.seed(), stream, RandomStreams.Factor.FURTHER_EQUITIES);
        first = switches.nextDouble() < leader.shareOfFirst();
        independent = new double[indices.size()];
        logReturns = new double[indices.size()];
        means = new double[2][indices.size()];
        deviations = new double[2][indices.size()];
        boolean riskNeutral = simulation.sampling().riskNeutral();
        for (int i = 0; i < indices.size(); i++) {
            Economy.EquityIndex index = indices.get(i);
            deviations[0][i] = index.sigma1();
            deviations[1][i] = index.sigma2();
            means[0][i] = riskNeutral ? -index.sigma1() * index.sigma1() / 2 : index.mu1();
            means[1][i] = riskNeutral ? -index.sigma2() * index.sigma2() / 2 : index.mu2();
        }
    }

    /** The logarithm of the expected growth in a year. */
    static double central(Economy.EquityIndex model) {
        double inFirst = model.shareOfFirst();
        double inSecond = 1 - inFirst;
        for (int month = 0; month < 12; month++) {
            double toSecond = inFirst * model.p12() - inSecond * model.p21();
            inFirst = (inFirst - toSecond) * Math.exp(model.mu1() + model.sigma1() * model.sigma1() / 2);
            inSecond = (inSecond + toSecond) * Math.exp(model.mu2() + model.sigma2() * model.sigma2() / 2);
        }
        return Math.log(inFirst + inSecond);
    }

    void next(int months) {
        Arrays.fill(logReturns, 0);
        for (int month = 0; month < months; month++) {
            first ^= switches.nextDouble() < (first ? leader.p12() : leader.p21());
            int regime = first ? 0 : 1;
            for (int i = 0; i < logReturns.length; i++) {
                independent[i] = sign * (i == 0 ? noise : furtherNoise).sample();
                logReturns[i] += means[regime][i] + deviations[regime][i] * Chance.mix(mixing[i], independent);
            }
        }
    }

    /** 1 or 2, in the last month drawn. */
    int regime() {
        return first ? 1 : 2;
    }
}
