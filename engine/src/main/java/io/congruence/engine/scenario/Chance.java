package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** What chance does in one scenario, year after year, in the study's mode. */
final class Chance {
    private final Simulation.Mode mode;
    private final double[][] mixing;
    private final CirTransition step;
    private final ContinuousSampler[] samplers;
    private final Optional<EquityReturns> equities;
    private final double[] noise;
    private double meanRate;
    private double rate;
    /** The short rate over its mean, as drawn in the first year. */
    private double surprise = 1;

    private double equityReturn;

    /** Takes the Cholesky factor of the correlations of {@link Economy#noiseNames()}. */
    Chance(Economy economy, Simulation simulation, double[][] mixing, int scenario) {
        long seed = simulation.seed();
        mode = simulation.mode();
        this.mixing = mixing;
        step = new CirTransition(economy.rates(), 1, RandomStreams.of(seed, scenario, RandomStreams.Factor.SHORT_RATE));
        samplers = new ContinuousSampler[mixing.length];
        Arrays.fill(samplers, RandomStreams.normal(seed, scenario, RandomStreams.Factor.OTHER_RETURNS));
        samplers[0] = economy.correlations().mention(Economy.RATES) ? step::noise : () -> 0;
        samplers[1] = RandomStreams.normal(seed, scenario, RandomStreams.Factor.INFLATION);
        samplers[2] = RandomStreams.normal(seed, scenario, RandomStreams.Factor.WAGES);
        Optional<Economy.EquityIndex> index = economy.equities().stream().findFirst();
        equities = index.map(model -> new EquityReturns(model, seed, scenario));
        equityReturn = isCentral() ? index.map(EquityReturns::central).orElse(0.0) : 0;
        noise = new double[mixing.length];
        rate = economy.rates().initial();
        meanRate = rate;
    }

    boolean isCentral() {
        return mode == Simulation.Mode.DETERMINISTIC;
    }

    /** Moves on to a year, counted from 1. */
    void enter(int year) {
        meanRate = step.expected(meanRate);
        if (isCentral() || (mode == Simulation.Mode.ONCE_PER_PATH && year > 1)) {
            rate = surprise * meanRate;
            return;
        }
        rate = step.next(rate);
        surprise = rate / meanRate;
        equities.ifPresent(index -> equityReturn = index.next());
        double[] independent =
                Arrays.stream(samplers).mapToDouble(ContinuousSampler::sample).toArray();
        for (int i = 0; i < noise.length; i++) {
            noise[i] = 0;
            for (int j = 0; j <= i; j++) {
                noise[i] += mixing[i][j] * independent[j];
            }
        }
    }

    double shortRate() {
        return rate;
    }

    double equityLogReturn() {
        return equityReturn;
    }

    int regime() {
        return equities.map(EquityReturns::regime).orElse(1);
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
