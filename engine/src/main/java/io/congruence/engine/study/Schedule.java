package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A rate that changes in steps along calendar years or ages. Each value holds from its key until the next key. */
public record Schedule(NavigableMap<Integer, Double> steps) {
    public Schedule {
        Require.that(!steps.isEmpty(), "a schedule needs a value");
        steps.values().forEach(value -> Require.finite("a scheduled rate", value));
        steps = Collections.unmodifiableNavigableMap(new TreeMap<>(steps));
    }

    public static Schedule constant(double value) {
        return new Schedule(new TreeMap<>(Map.of(Integer.MIN_VALUE, value)));
    }

    public int firstKey() {
        return steps.firstKey();
    }

    public double at(int key) {
        Map.Entry<Integer, Double> step = steps.floorEntry(key);
        if (step == null) {
            throw new IllegalArgumentException("the schedule starts at " + firstKey() + ", after " + key);
        }
        return step.getValue();
    }
}
