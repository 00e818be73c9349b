package io.congruence.engine.balance;

import io.congruence.engine.study.GlidePath;
import io.congruence.engine.study.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which strategies are worth a board's time, by their ids (Gagné 2008, section 5.3).
 *
 * @param efficient those that reward more than every less risky strategy with the same contribution rate
 * @param leastRisky the least risky hedge of each mix and contribution rate
 */
public record Ranking(Set<Integer> efficient, Set<Integer> leastRisky) {
    /** A strategy with its reward and risk. More risk is worse. */
    public record Candidate(Strategy strategy, double reward, double risk) {}

    private record Family(
            Map<String, Double> weights, Optional<GlidePath> glidePath, OptionalDouble contributionRate) {}

    /** Of strategies with equal results, as when bonds alone exceed a small hedge ratio, the least hedged is chosen. */
    public static Ranking of(List<Candidate> candidates) {
        List<Candidate> byRisk = new ArrayList<>(candidates);
        byRisk.sort(Comparator.comparingDouble(Candidate::risk)
                .thenComparing(Comparator.comparingDouble(Candidate::reward).reversed())
                .thenComparingDouble(candidate -> candidate.strategy().hedgeRatio())
                .thenComparingInt(candidate -> candidate.strategy().id()));
        Set<Integer> efficient = new TreeSet<>();
        Map<Family, Integer> leastRisky = new HashMap<>();
        // Excess return does not show what contributions cost, so it cannot rank one rate against another.
        Map<OptionalDouble, Double> bestReward = new HashMap<>();
        for (Candidate candidate : byRisk) {
            Strategy strategy = candidate.strategy();
            if (candidate.reward() > bestReward.getOrDefault(strategy.contributionRate(), Double.NEGATIVE_INFINITY)) {
                bestReward.put(strategy.contributionRate(), candidate.reward());
                efficient.add(strategy.id());
            }
            leastRisky.putIfAbsent(
                    new Family(strategy.weights(), strategy.glidePath(), strategy.contributionRate()), strategy.id());
        }
        return new Ranking(Set.copyOf(efficient), Set.copyOf(leastRisky.values()));
    }
}
