package io.congruence.engine.decision;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What decides between strategies with equal scores, in this order. One whose figure a run lacks is passed over. */
public enum TieBreak {
    /** The lower chance of ruin. */
    RUIN,
    /** Fewer investment limits exceeded. */
    LIMITS,
    /** The lower 95th percentile of economic cost at the end. */
    RISK_OF_COST,
    /** The lower mean economic cost at the end. */
    MEAN_COST,
    /** The higher CVaR 95% of a savings book's final surplus. */
    RISK_OF_SURPLUS,
    /** The higher 5th percentile of the final assets, in runs that have neither. */
    FINAL_ASSETS,
    /** The current strategy, and then the simplest. */
    SIMPLICITY;

    /** By strategy id; less is better. */
    double[] penalties(RunFigures figures) {
        return switch (this) {
            case RUIN -> figures.orZeros(RunFigures.RUIN);
            case LIMITS ->
                figures.strategies.stream()
                        .mapToDouble(choice -> choice.limitBreaches().size())
                        .toArray();
            case RISK_OF_COST -> figures.orZeros(new Term(Measure.ECONOMIC_COST, Statistic.P95, Term.LAST));
            case MEAN_COST -> figures.orZeros(new Term(Measure.ECONOMIC_COST, Statistic.MEAN, Term.LAST));
            case RISK_OF_SURPLUS ->
                negated(figures.orZeros(new Term(Measure.ACCUMULATED_SURPLUS, Statistic.CVAR95, Term.LAST)));
            case FINAL_ASSETS -> negated(figures.orZeros(new Term(Measure.ASSETS, Statistic.P5, Term.LAST)));
            case SIMPLICITY -> {
                double[] places = new double[figures.strategies.size()];
                List<Choice> sorted = figures.strategies.stream()
                        .sorted(Choice.SIMPLEST_FIRST)
                        .toList();
                IntStream.range(0, places.length)
                        .forEach(place -> places[sorted.get(place).id()] = place);
                yield places;
            }
        };
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }
}
