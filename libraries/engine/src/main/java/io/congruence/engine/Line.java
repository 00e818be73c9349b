package io.congruence.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A piecewise linear function through points, constant before the first and after the last. */
public record Line(List<Point> points) {
    /** The value y at x. */
    public record Point(double x, double y) {}

    public Line {
        points = points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
        Require.that(!points.isEmpty(), "a line needs a point");
        Require.that(
                points.stream().mapToDouble(Point::x).distinct().count() == points.size(),
                "a line has one value at each point");
    }

    public static Line through(Map<Double, Double> values) {
        return new Line(values.entrySet().stream()
                .map(entry -> new Point(entry.getKey(), entry.getValue()))
                .toList());
    }

    public double at(double x) {
        Point low = points.get(0);
        if (x <= low.x()) {
            return low.y();
        }
        for (int i = 1; i < points.size(); i++) {
            Point high = points.get(i);
            if (x < high.x()) {
                return low.y() + (high.y() - low.y()) * (x - low.x()) / (high.x() - low.x());
            }
            low = high;
        }
        return low.y();
    }
}
