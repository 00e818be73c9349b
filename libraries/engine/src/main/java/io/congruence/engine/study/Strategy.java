package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One way to invest, hedge and contribute.
 *
 * @param id its place in the study's list, from 0
 * @param weights the mix by asset class, restored every year; the first stage of a glide path
 * @param hedgeRatio the rate risk that swaps bring the assets up to, as a share of the solvency liability's. {@link Assets.Sizing} says how both are measured
 * @param contributionRate the employer's share of payroll, under fixed-rate and Swiss funding only
 * @param current whether it is what the fund does today
 */
public record Strategy(
        int id,
        Map<String, Double> weights,
        double hedgeRatio,
        OptionalDouble contributionRate,
        Optional<GlidePath> glidePath,
        boolean current) {
    /** One that is not the current strategy. */
    public Strategy(
            int id,
            Map<String, Double> weights,
            double hedgeRatio,
            OptionalDouble contributionRate,
            Optional<GlidePath> glidePath) {
        this(id, weights, hedgeRatio, contributionRate, glidePath, false);
    }

    public Strategy {
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
        Require.nonNegative("a hedge ratio or contribution rate", hedgeRatio, contributionRate.orElse(0));
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        Require.that(Math.abs(sum - 1) < 1e-8, "the weights of a mix must sum to 1");
    }
}
