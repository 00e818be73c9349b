package io.congruence.engine.savings;

import io.congruence.engine.Require;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Contracts opened in one calendar year on the same terms.
 *
 * @param profitShare of the book's financial yield
 * @param premiums by calendar year, paid at mid-year
 */
public record Generation(
        int year, int term, double guaranteedRate, double profitShare, NavigableMap<Integer, Double> premiums) {
    public Generation {
        premiums = Collections.unmodifiableNavigableMap(new TreeMap<>(premiums));
        Require.that(
                premiums.isEmpty() || (premiums.firstKey() >= year && premiums.lastKey() < year + term),
                "a premium falls outside the life of generation " + year);
        premiums.values().forEach(premium -> Require.nonNegative("a premium", premium));
        Require.probability("a profit share", profitShare);
    }

    /** The year in which it is repaid, with interest up to the year before. */
    public int maturity() {
        return year + term;
    }

    public double premium(int in) {
        return premiums.getOrDefault(in, 0.0);
    }
}
