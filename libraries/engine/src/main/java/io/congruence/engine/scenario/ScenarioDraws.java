package io.congruence.engine.scenario;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * The random draws of one scenario: the rate model's state, equity returns, and the correlated normal shocks of
 * inflation, wages and factors. The shocks are L z, where z are independent standard normal variables and L is the
 * Cholesky factor of their correlations.
 *
 * <p>Each risk factor has its own random stream, so each is drawn for the whole horizon in one loop. The next scenario
 * overwrites the arrays.
 */
final class ScenarioDraws {
    final RateDynamics.Sampler rates;

    final EquityReturns equities;

    /** Correlated standard normal draws in the order of {@link Economy#noiseNames()}, by step. The rates' are unused. */
    private final double[][] noise;

    private final Simulation simulation;
    private final double[][] cholesky;
    private final double[][] independent;

    /** The rate model's shocks come before this row, and wages and factors after it. */
    private final int inflationRow;

    /**
     * How many steps are random: all, one (once per path) or none (deterministic). Later steps repeat the last shock.
     */
    private final int drawn;

    /** Takes the Cholesky factors of the correlations of {@link Economy#noiseNames()} and of the equity indices. */
    ScenarioDraws(
            Economy economy,
            RateDynamics dynamics,
            Simulation simulation,
            double[][] cholesky,
            double[][] equityCholesky,
            int steps) {
        this.simulation = simulation;
        this.cholesky = cholesky;
        drawn = switch (simulation.mode()) {
            case EVERY_YEAR -> steps;
            case ONCE_PER_PATH -> Math.min(1, steps);
            case DETERMINISTIC -> 0;
        };
        equities = new EquityReturns(economy.equities(), equityCholesky, simulation, steps, drawn);
        independent = new double[cholesky.length][drawn];
        noise = new double[cholesky.length][steps];
        rates = dynamics.sampler(simulation, steps, drawn, economy.correlatesRates());
        inflationRow = economy.rateModel().noiseNames().size();
    }

    /** Fills the sum with a row of a Cholesky factor times independent draws, by step. */
    static void correlate(double[] sum, double[] row, double[][] draws) {
        Arrays.fill(sum, 0);
        for (int j = 0; j < row.length; j++) {
            if (row[j] != 0) {
                Vectors.add(sum, row[j], draws[j]);
            }
        }
    }

    /**
     * Fills the rows from {@code first} up to {@code end} with sign x standard normal draws, one step after another.
     */
    static void fillNormals(double[][] rows, int first, int end, ContinuousSampler normal, double sign) {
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
        // The second of an antithetic pair takes the first's draws with every normal one negated.
        int stream = simulation.sampling().antithetic() ? scenario & ~1 : scenario;
        double sign = stream == scenario ? 1 : -1;
        rates.draw(scenario, stream, sign, independent);
        equities.draw(stream, sign);
        fillNormals(
                independent,
                inflationRow,
                inflationRow + 1,
                RandomStreams.normal(seed, stream, RandomStreams.Factor.INFLATION),
                sign);
        fillNormals(
                independent,
                inflationRow + 1,
                inflationRow + 2,
                RandomStreams.normal(seed, stream, RandomStreams.Factor.WAGES),
                sign);
        fillNormals(
                independent,
                inflationRow + 2,
                independent.length,
                RandomStreams.normal(seed, stream, RandomStreams.Factor.OTHER_RETURNS),
                sign);
        for (int i = inflationRow; i < noise.length; i++) {
            correlate(noise[i], cholesky[i], independent);
            Arrays.fill(noise[i], drawn, noise[i].length, noise[i][drawn - 1]);
        }
    }

    double[] inflationNoise() {
        return noise[inflationRow];
    }

    double[] wageNoise() {
        return noise[inflationRow + 1];
    }

    double[] factorNoise(int factor) {
        return noise[inflationRow + 2 + factor];
    }
}
