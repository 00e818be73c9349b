package io.congruence.engine.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The order of a run's strategies: those that meet the constraints, by score; then the others, the nearest first. Equal ones
 * are ordered by {@link TieBreak}, and each is followed by those that behave like it.
 */
final class Standings {
    /** Less is better. Values within the tolerance of each other are equal. */
    private static final class Criterion {
        final double[] penalties;
        final double tolerance;

        Criterion(double[] penalties, double size) {
            this.penalties = penalties;
            tolerance = RunFigures.ROUNDING * size;
        }
    }

    /** Feasibility, the size of the miss and the score come before the tie-breaks. */
    private static final int OF_THE_OBJECTIVE = 3;

    private static final List<TieBreak> TIE_BREAKS = List.of(TieBreak.values());

    private final RunFigures figures;
    private final List<Criterion> criteria = new ArrayList<>();
    private final List<Decision.Place> places = new ArrayList<>();
    private Optional<TieBreak> tieBreak = Optional.empty();

    Standings(Objective objective, RunFigures figures) {
        this.figures = figures;
        List<double[]> values = objective.terms().stream().map(figures::require).toList();
        double[] misses = Decision.misses(objective, values);
        double[] scores = IntStream.range(0, misses.length)
                .mapToDouble(id -> objective.score(i -> values.get(i)[id]))
                .toArray();
        criteria.add(new Criterion(Arrays.stream(misses).map(Math::signum).toArray(), 0));
        criteria.add(new Criterion(misses, RunFigures.largest(misses)));
        // Goals may cancel in a score, so its rounding is measured against their own sizes.
        criteria.add(new Criterion(
                Arrays.stream(scores).map(score -> -score).toArray(),
                objective.score(
                        i -> Math.signum(objective.goals().get(i).weight()) * RunFigures.largest(values.get(i)))));

        int[] simplest = AlikeStrategies.simplestOfEach(figures, id -> misses[id] == 0);
        Map<Integer, List<Integer>> alike = figures.strategies.stream()
                .sorted(Choice.SIMPLEST_FIRST)
                .map(Choice::id)
                .collect(Collectors.groupingBy(id -> simplest[id]));
        for (int shown : ordered(List.copyOf(alike.keySet()), 0, true)) {
            for (int id : Objects.requireNonNull(alike.get(shown))) {
                places.add(new Decision.Place(
                        id,
                        misses[id] == 0,
                        scores[id],
                        values.stream().map(term -> term[id]).toList(),
                        id == shown ? null : shown));
            }
        }
    }

    List<Decision.Place> places() {
        return List.copyOf(places);
    }

    /** What put the first strategy ahead of the last of its equals; empty if it has no equal. */
    Optional<TieBreak> tieBreak() {
        return tieBreak;
    }

    /** Sorts by one criterion, and each stretch of equals by the next. {@code leading} says that the winner is among these. */
    private List<Integer> ordered(List<Integer> ids, int level, boolean leading) {
        if (ids.size() == 1) {
            return ids;
        }
        if (leading && level >= OF_THE_OBJECTIVE) {
            tieBreak = Optional.of(TIE_BREAKS.get(level - OF_THE_OBJECTIVE));
        }
        Criterion criterion = criterion(level);
        double[] penalties = criterion.penalties;
        List<Integer> sorted = ids.stream()
                .sorted(Comparator.comparingDouble(id -> penalties[id]))
                .toList();
        List<Integer> ordered = new ArrayList<>();
        for (int first = 0, end = 1; first < sorted.size(); first = end++) {
            while (end < sorted.size()
                    && penalties[sorted.get(end)] - penalties[sorted.get(first)] <= criterion.tolerance) {
                end++;
            }
            ordered.addAll(ordered(sorted.subList(first, end), level + 1, leading && first == 0));
        }
        return ordered;
    }

    /** The figures of a tie-break are fetched only once a tie needs them. */
    private Criterion criterion(int level) {
        if (level == criteria.size()) {
            double[] penalties = TIE_BREAKS.get(level - OF_THE_OBJECTIVE).penalties(figures);
            criteria.add(new Criterion(penalties, RunFigures.largest(penalties)));
        }
        return criteria.get(level);
    }
}
