package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** A rate that changes in steps. Keys are years since the valuation date, and each value holds until the next key. */
public record Schedule(NavigableMap<Integer, Double> steps) {
    public Schedule {
        Require.that(!steps.isEmpty() && steps.firstKey() <= 0, "a schedule must cover the first year");
        steps.values().forEach(value -> Require.finite("a scheduled rate", value));
        steps = Collections.unmodifiableNavigableMap(new TreeMap<>(steps));
    }

    public static Schedule constant(double value) {
        return new Schedule(new TreeMap<>(Map.of(0, value)));
    }

    /** The rate of the year that follows the date. Years before the valuation date take the first year's. */
    public double at(int date) {
        return Objects.requireNonNull(steps.floorEntry(Math.max(0, date))).getValue();
    }

    public Schedule map(DoubleUnaryOperator change) {
        NavigableMap<Integer, Double> changed = new TreeMap<>(steps);
        changed.replaceAll((date, value) -> change.applyAsDouble(value));
        return new Schedule(changed);
    }
}
