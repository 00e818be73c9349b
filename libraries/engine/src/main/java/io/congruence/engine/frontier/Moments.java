package io.congruence.engine.frontier;

import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.study.Correlations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The means and covariances of one-year returns. */
public record Moments(List<String> names, List<Double> means, List<List<Double>> covariances) {
    /** The name of the liability's return, which comes last if it is there. */
    public static final String LIABILITY = "liability";

    /**
     * A return whose standard deviation, given the earlier returns, is below this share of its own is a combination of
     * them.
     */
    private static final double NEGLIGIBLE = 1e-5;

    public double covariance(int i, int j) {
        return covariances.get(i).get(j);
    }

    boolean hasLiability() {
        return names.get(names.size() - 1).equals(LIABILITY);
    }

    int assets() {
        return names.size() - (hasLiability() ? 1 : 0);
    }

    /** The asset classes that have no variance. */
    List<String> riskless() {
        return IntStream.range(0, assets())
                .filter(i -> covariance(i, i) <= 0)
                .mapToObj(names::get)
                .toList();
    }

    /**
     * Names the first return that makes the matrix unusable. The liability may be one that the assets replicate, and a
     * class may have no variance.
     */
    void requireDefinite() {
        Map<Set<String>, Double> pairs = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.put(
                        Set.of(names.get(i), names.get(j)),
                        covariance(i, j) == 0 ? 0 : covariance(i, j) / Math.sqrt(covariance(i, i) * covariance(j, j)));
            }
        }
        Correlations correlations = new Correlations(pairs);
        for (int i = 0; i < names.size(); i++) {
            Optional<double[][]> factor = correlations.cholesky(names.subList(0, i + 1));
            if (factor.isEmpty()) {
                throw new NoSolution("the covariance matrix is indefinite: " + names.get(i)
                        + " cannot have these correlations with those before it");
            }
            if (i < assets() && factor.get()[i][i] < NEGLIGIBLE) {
                throw new NoSolution("the covariance matrix is singular: " + names.get(i)
                        + " is a combination of those before it; leave one out");
            }
        }
    }

    /** Without the liability. */
    public Moments ofAssets() {
        int count = assets();
        return new Moments(
                names.subList(0, count),
                means.subList(0, count),
                covariances.stream()
                        .limit(count)
                        .map(row -> row.subList(0, count))
                        .toList());
    }
}
