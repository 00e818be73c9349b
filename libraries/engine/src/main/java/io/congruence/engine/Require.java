package io.congruence.engine;

/** Checks of what the mathematics needs. Readers of users' files apply tighter limits, with better messages. */
public final class Require {
    private Require() {}

    public static void that(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public static void finite(String name, double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(name + " must be finite, not " + value);
            }
        }
    }

    public static void nonNegative(String name, double... values) {
        between(name, 0, Double.MAX_VALUE, values);
    }

    public static void probability(String name, double... values) {
        between(name, 0, 1, values);
    }

    private static void between(String name, double low, double high, double... values) {
        for (double value : values) {
            if (!(value >= low && value <= high)) {
                throw new IllegalArgumentException(name + " is out of range: " + value);
            }
        }
    }
}
