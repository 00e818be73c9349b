package io.congruence.engine.scenario;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One scenario's equity returns in Hardy's regime-switching lognormal model (Gagné 2008, section 4.1.3). A month's log
 * return is mu + sigma Z, with the parameters of that month's regime. The regime is a Markov chain that all indices
 * share, started from its stationary distribution. Under the risk-neutral measure mu is -sigma² / 2, and the caller
 * adds the riskless return.
 */
final class EquityReturns {
    /** By index, then by step. Under the risk-neutral measure, without the riskless return. */
    final double[][] logReturns;

    /** 1 or 2, in the month that ends on each date from 0. */
    final double[] regimes;

    private final List<Economy.EquityIndex> indices;
    private final double[][] cholesky;
    private final Simulation simulation;
    private final int drawn;
    private final int monthsPerStep;

    /** Independent standard normal draws, by index and month. */
    private final double[][] independent;

    /** One index's correlated draws, by month. */
    private final double[] noise;
    /** By month: 0 for regime 1, and 1 for regime 2. */
    private final int[] monthlyRegimes;

    /**
     * Takes the Cholesky factor of the indices' correlations. Steps after the drawn ones repeat the last return. If
     * none is drawn, each year has the expected return.
     */
    EquityReturns(List<Economy.EquityIndex> indices, double[][] cholesky, Simulation simulation, int steps, int drawn) {
        this.indices = indices;
        this.cholesky = cholesky;
        this.simulation = simulation;
        this.drawn = drawn;
        monthsPerStep = 12 / simulation.sampling().stepsPerYear();
        logReturns = indices.stream()
                .map(index -> Vectors.filled(steps, logExpectedGrowth(index)))
                .toArray(double[][]::new);
        regimes = new double[steps + 1];
        noise = new double[drawn * monthsPerStep];
        independent = new double[indices.size()][noise.length];
        monthlyRegimes = new int[noise.length];
    }

    /** The logarithm of the expected growth in a year. */
    static double logExpectedGrowth(Economy.EquityIndex model) {
        double inFirst = model.shareOfFirst();
        double inSecond = 1 - inFirst;
        for (int month = 0; month < 12; month++) {
            double toSecond = inFirst * model.p12() - inSecond * model.p21();
            inFirst = (inFirst - toSecond) * Math.exp(model.mu1() + model.sigma1() * model.sigma1() / 2);
            inSecond = (inSecond + toSecond) * Math.exp(model.mu2() + model.sigma2() * model.sigma2() / 2);
        }
        return Math.log(inFirst + inSecond);
    }

    void draw(int stream, double sign) {
        if (indices.isEmpty()) {
            return;
        }
        long seed = simulation.seed();
        drawRegimes(RandomStreams.of(seed, stream, RandomStreams.Factor.REGIME));
        ScenarioDraws.fillNormals(
                independent, 0, 1, RandomStreams.normal(seed, stream, RandomStreams.Factor.EQUITY), sign);
        ScenarioDraws.fillNormals(
                independent,
                1,
                indices.size(),
                RandomStreams.normal(seed, stream, RandomStreams.Factor.FURTHER_EQUITIES),
                sign);
        for (int i = 0; i < indices.size(); i++) {
            ScenarioDraws.correlate(noise, cholesky[i], independent);
            sumMonthsToSteps(indices.get(i), logReturns[i]);
        }
    }

    private void drawRegimes(UniformRandomProvider switches) {
        Economy.EquityIndex first = indices.get(0);
        double[] leaving = {first.p12(), first.p21()};
        int regime = switches.nextDouble() < first.shareOfFirst() ? 0 : 1;
        regimes[0] = regime + 1;
        for (int month = 0; month < monthlyRegimes.length; month++) {
            if (switches.nextDouble() < leaving[regime]) {
                regime ^= 1;
            }
            monthlyRegimes[month] = regime;
        }
        for (int date = 1; date < regimes.length; date++) {
            regimes[date] = monthlyRegimes[Math.min(date, drawn) * monthsPerStep - 1] + 1;
        }
    }

    private void sumMonthsToSteps(Economy.EquityIndex index, double[] returns) {
        double[] deviations = {index.sigma1(), index.sigma2()};
        double[] means = simulation.sampling().riskNeutral()
                ? new double[] {-index.sigma1() * index.sigma1() / 2, -index.sigma2() * index.sigma2() / 2}
                : new double[] {index.mu1(), index.mu2()};
        Arrays.fill(returns, 0);
        for (int ofStep = 0; ofStep < monthsPerStep; ofStep++) {
            for (int n = 0; n < drawn; n++) {
                int month = n * monthsPerStep + ofStep;
                returns[n] += means[monthlyRegimes[month]] + deviations[monthlyRegimes[month]] * noise[month];
            }
        }
        Arrays.fill(returns, drawn, returns.length, returns[drawn - 1]);
    }
}
