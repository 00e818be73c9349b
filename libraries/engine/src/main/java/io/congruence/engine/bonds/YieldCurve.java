package io.congruence.engine.bonds;

import io.congruence.engine.Require;
import java.util.Comparator;
import java.util.List;

/** Annual effective zero rates. Forward rates are flat between the tenors, before the first and after the last. */
public record YieldCurve(List<Point> points) {
    /** The tenor is in years. */
    public record Point(double tenor, double rate) {}

    public YieldCurve {
        points =
                points.stream().sorted(Comparator.comparingDouble(Point::tenor)).toList();
        Require.that(!points.isEmpty() && points.get(0).tenor() > 0, "a curve needs a tenor above zero");
    }

    public static YieldCurve flat(double rate) {
        return new YieldCurve(List.of(new Point(1, rate)));
    }

    public double rate(double time) {
        if (points.size() == 1 || time <= points.get(0).tenor()) {
            return points.get(0).rate();
        }
        int upper = 1;
        while (upper < points.size() - 1 && points.get(upper).tenor() < time) {
            upper++;
        }
        Point low = points.get(upper - 1);
        Point high = points.get(upper);
        double share = (time - low.tenor()) / (high.tenor() - low.tenor());
        return Math.expm1(
                ((1 - share) * low.tenor() * Math.log1p(low.rate()) + share * high.tenor() * Math.log1p(high.rate()))
                        / time);
    }
}
