package io.congruence.engine.decision;

import io.congruence.engine.Require;
import io.congruence.engine.decision.Objective.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The strategies in the order of an objective.
 *
 * @param ranking those that meet the constraints, the best first; then the others, the nearest first
 * @param leaders the first few of them, with their sampling errors; empty where there are none to be had
 */
public record Decision(List<Place> ranking, List<Leader> leaders) {
    /** Standard errors in a 95% interval. */
    public static final double SURE = 1.96;

    static final int LEADERS = 6;

    /**
     * One strategy's standing.
     *
     * @param values those of the objective's terms
     * @param sameAs the simpler strategy that behaves like this one, and under which it is ranked; null if there is none
     */
    public record Place(
            int strategy,
            boolean feasible,
            double score,
            List<Double> values,
            @Nullable Integer sameAs) {
        /** Of a strategy that is a choice of its own. */
        public Place(int strategy, boolean feasible, double score, List<Double> values) {
            this(strategy, feasible, score, values, null);
        }
    }

    /**
     * One of the first strategies.
     *
     * @param errors of its values
     * @param gap the first strategy's score less its own
     * @param gapError from paired differences
     * @param tied whether the gap is within sampling error
     */
    public record Leader(int strategy, List<Double> errors, double gap, double gapError, boolean tied) {}

    /** By strategy: the sum of the constraints' excesses, each over the spread of its values among the strategies. */
    static double[] misses(Objective objective, List<double[]> values) {
        int first = objective.goals().size();
        double[] misses = new double[values.get(0).length];
        for (int c = 0; c < objective.constraints().size(); c++) {
            double[] own = values.get(first + c);
            DoubleSummaryStatistics range = Arrays.stream(own).summaryStatistics();
            for (int s = 0; s < own.length; s++) {
                double excess = objective.constraints().get(c).excess(own[s]);
                // A mean of yearly shares may miss a round bound by its last bit.
                if (excess > 1e-12 * Math.abs(own[s])) {
                    misses[s] += excess / (range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1);
                }
            }
        }
        return misses;
    }

    /** Takes each term's value by strategy. Equal ones keep their order; {@link Advice} breaks ties by economic criteria. */
    public static Decision rank(Objective objective, List<double[]> values) {
        Require.that(
                objective.constraints().stream().noneMatch(one -> Double.isNaN(one.bound())),
                "a bound that refers to the current strategy has not been set");
        double[] misses = misses(objective, values);
        return new Decision(
                IntStream.range(0, misses.length)
                        .mapToObj(s -> new Place(
                                s,
                                misses[s] == 0,
                                objective.score(i -> values.get(i)[s]),
                                values.stream().map(term -> term[s]).toList()))
                        .sorted(Comparator.<Place>comparingDouble(place -> misses[place.strategy()])
                                .thenComparingDouble(place -> -place.score()))
                        .toList(),
                List.of());
    }

    /** Those whose errors are worth finding: the first few that meet the constraints, or else the nearest alone. Of equal ones, the first. */
    public List<Place> contenders() {
        return contenders(LEADERS);
    }

    List<Place> contenders(int most) {
        Set<List<Double>> seen = new HashSet<>();
        return ranking.stream()
                .filter(place -> place.sameAs() == null
                        && place.feasible() == ranking.get(0).feasible()
                        && seen.add(place.values()))
                .limit(ranking.get(0).feasible() ? most : 1)
                .toList();
    }

    /** Takes, for a term, each contender's values by year and scenario. */
    public Decision withErrors(
            Objective objective, Bootstrap bootstrap, Function<Term, Map<Integer, List<double[]>>> samples) {
        Map<Term, Map<Integer, List<double[]>>> byTerm =
                objective.terms().stream().distinct().collect(Collectors.toMap(term -> term, samples));
        return withReplicates(
                objective,
                bootstrap,
                (term, strategy) -> bootstrap.replicates(
                        Objects.requireNonNull(
                                Objects.requireNonNull(byTerm.get(term)).get(strategy)),
                        term.statistic()));
    }

    /** Takes a term's value in each draw of the bootstrap, for each contender. */
    Decision withReplicates(Objective objective, Bootstrap bootstrap, BiFunction<Term, Integer, double[]> resampled) {
        List<List<double[]>> replicates = contenders().stream()
                .map(place -> objective.terms().stream()
                        .map(term -> resampled.apply(term, place.strategy()))
                        .toList())
                .toList();
        List<Leader> found = new ArrayList<>();
        for (List<double[]> own : replicates) {
            Place place = contenders().get(found.size());
            double gap = ranking.get(0).score() - place.score();
            double error = bootstrap.error(IntStream.range(0, own.get(0).length)
                    .mapToDouble(draw -> objective.score(i -> replicates.get(0).get(i)[draw] - own.get(i)[draw]))
                    .toArray());
            found.add(new Leader(
                    place.strategy(),
                    own.stream().map(bootstrap::error).toList(),
                    gap,
                    error,
                    !found.isEmpty() && gap <= SURE * error));
        }
        return new Decision(ranking, found);
    }
}
