package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;

/** What chance does in one scenario, step after step, in the study's mode. */
final class Chance {
    private final Simulation.Mode mode;
    private final int months;
    private final double[][] mixing;
    private final boolean ratesAreCorrelated;
    private final double sign;
    private final CirTransition step;
    private final ContinuousSampler inflation;
    private final ContinuousSampler wages;
    private final ContinuousSampler factors;
    private final @Nullable EquityReturns equities;
    private final double[] equityReturns;
    private final double[] independent;
    private final double[] noise;
    private double meanRate;
    private double rate;

    /** The short rate over its mean, as drawn in the first year. */
    private double surprise = 1;

    /** Takes the Cholesky factors of the correlations of {@link Economy#noiseNames()} and of the equity indices. */
    Chance(Economy economy, Simulation simulation, double[][] mixing, double[][] equityMixing, int scenario) {
        long seed = simulation.seed();
        mode = simulation.mode();
        months = 12 / simulation.sampling().stepsPerYear();
        this.mixing = mixing;
        ratesAreCorrelated = economy.correlations().mention(Economy.RATES);
        // The second of a pair takes the first's draws with every normal one negated. A rate without one draws its own.
        int stream = simulation.sampling().antithetic() ? scenario & ~1 : scenario;
        sign = stream == scenario ? 1 : -1;
        step = new CirTransition(
                CirStep.of(economy, simulation.sampling()),
                RandomStreams.of(
                        seed, economy.rates().hasNormalNoise() ? stream : scenario, RandomStreams.Factor.SHORT_RATE),
                sign);
        inflation = RandomStreams.normal(seed, stream, RandomStreams.Factor.INFLATION);
        wages = RandomStreams.normal(seed, stream, RandomStreams.Factor.WAGES);
        factors = RandomStreams.normal(seed, stream, RandomStreams.Factor.OTHER_RETURNS);
        equities = economy.equities().isEmpty()
                ? null
                : new EquityReturns(economy.equities(), equityMixing, simulation, stream, sign);
        equityReturns = equities == null || isCentral()
                ? economy.equities().stream()
                        .mapToDouble(EquityReturns::central)
                        .toArray()
                : equities.logReturns;
        independent = new double[mixing.length];
        noise = new double[mixing.length];
        rate = economy.rates().initial();
        meanRate = rate;
    }

    /** A row of a Cholesky factor times independent draws. */
    static double mix(double[] row, double[] draws) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * draws[j];
        }
        return sum;
    }

    boolean isCentral() {
        return mode == Simulation.Mode.DETERMINISTIC;
    }

    /** Moves on a step within a year, counted from 1. */
    void enter(int year) {
        meanRate = step.expected(meanRate);
        if (isCentral() || (mode == Simulation.Mode.ONCE_PER_PATH && year > 1)) {
            rate = surprise * meanRate;
            return;
        }
        rate = step.next(rate);
        surprise = rate / meanRate;
        if (equities != null) {
            equities.next(months);
        }
        independent[0] = ratesAreCorrelated ? step.noise() : 0;
        independent[1] = sign * inflation.sample();
        independent[2] = sign * wages.sample();
        for (int i = 3; i < noise.length; i++) {
            independent[i] = sign * factors.sample();
        }
        for (int i = 1; i < noise.length; i++) {
            noise[i] = mix(mixing[i], independent);
        }
    }

    /** Before any shift. */
    double shortRate() {
        return rate;
    }

    double equityLogReturn(int index) {
        return equityReturns[index];
    }

    int regime() {
        return equities == null ? 1 : equities.regime();
    }

    double inflationNoise() {
        return noise[1];
    }

    double wageNoise() {
        return noise[2];
    }

    double factorNoise(int factor) {
        return noise[3 + factor];
    }
}
