package io.congruence.engine.balance;

import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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

    /** By year, the share of the scenarios that have the measure, where that is not all of them. */
    private final Map<Key, Map<Integer, Double>> sharesPresent = new HashMap<>();

    public void add(int strategy, Measure measure, int year, Distribution distribution) {
        yearly.computeIfAbsent(new Key(strategy, measure), key -> new TreeMap<>())
                .put(year, distribution);
    }

    /** Takes a year's values by scenario, with NaN where one is absent. See {@link Measure#allowsAbsentScenarios}. */
    public void addSample(int strategy, Measure measure, int year, double[] sample) {
        if (Vectors.isFinite(sample)) {
            add(strategy, measure, year, Distribution.of(sample));
            return;
        }
        double[] present =
                Arrays.stream(sample).filter(value -> !Double.isNaN(value)).toArray();
        if (present.length == sample.length || (present.length > 0 && measure.allowsAbsentScenarios())) {
            add(strategy, measure, year, Distribution.of(present));
            sharesPresent
                    .computeIfAbsent(new Key(strategy, measure), key -> new HashMap<>())
                    .put(year, present.length / (double) sample.length);
        }
    }

    /** Takes a strategy's outcomes in every batch, in order, and their statistics over the first scenarios. */
    public void add(int strategy, List<Outcomes> batches, List<Measure> measures, int sampleSize) {
        double[] sample = new double[sampleSize];
        for (Measure measure : measures) {
            for (int year = 0; year <= batches.get(0).years(); year++) {

                int filled = 0;
                for (Outcomes batch : batches) {
                    int length = Math.min(batch.scenarios(), sampleSize - filled);
                    System.arraycopy(batch.reported(measure, year), 0, sample, filled, length);
                    filled += length;
                }
                Require.that(filled == sampleSize, "the batches lack some of the sample");
                addSample(strategy, measure, year, sample);
            }
        }
    }

    /** Gives a strategy all the statistics of another summary, which holds one strategy. */
    public void addAllAs(int strategy, Summary other) {
        other.yearly.forEach((key, years) ->
                years.forEach((year, distribution) -> add(strategy, key.measure(), year, distribution)));
        other.sharesPresent.forEach((key, shares) -> sharesPresent.put(new Key(strategy, key.measure()), shares));
    }

    /** By year, for the years in which the measure is present. */
    public Map<Key, NavigableMap<Integer, Distribution>> yearly() {
        return Collections.unmodifiableMap(yearly);
    }

    /**
     * Averaged over the years from 1 in which the measure is present; empty if there is none. A year counts for the share of
     * the scenarios that have it, so that a few survivors do not weigh as much as all.
     */
    public Optional<Distribution> average(Key key) {
        NavigableMap<Integer, Distribution> projected =
                yearly.getOrDefault(key, new TreeMap<>()).tailMap(1, true);
        Map<Integer, Double> shares = sharesPresent.getOrDefault(key, Map.of());
        if (projected.isEmpty()) {
            return Optional.empty();
        }
        double weight = projected.keySet().stream()
                .mapToDouble(year -> shares.getOrDefault(year, 1.0))
                .sum();
        return Optional.of(new Distribution(statistic -> projected.entrySet().stream()
                        .mapToDouble(year -> shares.getOrDefault(year.getKey(), 1.0)
                                * year.getValue().get(statistic))
                        .sum()
                / weight));
    }
}
