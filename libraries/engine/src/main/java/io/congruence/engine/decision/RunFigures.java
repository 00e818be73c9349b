package io.congruence.engine.decision;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A run's statistics as arrays by strategy id. Each is asked for once. */
final class RunFigures {
    static final Term RUIN = new Term(Measure.RUINED, Statistic.PROBABILITY_POSITIVE, Term.LAST);
    static final Term OPENING_NOTIONAL = new Term(Measure.SWAP_NOTIONAL, Statistic.MEAN, 0);

    /** Figures that differ by less than this share of their size differ by rounding alone. */
    static final double ROUNDING = 1e-9;

    final List<Choice> strategies;
    private final Evidence evidence;
    private final Map<Term, Optional<double[]>> known = new HashMap<>();

    RunFigures(Evidence evidence) {
        this.evidence = evidence;
        strategies = evidence.strategies();
    }

    /** Empty unless every strategy has the statistic. */
    Optional<double[]> find(Term term) {
        return known.computeIfAbsent(
                term,
                unused -> Optional.of(evidence.values(term))
                        .filter(values -> values.size() == strategies.size())
                        .map(values -> IntStream.range(0, values.size())
                                .mapToDouble(id -> Objects.requireNonNull(values.get(id)))
                                .toArray()));
    }

    double[] require(Term term) {
        return find(term).orElseThrow(() -> new MissingFigure(term));
    }

    /** For what is nil where a kind of study lacks it, as ruin and swaps are in a savings book. */
    double[] orZeros(Term term) {
        return find(term).orElseGet(() -> new double[strategies.size()]);
    }

    Optional<Choice> current() {
        return strategies.stream().filter(Choice::current).findFirst();
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
