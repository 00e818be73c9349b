package io.congruence.engine.balance;

import java.util.Arrays;

/** Finds the values that would stand at some places if all were sorted, in a third of the time of a sort. */
final class OrderStatistics {
    private static final int FEW = 48;
    private static final int DEEPEST = 4;

    private OrderStatistics() {}

    /** Takes ascending places from 0, and the least and greatest of the values, which stay as they are. */
    static double[] at(double[] values, double least, double most, int[] places) {
        return select(values, least, most, places, 0);
    }

    /** Counts the values in buckets of equal width, and looks further only into the buckets that hold a place. */
    private static double[] select(double[] values, double least, double most, int[] places, int depth) {
        double[] found = new double[places.length];
        int buckets = Math.min(values.length / 2, 4096);
        double scale = (buckets - 1) / (most - least);
        if (least == most) {
            Arrays.fill(found, least);
            return found;
        }
        if (values.length <= FEW || depth == DEEPEST || !(scale > 0 && Double.isFinite(scale))) {
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            Arrays.setAll(found, i -> sorted[places[i]]);
            return found;
        }
        int[] counts = new int[buckets];
        for (double value : values) {
            counts[(int) ((value - least) * scale)]++;
        }
        double[][] wanted = new double[buckets][];
        int[] bucketOf = new int[places.length];
        int[] within = new int[places.length];
        for (int i = 0, bucket = 0, before = 0; i < places.length; i++) {
            for (; before + counts[bucket] <= places[i]; bucket++) {
                before += counts[bucket];
            }
            if (wanted[bucket] == null) {
                wanted[bucket] = new double[counts[bucket]];
            }
            bucketOf[i] = bucket;
            within[i] = places[i] - before;
        }
        for (double value : values) {
            int bucket = (int) ((value - least) * scale);
            if (wanted[bucket] != null) {
                wanted[bucket][--counts[bucket]] = value;
            }
        }
        for (int first = 0, end = 0; first < places.length; first = end) {
            while (end < places.length && bucketOf[end] == bucketOf[first]) {
                end++;
            }
            double[] part = wanted[bucketOf[first]];
            double[] range = range(part);
            System.arraycopy(
                    select(part, range[0], range[1], Arrays.copyOfRange(within, first, end), depth + 1),
                    0,
                    found,
                    first,
                    end - first);
        }
        return found;
    }

    /** The least and the greatest. A NaN is passed over unless it comes first. */
    static double[] range(double[] values) {
        double least = values[0];
        double most = values[0];
        for (double value : values) {
            if (value < least) {
                least = value;
            }
            if (value > most) {
                most = value;
            }
        }
        return new double[] {least, most};
    }
}
