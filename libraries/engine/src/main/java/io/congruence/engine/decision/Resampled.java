package io.congruence.engine.decision;

import io.congruence.engine.Vectors;
import io.congruence.engine.decision.Objective.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A run's statistics in each draw of the bootstrap. Each strategy's scenarios are fetched once for each term. */
final class Resampled {
    /** Bounds the values fetched for one term to about 30 MB. */
    private static final int MOST_VALUES = 4_000_000;

    private static final int MOST_RIVALS = 24;

    final Bootstrap bootstrap;
    private final Evidence evidence;
    private final Map<Term, Map<Integer, double[]>> replicates = new HashMap<>();

    Resampled(Evidence evidence) {
        this.evidence = evidence;
        bootstrap = new Bootstrap(evidence.scenarios());
    }

    /** How many of the best strategies are resampled to see how much of the winner's lead is luck. */
    int rivals() {
        return Math.max(Decision.LEADERS, Math.min(MOST_RIVALS, MOST_VALUES / bootstrap.size() / evidence.years()));
    }

    /** Fetches the strategies' scenarios in one request, and resamples them side by side. */
    void prepare(Term term, List<Integer> strategies) {
        Map<Integer, double[]> known = replicates.computeIfAbsent(term, unused -> new ConcurrentHashMap<>());
        List<Integer> missing = strategies.stream()
                .distinct()
                .filter(id -> !known.containsKey(id))
                .toList();
        if (!missing.isEmpty()) {
            evidence.samples(term, missing, bootstrap.size()).entrySet().parallelStream()
                    .forEach(years ->
                            known.put(years.getKey(), bootstrap.replicates(years.getValue(), term.statistic())));
        }
    }

    double[] of(Term term, int strategy) {
        prepare(term, List.of(strategy));
        return Objects.requireNonNull(
                Objects.requireNonNull(replicates.get(term)).get(strategy));
    }

    double[] scores(Objective objective, int strategy) {
        List<double[]> goals = objective.goals().stream()
                .map(goal -> of(goal.term(), strategy))
                .toList();
        return IntStream.range(0, goals.get(0).length)
                .mapToDouble(draw -> objective.score(i -> goals.get(i)[draw]))
                .toArray();
    }

    /** The standard error of the difference between two strategies, which have met the same scenarios. */
    double errorOfGap(Term term, int first, int second) {
        prepare(term, List.of(first, second));
        return errorOfGap(of(term, first), of(term, second));
    }

    double errorOfGap(double[] first, double[] second) {
        double[] gaps = first.clone();
        Vectors.add(gaps, -1, second);
        return bootstrap.error(gaps);
    }
}
