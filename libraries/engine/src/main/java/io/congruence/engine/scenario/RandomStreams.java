package io.congruence.engine.scenario;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** A stream of its own for each scenario and risk factor, so that no draw depends on how work is divided. */
final class RandomStreams {
    /** The numbers are part of every published result: never change or reuse one. */
    enum Factor {
        SHORT_RATE(1),
        INFLATION(2),
        WAGES(3),
        REGIME(4),
        EQUITY(5),
        OTHER_RETURNS(6),
        LONGEVITY(7),
        FURTHER_EQUITIES(8);

        private final int number;

        Factor(int number) {
            this.number = number;
        }
    }

    private RandomStreams() {}

    static ContinuousSampler normal(long seed, int scenario, Factor factor) {
        return ZigguratSampler.NormalizedGaussian.of(of(seed, scenario, factor));
    }

    static UniformRandomProvider of(long seed, int scenario, Factor factor) {
        long mixedSeed = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
        long stream = ((long) factor.number << 32) | scenario;
        // Mixed twice, so that neighbouring seeds and scenarios start from unrelated states.
        UniformRandomProvider state = RandomSource.SPLIT_MIX_64.create(
                RandomSource.SPLIT_MIX_64.create(mixedSeed ^ stream).nextLong());
        return RandomSource.XO_SHI_RO_256_PP.create(
                new long[] {state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong()});
    }
}
