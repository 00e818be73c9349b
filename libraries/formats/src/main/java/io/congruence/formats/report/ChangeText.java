package io.congruence.formats.report;

import io.congruence.engine.decision.Advice;
import io.congruence.engine.decision.Change;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.Decision;
import io.congruence.engine.decision.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** What to change, what that gains and what it costs. Each difference comes with its 95% interval. */
final class ChangeText {
    private ChangeText() {}

    static String of(Advice advice, Change change) {
        Choice current = advice.strategies().get(change.current());
        Choice proposed = advice.strategies().get(change.proposed());
        boolean advised = advice.recommended().filter(proposed::equals).isPresent();
        StringJoiner text = new StringJoiner(" ");
        text.add((advised ? "Change " : "The best other strategy, " + proposed.id() + ", would change ")
                + moves(advice, current, proposed) + ".");
        if (!advice.isAcceptable(current)) {
            text.add("The current strategy " + fault(advice, current) + ".");
        }
        list("Gains", advice, change, effect -> effect.isClear() && effect.better())
                .ifPresent(text::add);
        text.add(list("Costs", advice, change, effect -> effect.isClear() && !effect.better())
                .orElse("None of the figures compared gets "
                        + (change.gainError().isPresent() ? "clearly " : "") + "worse."));
        list("Within sampling error", advice, change, effect -> !effect.isClear())
                .ifPresent(text::add);
        return text.toString();
    }

    private static String fault(Advice advice, Choice current) {
        if (advice.ruin(current) >= Advice.RUINOUS) {
            return "runs out of money " + Caution.inScenarios(advice, current);
        }
        return advice.isFeasible(current)
                ? "exceeds the investment limit "
                        + String.join(", ", current.limitBreaches().keySet())
                : "misses the constraints";
    }

    private static String moves(Advice advice, Choice current, Choice proposed) {
        List<String> moves = new ArrayList<>();
        if (current.glidePath().isEmpty() && proposed.glidePath().isEmpty()) {
            current.weights().keySet().stream()
                    .filter(name -> current.weight(name) != proposed.weight(name))
                    .forEach(name -> moves.add(name + fromTo(current.weight(name), proposed.weight(name))));
        } else if (!current.hasTheMixOf(proposed)) {
            moves.add("the mix from " + mix(current) + " to " + mix(proposed));
        }
        if (current.hedgeRatio() != proposed.hedgeRatio()) {
            moves.add("the hedge ratio" + fromTo(current.hedgeRatio(), proposed.hedgeRatio()));
        }
        if (!current.contributionRate().equals(proposed.contributionRate())) {
            moves.add("the employer's rate"
                    + fromTo(
                            current.contributionRate().orElse(0),
                            proposed.contributionRate().orElse(0)));
        }
        String before = Labels.money(advice.openingSwapNotional(current));
        String after = Labels.money(advice.openingSwapNotional(proposed));
        return String.join(", ", moves)
                + (before.equals(after) ? "" : "; the swap goes from " + before + " to " + after);
    }

    private static String mix(Choice choice) {
        return Labels.strategy(choice.weights(), choice.glidePath(), 0, null);
    }

    private static String fromTo(double from, double to) {
        return " from " + Labels.weight(from) + " to " + Labels.weight(to);
    }

    private static Optional<String> list(String title, Advice advice, Change change, Predicate<Change.Effect> wanted) {
        List<String> effects = change.effects().stream()
                .filter(wanted)
                .map(effect -> effect(advice, change, effect))
                .toList();
        return effects.isEmpty() ? Optional.empty() : Optional.of(title + ": " + String.join("; ", effects) + ".");
    }

    private static String effect(Advice advice, Change change, Change.Effect effect) {
        double difference = Math.abs(effect.difference());
        String unit = Labels.unit(effect.term()) == Labels.Unit.RATE ? " points" : difference < 1e6 ? "" : " million";
        DoubleFunction<String> size = value -> unit.equals(" points")
                ? Labels.figure(effect.term(), value).replace("%", "")
                : Labels.money(value, difference).replace(" million", "");
        String text = "the " + Labels.of(effect.term()) + (effect.difference() < 0 ? " falls by " : " rises by ")
                + size.apply(difference)
                + (effect.error().isPresent()
                        ? " ± " + size.apply(Decision.SURE * effect.error().getAsDouble())
                        : "") + unit;
        List<Objective.Goal> goals = advice.objective().goals();
        if (goals.size() == 1
                && goals.get(0).term().equals(effect.term())
                && effect.better()
                && change.proposed() == advice.first().id()) {
            String fair = size.apply(Math.max(
                    0,
                    difference
                            - advice.optimism().orElse(0)
                                    / Math.abs(goals.get(0).weight())));
            return fair.equals(size.apply(difference)) ? text : text + " (" + fair + unit + " after allowing for luck)";
        }
        return text;
    }
}
