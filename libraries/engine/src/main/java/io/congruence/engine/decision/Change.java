package io.congruence.engine.decision;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What would follow from leaving the current strategy for the best other one.
 *
 * @param gain the proposed strategy's score less the current one's, before any allowance for optimism
 * @param gainError its standard error; empty without sampling errors
 * @param effects on the objective's figures, and on those that a board would ask about
 */
public record Change(int current, int proposed, double gain, OptionalDouble gainError, List<Effect> effects) {
    /** What a board asks of any change, where the run has the figure. A negative weight means that less is better. */
    private static final List<Objective.Goal> ALWAYS_SHOWN = List.of(
            goal(Measure.ECONOMIC_COST, Statistic.MEAN, Term.LAST, -1),
            goal(Measure.ECONOMIC_COST, Statistic.P95, Term.LAST, -1),
            goal(Measure.EMPLOYER_CONTRIBUTION, Statistic.MEAN, Term.AVERAGE, -1),
            goal(Measure.EMPLOYER_CONTRIBUTION, Statistic.P95, Term.AVERAGE, -1),
            // Both ratios: a hedge steadies the solvency ratio, and unsettles one whose discount rate is fixed.
            goal(Measure.SOLVENCY_RATIO, Statistic.P5, Term.AVERAGE, 1),
            goal(Measure.FUNDING_RATIO, Statistic.P5, Term.AVERAGE, 1),
            goal(Measure.FUNDING_RATIO, Statistic.PROBABILITY_BELOW_100, Term.LAST, -1),
            goal(Measure.RUINED, Statistic.PROBABILITY_POSITIVE, Term.LAST, -1),
            goal(Measure.FORCED_SALE, Statistic.PROBABILITY_POSITIVE, Term.AVERAGE, -1),
            goal(Measure.INDEXATION_GRANTED, Statistic.MEAN, Term.AVERAGE, 1),
            goal(Measure.CREDITED_INTEREST, Statistic.MEAN, Term.AVERAGE, 1),
            goal(Measure.ACCUMULATED_SURPLUS, Statistic.MEAN, Term.LAST, 1),
            goal(Measure.ACCUMULATED_SURPLUS, Statistic.CVAR95, Term.LAST, 1),
            goal(Measure.CREDITED_RATE, Statistic.MEAN, Term.AVERAGE, 1));

    /**
     * One figure under both strategies.
     *
     * @param error the standard error of the difference; empty without sampling errors
     * @param better whether the change improves it
     */
    public record Effect(Term term, double current, double proposed, OptionalDouble error, boolean better) {
        public double difference() {
            return proposed - current;
        }

        /** Whether the difference is beyond sampling error, at 95%. */
        public boolean isClear() {
            return Math.abs(difference()) > Decision.SURE * error.orElse(0);
        }
    }

    private static Objective.Goal goal(Measure measure, Statistic statistic, int year, int sign) {
        return new Objective.Goal(new Term(measure, statistic, year), sign);
    }

    static Change of(
            Objective objective,
            Decision.Place current,
            Decision.Place proposed,
            RunFigures figures,
            Optional<Resampled> resampled,
            boolean onePath) {
        int from = current.strategy();
        int to = proposed.strategy();
        Map<Term, Boolean> moreIsBetter = new LinkedHashMap<>();
        objective.goals().forEach(goal -> moreIsBetter.putIfAbsent(goal.term(), goal.weight() > 0));
        objective.constraints().forEach(one -> moreIsBetter.putIfAbsent(one.term(), !one.atMost()));
        // On one path a percentile only repeats the mean.
        ALWAYS_SHOWN.stream()
                .filter(goal -> !onePath
                        || goal.term().statistic() == Statistic.MEAN
                        || goal.term().statistic().isProbability())
                .forEach(goal -> moreIsBetter.putIfAbsent(goal.term(), goal.weight() > 0));
        List<Effect> effects = new ArrayList<>();
        moreIsBetter.forEach((term, more) -> figures.find(term)
                .filter(values ->
                        Math.abs(values[to] - values[from]) > RunFigures.ROUNDING * RunFigures.largest(values))
                .ifPresent(values -> effects.add(new Effect(
                        term,
                        values[from],
                        values[to],
                        resampled.stream()
                                .mapToDouble(draws -> draws.errorOfGap(term, to, from))
                                .findFirst(),
                        more == (values[to] > values[from])))));
        return new Change(
                from,
                to,
                proposed.score() - current.score(),
                resampled.stream()
                        .mapToDouble(
                                draws -> draws.errorOfGap(draws.scores(objective, to), draws.scores(objective, from)))
                        .findFirst(),
                List.copyOf(effects));
    }
}
