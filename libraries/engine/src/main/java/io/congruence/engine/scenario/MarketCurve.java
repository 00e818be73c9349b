package io.congruence.engine.scenario;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The market's zero curve on the valuation date, to which a rate model is fitted. Forward rates are flat between the
 * quoted tenors, before the first and after the last. Tenors are in years, and rates are continuously compounded.
 */
final class MarketCurve {
    /** Tenor x zero yield, from tenor 0. */
    private final NavigableMap<Double, Double> points = new TreeMap<>();

    /** Takes zero yields by tenor. Without any, only {@link #isEmpty()} may be called. */
    MarketCurve(Map<Double, Double> zeros) {
        zeros.forEach((tenor, zero) -> points.putAll(Map.of(0.0, 0.0, tenor, tenor * zero)));
    }

    boolean isEmpty() {
        return points.isEmpty();
    }

    /** The integral of the forward rate up to a tenor, which is -ln P(0, tenor). */
    double forwardIntegral(double tenor) {
        Map.Entry<Double, Double> before = Objects.requireNonNull(points.floorEntry(tenor));
        return before.getValue() + forward(tenor) * (tenor - before.getKey());
    }

    /** The instantaneous forward rate. At a quoted tenor it is that of the interval which starts there. */
    double forward(double tenor) {
        Map.Entry<Double, Double> after = Objects.requireNonNullElse(points.higherEntry(tenor), points.lastEntry());
        Map.Entry<Double, Double> before = Objects.requireNonNull(points.lowerEntry(after.getKey()));
        return (after.getValue() - before.getValue()) / (after.getKey() - before.getKey());
    }
}
