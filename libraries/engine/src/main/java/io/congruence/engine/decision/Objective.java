package io.congruence.engine.decision;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The greatest weighted sum of some statistics, among the strategies that keep others within bounds. */
public record Objective(List<Goal> goals, List<Constraint> constraints) {
    /** One statistic across scenarios, in one year or averaged over the years. */
    public record Term(Measure measure, Statistic statistic, int year) {
        /** Over the years from 1 that have the measure. */
        public static final int AVERAGE = -1;

        /** The last year that has the measure. */
        public static final int LAST = -2;
    }

    /** The weight is negative for what is to be small. */
    public record Goal(Term term, double weight) {}

    /**
     * A bound from above, or from below.
     *
     * @param current whether the bound is the current strategy's own value. It is then NaN until {@link #against} has set it
     */
    public record Constraint(Term term, boolean atMost, double bound, boolean current) {
        /** A bound that is a given number. */
        public Constraint(Term term, boolean atMost, double bound) {
            this(term, atMost, bound, false);
        }

        public static Constraint noWorseThanCurrent(Term term, boolean atMost) {
            return new Constraint(term, atMost, Double.NaN, true);
        }

        /** By how much a value is beyond the bound; negative within it. */
        public double excess(double value) {
            return atMost ? value - bound : bound - value;
        }
    }

    public static Objective maximise(Measure measure, Statistic statistic, int year) {
        return new Objective(List.of(new Goal(new Term(measure, statistic, year), 1)), List.of());
    }

    /** The same objective, with the current strategy's values as the bounds that refer to it. */
    public Objective against(ToDoubleFunction<Term> ofCurrent) {
        return new Objective(
                goals,
                constraints.stream()
                        .map(one -> one.current()
                                ? new Constraint(one.term(), one.atMost(), ofCurrent.applyAsDouble(one.term()), true)
                                : one)
                        .toList());
    }

    /** Those of the goals, then those of the constraints. */
    public List<Term> terms() {
        return Stream.concat(
                        goals.stream().map(Goal::term), constraints.stream().map(Constraint::term))
                .toList();
    }

    /** Takes the value of each of the terms. */
    public double score(IntToDoubleFunction values) {
        return IntStream.range(0, goals.size())
                .mapToDouble(i -> goals.get(i).weight() * values.applyAsDouble(i))
                .sum();
    }
}
