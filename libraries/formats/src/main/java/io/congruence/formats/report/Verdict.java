package io.congruence.formats.report;

import io.congruence.engine.decision.Decision;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.decision.Objective.Term;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A decision in three sentences: which strategy, why, and how sure that is. */
public record Verdict(String headline, String reason, String certainty) {
    /** Takes the first strategy's description, and the investment limits that it exceeds. */
    public static Verdict of(Objective objective, Decision decision, String strategy, Set<String> breaches) {
        Decision.Place best = decision.ranking().get(0);
        String named = "strategy " + best.strategy() + " (" + strategy + ").";
        return new Verdict(
                best.feasible()
                        ? "Recommended: " + named
                        : "No strategy meets the constraints. The nearest is " + named,
                reason(objective, decision)
                        + (breaches.isEmpty()
                                ? ""
                                : " It is above the investment limit " + String.join(", ", breaches) + "."),
                certainty(objective, decision) + equalsOf(decision));
    }

    private static String equalsOf(Decision decision) {
        List<String> same = decision.ranking().stream()
                .skip(1)
                .filter(place -> place.values().equals(decision.ranking().get(0).values()))
                .map(place -> Integer.toString(place.strategy()))
                .toList();
        return same.isEmpty()
                ? ""
                : " Exactly the same figures come from "
                        + (same.size() == 1 ? "strategy " + same.get(0) : same.size() + " other strategies") + ".";
    }

    private static String reason(Objective objective, Decision decision) {
        Decision.Place best = decision.ranking().get(0);
        List<Term> terms = objective.terms();
        int goals = objective.goals().size();
        IntFunction<String> figure =
                i -> Labels.figure(terms.get(i), best.values().get(i));
        String bounds = IntStream.range(goals, terms.size())
                .mapToObj(i -> {
                    Objective.Constraint one = objective.constraints().get(i - goals);
                    return " Its " + Labels.of(one.term()) + " is " + figure.apply(i) + ", against "
                            + (one.atMost() ? "at most " : "at least ") + Labels.figure(one.term(), one.bound()) + ".";
                })
                .collect(Collectors.joining());
        if (!best.feasible()) {
            return bounds.strip();
        }
        long feasible =
                decision.ranking().stream().filter(Decision.Place::feasible).count();
        String field = bounds.isEmpty()
                ? "Of all " + feasible + " strategies"
                : "Of the strategies that meet the constraints, " + feasible + " in "
                        + decision.ranking().size();
        String aim = goals == 1
                ? (objective.goals().get(0).weight() > 0 ? "highest " : "lowest ") + Labels.of(terms.get(0)) + ": "
                        + figure.apply(0)
                : "best weighted sum of "
                        + IntStream.range(0, goals)
                                .mapToObj(i -> Labels.of(terms.get(i)) + ", " + figure.apply(i))
                                .collect(Collectors.joining(", and "));
        return field + ", it has the " + aim + "." + bounds;
    }

    private static String certainty(Objective objective, Decision decision) {
        List<Decision.Leader> leaders = decision.leaders();
        if (leaders.isEmpty()) {
            return "With one path or so few scenarios, nothing can be said of sampling error.";
        }
        Decision.Place best = decision.ranking().get(0);
        int goals = objective.goals().size();
        String close = IntStream.range(0, objective.constraints().size())
                .filter(c -> Math.abs(objective
                                .constraints()
                                .get(c)
                                .excess(best.values().get(goals + c)))
                        < Decision.SURE * leaders.get(0).errors().get(goals + c))
                .mapToObj(c -> " Its "
                        + Labels.of(objective.constraints().get(c).term()) + " is within sampling error of the bound.")
                .collect(Collectors.joining());
        if (leaders.size() == 1) {
            return close.isEmpty()
                    ? (best.feasible()
                            ? "No strategy with other figures competes with it."
                            : "Sampling error does not explain the miss.")
                    : close.strip();
        }
        List<String> tied = leaders.stream()
                .filter(Decision.Leader::tied)
                .map(leader -> Integer.toString(leader.strategy()))
                .toList();
        boolean more = leaders.get(leaders.size() - 1).tied()
                && decision.ranking().stream().filter(Decision.Place::feasible).count() > leaders.size();
        return (tied.isEmpty()
                        ? "Its lead over the next "
                                + (leaders.size() == 2 ? "strategy" : leaders.size() - 1 + " strategies")
                                + " is beyond sampling error, at 95%."
                        : "It cannot be told apart from " + (tied.size() == 1 ? "strategy " : "strategies ")
                                + String.join(", ", tied) + (more ? " and perhaps more" : "")
                                + ": on the same scenarios, the gap is within sampling error.")
                + close;
    }
}
