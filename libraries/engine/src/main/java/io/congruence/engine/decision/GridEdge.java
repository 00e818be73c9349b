package io.congruence.engine.decision;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A direction in which nothing beyond a strategy was tried, though something could be.
 *
 * @param assetClass empty unless the axis is a weight
 * @param highest whether the value is the most that was tried, or else the least
 */
public record GridEdge(Axis axis, String assetClass, double value, boolean highest) {
    /** What a grid of strategies varies. */
    public enum Axis {
        WEIGHT,
        HEDGE_RATIO,
        CONTRIBUTION_RATE
    }

    /** An axis with a single value was not searched, and has no edge. Nor is 0% one, or a weight or hedge ratio of 100%. */
    static List<GridEdge> of(Choice chosen, List<Choice> all) {
        List<GridEdge> edges = new ArrayList<>();
        Predicate<Choice> sameMix = chosen::hasTheMixOf;
        Predicate<Choice> sameHedge = other -> other.hedgeRatio() == chosen.hedgeRatio();
        Predicate<Choice> sameRate = other -> other.contributionRate().equals(chosen.contributionRate());
        if (chosen.glidePath().isEmpty()) {
            List<Choice> mixes = tried(all, sameHedge.and(sameRate)).stream()
                    .filter(other -> other.glidePath().isEmpty())
                    .toList();
            List<String> varied = chosen.weights().keySet().stream()
                    .filter(name -> mixes.stream().anyMatch(other -> other.weight(name) != chosen.weight(name)))
                    .toList();
            for (String name : varied) {
                // A weight can rise only at the expense of another that the grid varies.
                boolean room = varied.stream().anyMatch(other -> !other.equals(name) && chosen.weight(other) > 0);
                edge(Axis.WEIGHT, name, chosen, mixes, other -> other.weight(name), room)
                        .ifPresent(edges::add);
            }
        }
        edge(
                        Axis.HEDGE_RATIO,
                        "",
                        chosen,
                        tried(all, sameMix.and(sameRate)),
                        Choice::hedgeRatio,
                        chosen.hedgeRatio() < 1)
                .ifPresent(edges::add);
        edge(
                        Axis.CONTRIBUTION_RATE,
                        "",
                        chosen,
                        tried(all, sameMix.and(sameHedge)),
                        other -> other.contributionRate().orElse(0),
                        true)
                .ifPresent(edges::add);
        return List.copyOf(edges);
    }

    /** The current strategy may lie off the grid. It extends an axis only if it differs in nothing else. */
    private static List<Choice> tried(List<Choice> all, Predicate<Choice> sameOtherwise) {
        return all.stream()
                .filter(other -> !other.current() || sameOtherwise.test(other))
                .toList();
    }

    private static Optional<GridEdge> edge(
            Axis axis,
            String assetClass,
            Choice chosen,
            List<Choice> tried,
            ToDoubleFunction<Choice> position,
            boolean canRise) {
        double value = position.applyAsDouble(chosen);
        DoubleSummaryStatistics range = tried.stream().mapToDouble(position).summaryStatistics();
        boolean highest = value == range.getMax();
        return range.getMin() < range.getMax() && (highest ? canRise : value == range.getMin() && value > 0)
                ? Optional.of(new GridEdge(axis, assetClass, value, highest))
                : Optional.empty();
    }
}
