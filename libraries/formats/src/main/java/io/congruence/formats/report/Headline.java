package io.congruence.formats.report;

import io.congruence.engine.decision.Advice;
import io.congruence.engine.decision.Choice;
import java.util.Optional;
import java.util.StringJoiner;

/** The first line of a verdict. Whatever stands against the first strategy comes before its name. */
final class Headline {
    private Headline() {}

    static String of(Advice advice) {
        Choice named = advice.named();
        String strategy = Labels.named(named);
        boolean onePath = advice.evidence().scenarios() == 1;
        StringJoiner text = new StringJoiner(" ");
        if (advice.ruin(named) > 0) {
            text.add("Ruin: under strategy " + named.id() + " the fund runs out of money "
                    + Caution.inScenarios(advice, named) + ".");
        }
        if (!advice.isFeasible(named)) {
            text.add("No strategy meets the constraints. The nearest is " + strategy + ".");
        }
        if (!named.limitBreaches().isEmpty()) {
            text.add("Above an investment limit: strategy " + named.id() + " exceeds "
                    + String.join(", ", named.limitBreaches().keySet()) + ".");
        }
        if (advice.recommended().isPresent()) {
            text.add(
                    named.current() && advice.change().isPresent()
                            ? "No change is clearly better: keep the current strategy, " + named.id() + " ("
                                    + Labels.of(named) + ")."
                            : "Recommended: " + strategy + ".");
        } else if (advice.isFeasible(named)) {
            text.add(
                    onePath
                            ? "A comparison, not a recommendation: on this one path, " + strategy + " comes first."
                            : "No recommendation, though " + strategy + " ranks first.");
        }
        alternative(advice, named).ifPresent(text::add);
        return text.toString();
    }

    /** Where ruin or a limit rules the first strategy out, the reader needs to know what it leaves. */
    static Optional<String> alternative(Advice advice, Choice first) {
        boolean ruinous = advice.ruin(first) >= Advice.RUINOUS;
        if (!ruinous && first.limitBreaches().isEmpty()) {
            return Optional.empty();
        }
        Optional<Choice> acceptable = advice.best(advice::isAcceptable);
        if (acceptable.isPresent()) {
            return Optional.of("The best without that fault is " + Labels.named(acceptable.get()) + ".");
        }
        if (!ruinous) {
            return advice.isFeasible(first)
                    ? Optional.of("No strategy within the limits is acceptable.")
                    : Optional.empty();
        }
        double least =
                advice.strategies().stream().mapToDouble(advice::ruin).min().orElseThrow();
        Choice safest = advice.best(choice -> advice.ruin(choice) == least).orElseThrow();
        return Optional.of(
                safest.equals(first)
                        ? "No strategy is ruined less often."
                        : "Least often ruined is " + Labels.named(safest) + ": " + Caution.inScenarios(advice, safest)
                                + ".");
    }
}
