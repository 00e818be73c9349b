package io.congruence.engine.scenario;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * What chance does in one scenario, in the study's mode. Each risk factor has a stream of its own, so each is drawn for
 * the whole horizon in a loop of its own. The arrays are filled again for the next scenario.
 */
final class Chance {
    /** The short rate before any shift, by date from 0. */
    final double[] rates;

    final EquityReturns equities;

    /** Correlated standard normal draws in the order of {@link Economy#noiseNames()}, by step. The rate's is unused. */
    private final double[][] noise;

    private final Economy economy;
    private final Simulation simulation;
    private final CirStep step;
    private final double[][] mixing;
    private final double[][] independent;
    private final double[] meanRates;

    /** How many of the first steps are drawn. The others repeat the last of them. */
    private final int drawn;

    /** Takes the Cholesky factors of the correlations of {@link Economy#noiseNames()} and of the equity indices. */
    Chance(Economy economy, Simulation simulation, double[][] mixing, double[][] equityMixing, int steps) {
        this.economy = economy;
        this.simulation = simulation;
        this.mixing = mixing;
        step = CirStep.of(economy, simulation.sampling());
        drawn = switch (simulation.mode()) {
            case EVERY_YEAR -> steps;
            case ONCE_PER_PATH -> Math.min(1, steps);
            case DETERMINISTIC -> 0;
        };
        equities = new EquityReturns(economy.equities(), equityMixing, simulation, steps, drawn);
        independent = new double[mixing.length][drawn];
        noise = new double[mixing.length][steps];
        meanRates = Vectors.filled(steps + 1, economy.rates().initial());
        for (int n = 0; n < steps; n++) {
            meanRates[n + 1] = step.mean(meanRates[n]);
        }
        rates = meanRates.clone();
    }

    /** Fills the sum with a row of a Cholesky factor times independent draws, by step. */
    static void mix(double[] sum, double[] row, double[][] draws) {
        Arrays.fill(sum, 0);
        for (int j = 0; j < row.length; j++) {
            if (row[j] != 0) {
                Vectors.add(sum, row[j], draws[j]);
            }
        }
    }

    /** Fills some rows from one stream, step after step. */
    static void fill(double[][] rows, int first, int end, ContinuousSampler normal, double sign) {
        if (end == first + 1) {
            // The usual case, and the inner loop of most studies.
            double[] row = rows[first];
            for (int n = 0; n < row.length; n++) {
                row[n] = sign * normal.sample();
            }
            return;
        }
        for (int n = 0; first < end && n < rows[first].length; n++) {
            for (int i = first; i < end; i++) {
                rows[i][n] = sign * normal.sample();
            }
        }
    }

    void draw(int scenario) {
        if (drawn == 0) {
            return;
        }
        long seed = simulation.seed();
        // The second of a pair takes the first's draws with every normal one negated. A rate without one draws its own.
        int stream = simulation.sampling().antithetic() ? scenario & ~1 : scenario;
        double sign = stream == scenario ? 1 : -1;
        drawRates(new CirTransition(
                step,
                RandomStreams.of(
                        seed, economy.rates().hasNormalNoise() ? stream : scenario, RandomStreams.Factor.SHORT_RATE),
                sign));
        equities.draw(stream, sign);
        fill(independent, 1, 2, RandomStreams.normal(seed, stream, RandomStreams.Factor.INFLATION), sign);
        fill(independent, 2, 3, RandomStreams.normal(seed, stream, RandomStreams.Factor.WAGES), sign);
        fill(
                independent,
                3,
                independent.length,
                RandomStreams.normal(seed, stream, RandomStreams.Factor.OTHER_RETURNS),
                sign);
        for (int i = 1; i < noise.length; i++) {
            mix(noise[i], mixing[i], independent);
            Arrays.fill(noise[i], drawn, noise[i].length, noise[i][drawn - 1]);
        }
    }

    private void drawRates(CirTransition transition) {
        boolean correlated = economy.correlations().mention(Economy.RATES);
        for (int n = 0; n < drawn; n++) {
            rates[n + 1] = transition.next(rates[n]);
            independent[0][n] = correlated ? transition.noise() : 0;
        }
        double surprise = rates[drawn] / meanRates[drawn];
        for (int n = drawn + 1; n < rates.length; n++) {
            rates[n] = surprise * meanRates[n];
        }
    }

    double[] inflationNoise() {
        return noise[1];
    }

    double[] wageNoise() {
        return noise[2];
    }

    double[] factorNoise(int factor) {
        return noise[3 + factor];
    }
}
