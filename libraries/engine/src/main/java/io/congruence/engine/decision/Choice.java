package io.congruence.engine.decision;

import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A strategy as a completed run describes it.
 *
 * @param weights the mix, or the first stage of the glide path
 * @param glidePath its name; empty for a fixed mix
 * @param limitBreaches the greatest share held under each investment limit that is exceeded
 * @param rateRiskHedged the share of the liability's rate risk that is offset at the start; empty if it has none
 */
public record Choice(
        int id,
        Map<String, Double> weights,
        String glidePath,
        double hedgeRatio,
        OptionalDouble contributionRate,
        boolean current,
        Map<String, Double> limitBreaches,
        OptionalDouble rateRiskHedged) {

    /**
     * No change comes first, then a fixed mix, the smaller hedge, the fewer asset classes and the lower contribution rate. What
     * is left is ordered by name and weight, so that the order of a study's lists never decides.
     */
    static final Comparator<Choice> SIMPLEST_FIRST = Comparator.<Choice, Boolean>comparing(choice -> !choice.current())
            .thenComparing(choice -> !choice.glidePath().isEmpty())
            .thenComparingDouble(Choice::hedgeRatio)
            .thenComparingLong(choice -> choice.weights().values().stream()
                    .filter(weight -> weight > 0)
                    .count())
            .thenComparingDouble(choice -> choice.contributionRate().orElse(0))
            .thenComparing(Choice::glidePath)
            .thenComparing(choice -> new TreeMap<>(choice.weights()).toString());

    public double weight(String assetClass) {
        return weights.getOrDefault(assetClass, 0.0);
    }

    public boolean hasTheMixOf(Choice other) {
        return weights.equals(other.weights) && glidePath.equals(other.glidePath);
    }
}
