package io.congruence.engine.decision;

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
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The strategies in the order of an objective.
 *
 * @param ranking those that meet the constraints, the best first; then the others, the nearest first
 * @param leaders the first few of them, with their sampling errors; empty where there are none to be had
 */
public record Decision(List<Place> ranking, List<Leader> leaders) {
    /** Standard errors in a 95% interval. */
    public static final double SURE = 1.96;

    private static final int LEADERS = 6;

    /** The values are those of the objective's terms. */
    public record Place(int strategy, boolean feasible, double score, List<Double> values) {}

    /**
     * One of the first strategies.
     *
     * @param errors of its values
     * @param gap the first strategy's score less its own
     * @param gapError from paired differences
     * @param tied whether the gap is within sampling error
     */
    public record Leader(int strategy, List<Double> errors, double gap, double gapError, boolean tied) {}

    /** Takes each term's value by strategy. A constraint is missed by its excess over the spread of its values among the strategies. */
    public static Decision rank(Objective objective, List<double[]> values) {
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
        Set<List<Double>> seen = new HashSet<>();
        return ranking.stream()
                .filter(place -> place.feasible() == ranking.get(0).feasible() && seen.add(place.values()))
                .limit(ranking.get(0).feasible() ? LEADERS : 1)
                .toList();
    }

    /** Takes, for a term, each contender's values by year and scenario. */
    public Decision withErrors(
            Objective objective, Bootstrap bootstrap, Function<Term, Map<Integer, List<double[]>>> samples) {
        List<Term> terms = objective.terms();
        List<Map<Integer, List<double[]>>> byTerm = terms.stream().map(samples).toList();
        List<List<double[]>> replicates = contenders().parallelStream()
                .map(Place::strategy)
                .map(strategy -> IntStream.range(0, terms.size())
                        .mapToObj(i -> bootstrap.replicates(
                                Objects.requireNonNull(byTerm.get(i).get(strategy)),
                                terms.get(i).statistic()))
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
