package io.congruence.formats.report;

import io.congruence.engine.decision.Advice;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.Decision;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.engine.decision.TieBreak;
import io.congruence.formats.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A decision in words.
 *
 * @param headline which strategy. Ruin, a miss of the constraints and a breach of limits come before all else
 * @param reason why it ranks first
 * @param certainty how sure that is
 * @param change what leaving the current strategy would gain and cost; empty without one
 */
public record Verdict(String headline, String reason, String certainty, String change) {
    /** Of a run without a current strategy. */
    public Verdict(String headline, String reason, String certainty) {
        this(headline, reason, certainty, "");
    }

    public static Verdict of(Advice advice) {
        return new Verdict(
                Headline.of(advice),
                subject(advice)
                        + reason(advice.objective(), advice.decision())
                        + advice.tieBreak().map(Verdict::tieBreak).orElse("")
                        + swap(advice),
                advice.evidence().scenarios() == 1
                        ? "With one path there is no sampling error to measure, and every percentile is that path's own value."
                        : certainty(advice.decision(), advice.closeConstraints()) + optimism(advice) + alike(advice),
                advice.change().map(change -> ChangeText.of(advice, change)).orElse(""));
    }

    /**
     * From a ranking alone. Takes the first strategy's description, and the investment limits that it exceeds.
     *
     * @deprecated a ranking does not show ruin, or that a run has one path; use {@link #of(Advice)}
     */
    @Deprecated(since = "0.2.0")
    public static Verdict of(Objective objective, Decision decision, String strategy, Set<String> breaches) {
        Decision.Place best = decision.ranking().get(0);
        String named = "strategy " + best.strategy() + " (" + strategy + ").";
        int goals = objective.goals().size();
        List<Objective.Constraint> close = IntStream.range(
                        0,
                        decision.leaders().isEmpty()
                                ? 0
                                : objective.constraints().size())
                .filter(c -> Math.abs(objective
                                .constraints()
                                .get(c)
                                .excess(best.values().get(goals + c)))
                        < Decision.SURE * decision.leaders().get(0).errors().get(goals + c))
                .mapToObj(objective.constraints()::get)
                .toList();
        return new Verdict(
                best.feasible()
                        ? "Recommended: " + named
                        : "No strategy meets the constraints. The nearest is " + named,
                reason(objective, decision)
                        + (breaches.isEmpty()
                                ? ""
                                : " It is above the investment limit " + String.join(", ", breaches) + "."),
                certainty(decision, close));
    }

    /** The reason calls the first strategy "it", so it must be named again where the headline ends on another. */
    private static String subject(Advice advice) {
        return advice.named().equals(advice.first())
                        && Headline.alternative(advice, advice.first()).isEmpty()
                ? ""
                : "First in the ranking is " + Labels.named(advice.first()) + ". ";
    }

    private static String reason(Objective objective, Decision decision) {
        Decision.Place best = decision.ranking().get(0);
        List<Term> terms = objective.terms();
        int goals = objective.goals().size();
        IntFunction<String> figure =
                i -> Labels.inWords(terms.get(i), best.values().get(i));
        String bounds = IntStream.range(goals, terms.size())
                .mapToObj(i -> {
                    Objective.Constraint one = objective.constraints().get(i - goals);
                    return " Its " + Labels.of(one.term()) + " is " + figure.apply(i) + ", against "
                            + (one.atMost() ? "at most " : "at least ")
                            + (one.current() ? "the current strategy's " : "") + Labels.inWords(one.term(), one.bound())
                            + ".";
                })
                .collect(Collectors.joining());
        if (!best.feasible()) {
            return bounds.strip();
        }
        List<Decision.Place> choices = decision.ranking().stream()
                .filter(place -> place.sameAs() == null)
                .toList();
        long feasible = choices.stream().filter(Decision.Place::feasible).count();
        String kind = choices.size() < decision.ranking().size() ? "distinct strategies" : "strategies";
        String field = bounds.isEmpty()
                ? "Of all " + feasible + " " + kind
                : "Of the " + kind + " that meet the constraints, " + feasible + " in " + choices.size();
        String aim = goals == 1
                ? (objective.goals().get(0).weight() > 0 ? "highest " : "lowest ") + Labels.of(terms.get(0)) + ": "
                        + figure.apply(0)
                : "best weighted sum of "
                        + IntStream.range(0, goals)
                                .mapToObj(i -> Labels.of(terms.get(i)) + ", " + figure.apply(i))
                                .collect(Collectors.joining(", and "));
        return choices.size() == 1
                ? "It is the only choice. Its " + Labels.of(terms.get(0)) + " is " + figure.apply(0) + "." + bounds
                : field + ", it has the " + aim + "." + bounds;
    }

    private static String tieBreak(TieBreak criterion) {
        return " Others score the same; it is ahead of them by "
                + switch (criterion) {
                    case RUIN -> "its lower chance of ruin.";
                    case LIMITS -> "keeping better to the investment limits.";
                    case RISK_OF_COST -> "its lower 95th percentile of economic cost.";
                    case MEAN_COST -> "its lower mean economic cost.";
                    case RISK_OF_SURPLUS -> "its higher CVaR 95% of final surplus.";
                    case FINAL_ASSETS -> "its higher 5th percentile of final assets.";
                    case SIMPLICITY -> "being the simplest, or the current one.";
                };
    }

    /** Only where the grid has a hedge, since a hedge ratio does not say what is held. */
    private static String swap(Advice advice) {
        if (advice.strategies().stream().allMatch(choice -> choice.hedgeRatio() == 0)) {
            return "";
        }
        double notional = advice.openingSwapNotional(advice.first());
        OptionalDouble hedged = advice.first().rateRiskHedged();
        return (notional > 0 ? " It opens with a swap of " + Labels.money(notional) : " It opens with no swap")
                + (hedged.isPresent()
                        ? ", and offsets " + Labels.share(hedged.getAsDouble()) + " of the liability's rate risk."
                        : ".");
    }

    private static String certainty(Decision decision, List<Objective.Constraint> closeConstraints) {
        List<Decision.Leader> leaders = decision.leaders();
        if (leaders.isEmpty()) {
            return "With so few scenarios, nothing can be said of sampling error.";
        }
        String close = closeConstraints.stream()
                .map(one -> " Its " + Labels.of(one.term()) + " is within sampling error of the bound.")
                .collect(Collectors.joining());
        if (leaders.size() == 1) {
            String alone = decision.ranking().get(0).feasible()
                    ? "No strategy with other figures competes with it."
                    : "Sampling error does not explain the miss.";
            return close.isEmpty() ? alone : close.strip();
        }
        List<String> tied = leaders.stream()
                .filter(Decision.Leader::tied)
                .map(leader -> Integer.toString(leader.strategy()))
                .toList();
        boolean more = leaders.get(leaders.size() - 1).tied()
                && decision.ranking().stream()
                                .filter(place -> place.feasible() && place.sameAs() == null)
                                .count()
                        > leaders.size();
        return (tied.isEmpty()
                        ? "Its lead over the next "
                                + (leaders.size() == 2 ? "strategy" : leaders.size() - 1 + " strategies")
                                + " is beyond sampling error, at 95%."
                        : "It cannot be told apart from " + (tied.size() == 1 ? "strategy " : "strategies ")
                                + String.join(", ", tied) + (more ? " and perhaps more" : "")
                                + ": on the same scenarios, the gap is within sampling error.")
                + close;
    }

    /** Silent where the correction is too small to show in the figure. */
    private static String optimism(Advice advice) {
        double optimism = advice.optimism().orElse(0);
        List<Objective.Goal> goals = advice.objective().goals();
        Decision.Place best = advice.decision().ranking().get(0);
        Term term = goals.get(0).term();
        String found =
                goals.size() == 1 ? Labels.inWords(term, best.values().get(0)) : Labels.significant(best.score());
        String fair = goals.size() == 1
                ? Labels.inWords(
                        term, best.values().get(0) - optimism / goals.get(0).weight())
                : Labels.significant(best.score() - optimism);
        return found.equals(fair)
                ? ""
                : " Allowing for the luck of being the best of many, expect " + (goals.size() == 1 ? "" : "a score of ")
                        + fair + " in place of " + found + ".";
    }

    private static String alike(Advice advice) {
        List<Choice> alike = advice.decision().ranking().stream()
                .filter(place -> Objects.equals(place.sameAs(), advice.first().id()))
                .map(place -> advice.strategies().get(place.strategy()))
                .toList();
        if (alike.isEmpty()) {
            return "";
        }
        String which = alike.size() == 1
                ? " Strategy " + alike.get(0).id() + " behaves alike"
                : " " + alike.size() + " other strategies behave alike";
        double most = alike.stream().mapToDouble(Choice::hedgeRatio).max().orElseThrow();
        return which
                + (most > advice.first().hedgeRatio() && alike.stream().allMatch(advice.first()::hasTheMixOf)
                        ? ": a hedge ratio of up to " + Numbers.percent(most) + " adds next to no swap."
                        : ".");
    }
}
