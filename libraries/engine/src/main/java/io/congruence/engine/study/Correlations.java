package io.congruence.engine.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Correlations between named sources of noise. Pairs that are not listed have none.
 *
 * @param pairs keyed by the set of the two names
 */
public record Correlations(Map<Set<String>, Double> pairs) {
    public static final Correlations NONE = new Correlations(Map.of());

    /** A variance below this is rounding error: the source is a combination of those before it. */
    private static final double NEGLIGIBLE = 1e-12;

    public Correlations {
        pairs = Map.copyOf(pairs);
    }

    /** Whether any listed pair includes this name. */
    public boolean mention(String name) {
        return pairs.keySet().stream().anyMatch(pair -> pair.contains(name));
    }

    /**
     * The Cholesky factor: the lower triangle L for which L L' is the correlation matrix of these names. Empty if that
     * matrix is not positive semi-definite. Libraries refuse a singular matrix or reorder it, but the order must stay,
     * because the rate's shock comes first and is drawn before the others.
     */
    public Optional<double[][]> cholesky(List<String> names) {
        double[][] lower = new double[names.size()][];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double rest = i == j ? 1 : pairs.getOrDefault(Set.of(names.get(i), names.get(j)), 0.0);
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                if (i == j ? rest < -NEGLIGIBLE : (lower[j][j] == 0 && rest * rest > NEGLIGIBLE)) {
                    return Optional.empty();
                }
                if (i == j) {
                    lower[i][j] = rest > NEGLIGIBLE ? Math.sqrt(rest) : 0;
                } else if (lower[j][j] > 0) {
                    lower[i][j] = rest / lower[j][j];
                }
            }
        }
        return Optional.of(lower);
    }
}
