package io.congruence.engine.study;

import io.congruence.engine.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A mix that moves in straight lines between stated ones. It is set at each year's start.
 *
 * @param weights each asset class's, along the trigger
 */
public record GlidePath(String name, Trigger trigger, Map<String, Line> weights) {
    /** What moves the mix. */
    public enum Trigger {
        /** Years since the valuation date. */
        DATE,
        FUNDING_RATIO,
        /** So that a step once taken is never taken back. */
        HIGHEST_FUNDING_RATIO;

        /** Where a scenario stands on a date, from where it stood the year before. */
        public double next(double before, int date, double ratio) {
            return switch (this) {
                case DATE -> date;
                case FUNDING_RATIO -> ratio;
                case HIGHEST_FUNDING_RATIO -> Math.max(before, ratio);
            };
        }
    }

    public GlidePath {
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
    }

    /** 0 at the first stated mix, 1 at the second, and so on. */
    public Line stageNumbers() {
        List<Line.Point> points = weights.values().iterator().next().points();
        return new Line(IntStream.range(0, points.size())
                .mapToObj(i -> new Line.Point(points.get(i).x(), i))
                .toList());
    }

    /** The stated mixes, in order. Every other mix of the path lies between two of them. */
    public List<Map<String, Double>> stages() {
        List<Map<String, Double>> stages = new ArrayList<>();
        for (Line.Point point : weights.values().iterator().next().points()) {
            Map<String, Double> mix = new LinkedHashMap<>();
            weights.forEach((assetClass, line) -> mix.put(assetClass, line.at(point.x())));
            stages.add(mix);
        }
        return stages;
    }
}
