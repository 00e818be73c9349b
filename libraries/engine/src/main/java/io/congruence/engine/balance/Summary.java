package io.congruence.engine.balance;

import io.congruence.engine.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The statistics of some strategies, by measure and year. */
public final class Summary {
    /** A strategy and one of its measures. */
    public record Key(int strategy, Measure measure) {}

    private final Map<Key, NavigableMap<Integer, Distribution>> yearly = new LinkedHashMap<>();

    public void add(int strategy, Measure measure, int year, Distribution distribution) {
        yearly.computeIfAbsent(new Key(strategy, measure), key -> new TreeMap<>())
                .put(year, distribution);
    }

    /** Takes a strategy's outcomes in every batch, in order, and their statistics over the first scenarios. */
    public void add(int strategy, List<Outcomes> batches, List<Measure> measures, int sampleSize) {
        double[] sample = new double[sampleSize];
        for (Measure measure : measures) {
            for (int year = 0; year <= batches.get(0).years(); year++) {
                boolean present = true;
                int filled = 0;
                for (Outcomes batch : batches) {
                    int length = Math.min(batch.scenarios(), sampleSize - filled);
                    System.arraycopy(batch.at(measure, year), 0, sample, filled, length);
                    filled += length;
                    present &= batch.has(measure, year);
                }
                Require.that(filled == sampleSize, "the batches lack some of the sample");
                if (present) {
                    add(strategy, measure, year, Distribution.of(sample));
                }
            }
        }
    }

    /** Gives a strategy all the statistics of another summary, which holds one strategy. */
    public void addAllAs(int strategy, Summary other) {
        other.yearly.forEach((key, years) ->
                years.forEach((year, distribution) -> add(strategy, key.measure(), year, distribution)));
    }

    /** By year, for the years in which the measure is present. */
    public Map<Key, NavigableMap<Integer, Distribution>> yearly() {
        return Collections.unmodifiableMap(yearly);
    }

    /** Averaged over the years from 1 in which the measure is present; empty if there is none. */
    public Optional<Distribution> average(Key key) {
        List<Distribution> projected = List.copyOf(
                yearly.getOrDefault(key, new TreeMap<>()).tailMap(1, true).values());
        return projected.isEmpty() ? Optional.empty() : Optional.of(Distribution.average(projected));
    }
}
