package io.congruence.engine.study;

import java.util.List;
import java.util.Map;

/**
 * A legal limit on a kind of investment. A justified excess is lawful, so a breach is flagged and not refused.
 *
 * @param counted the share of each asset class that falls under the limit
 */
public record InvestmentLimit(String law, String name, double most, Map<String, Double> counted) {
    /** The greatest share of the fund that a strategy ever holds under this limit. */
    public double heldBy(Strategy strategy) {
        return strategy.glidePath().map(GlidePath::stages).orElse(List.of(strategy.weights())).stream()
                .mapToDouble(mix -> mix.entrySet().stream()
                        .mapToDouble(weight -> weight.getValue() * counted.getOrDefault(weight.getKey(), 0.0))
                        .sum())
                .max()
                .orElse(0);
    }
}
