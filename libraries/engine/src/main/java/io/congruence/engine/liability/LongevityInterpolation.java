package io.congruence.engine.liability;

import io.congruence.engine.ByYear;
import io.congruence.engine.liability.LiabilityStates.Series;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives each scenario its own level of mortality without projecting the members again: results at five levels are joined
 * by a polynomial in the scenario's normal draw. Positive results are joined as logarithms, and so stay positive.
 */
final class LongevityInterpolation {
    /** Draws are cut off here, which changes one in 16,000. */
    static final double CUT_OFF = 4;
    /** Chebyshev's points between the cut-offs, the middle one first. */
    static final List<Double> LEVELS = List.of(0.0, -2.351, 2.351, -3.804, 3.804);

    private final List<LiabilityStates> levels;
    /** By scenario, then by level. */
    private final double[][] weights;

    private LongevityInterpolation(List<LiabilityStates> levels, double[] draws) {
        this.levels = levels;
        weights = new double[draws.length][];
        for (int s = 0; s < draws.length; s++) {
            double z = Math.max(-CUT_OFF, Math.min(CUT_OFF, draws[s]));
            weights[s] = LEVELS.stream()
                    .mapToDouble(own -> LEVELS.stream()
                            .filter(other -> !other.equals(own))
                            .mapToDouble(other -> (z - other) / (own - other))
                            .reduce(1, (a, b) -> a * b))
                    .toArray();
        }
    }

    /** Takes the states at each of {@link #LEVELS}, and each scenario's draw. */
    static LiabilityStates of(List<LiabilityStates> levels, double[] draws) {
        LongevityInterpolation mix = new LongevityInterpolation(levels, draws);
        return new LiabilityStates(mix::series, mix.layers());
    }

    private ByYear series(Series series) {
        ByYear mixed = new ByYear(levels.get(0).years(), weights.length);
        for (int date = 0; date <= mixed.years(); date++) {
            int year = date;
            join(levels.stream().map(level -> level.at(series, year)).toList(), mixed.year(date));
        }
        return mixed;
    }

    private List<Layer> layers() {
        int years = levels.get(0).years();
        List<Map<Layer.Key, Layer>> byKey = levels.stream()
                .map(level -> level.layers().stream().collect(Collectors.toMap(Layer::key, layer -> layer)))
                .toList();
        Layers mixed = new Layers(years, weights.length);
        byKey.stream().flatMap(level -> level.keySet().stream()).distinct().forEach(key -> {
            List<Layer> layers = byKey.stream()
                    .map(level -> level.getOrDefault(key, new Layer(key, years)))
                    .toList();
            for (Part part : Part.values()) {
                IntStream.rangeClosed(key.firstDate(), years).forEach(date -> {
                    List<double[]> rows =
                            layers.stream().map(layer -> layer.at(part, date)).toList();
                    if (rows.stream().anyMatch(row -> row.length > 0)) {
                        join(rows, mixed.row(key, part, date));
                    }
                });
            }
        });
        return mixed.toList();
    }

    /** Measured from the middle level, so that what mortality does not touch keeps every bit. */
    private void join(List<double[]> rows, double[] joined) {
        for (int s = 0; s < joined.length; s++) {
            double middle = Layer.in(rows.get(0), s);
            double logarithms = 0;
            double differences = 0;
            boolean negative = middle < 0;
            for (int level = 1; level < rows.size(); level++) {
                double value = Layer.in(rows.get(level), s);
                logarithms += value > 0 && middle > 0 ? weights[s][level] * Math.log(value / middle) : Double.NaN;
                differences += weights[s][level] * (value - middle);
                negative |= value < 0;
            }
            joined[s] = Double.isNaN(logarithms)
                    ? Math.max(negative ? Double.NEGATIVE_INFINITY : 0, middle + differences)
                    : middle * Math.exp(logarithms);
        }
    }
}
