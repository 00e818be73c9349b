package io.congruence.gateway.api;

import io.congruence.engine.decision.Advice;
import io.congruence.engine.decision.Change;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.Decision;
import io.congruence.formats.report.Caution;
import io.congruence.formats.report.Labels;
import io.congruence.formats.report.Verdict;
import io.congruence.formats.study.ObjectiveSection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run's ranking and verdict under one objective. Each strategy's values and standard errors are in the order of {@code terms}.
 *
 * @param recommended the strategy's id; null if the verdict recommends none
 * @param current the current strategy's id; null if the study names none
 * @param optimism what to take off the first strategy's score, for its having been picked as the best of many
 * @param change from the current strategy to the best other one
 */
record DecisionView(
        Map<String, List<Map<String, Object>>> objective,
        Verdict verdict,
        List<Caution> cautions,
        @Nullable Integer recommended,
        @Nullable Integer current,
        @Nullable Double optimism,
        @Nullable ChangeView change,
        List<TermView> terms,
        List<Decision.Place> ranking,
        List<Decision.Leader> leaders) {

    /** The label and unit of one term of the objective: a statistic of a measure. */
    record TermView(String label, Labels.Unit unit) {}

    /** The gain is in the objective's score. Errors are standard errors of differences, and null without sampling errors. */
    record ChangeView(int proposed, double gain, @Nullable Double gainError, List<EffectView> effects) {}

    /** One figure under both strategies. It is clear if the difference is beyond sampling error. */
    record EffectView(
            String label,
            Labels.Unit unit,
            double current,
            double proposed,
            @Nullable Double error,
            boolean better,
            boolean clear) {}

    static DecisionView of(Advice advice) {
        return new DecisionView(
                ObjectiveSection.plain(advice.objective()),
                Verdict.of(advice),
                Caution.of(advice),
                advice.recommended().map(Choice::id).orElse(null),
                advice.current().map(Choice::id).orElse(null),
                StrategyView.orNull(advice.optimism()),
                advice.change().map(DecisionView::of).orElse(null),
                advice.objective().terms().stream()
                        .map(term -> new TermView(Labels.of(term), Labels.unit(term)))
                        .toList(),
                advice.decision().ranking(),
                advice.decision().leaders());
    }

    private static ChangeView of(Change change) {
        return new ChangeView(
                change.proposed(),
                change.gain(),
                StrategyView.orNull(change.gainError()),
                change.effects().stream()
                        .map(effect -> new EffectView(
                                Labels.of(effect.term()),
                                Labels.unit(effect.term()),
                                effect.current(),
                                effect.proposed(),
                                StrategyView.orNull(effect.error()),
                                effect.better(),
                                effect.isClear()))
                        .toList());
    }
}
