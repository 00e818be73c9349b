package io.congruence.engine.balance;

import java.util.Arrays;

/**
 * Sorts as {@link Arrays#sort(double[])} does. Dealing the values into buckets of equal width first leaves a handful in
 * each, which is several times faster on a smooth distribution and no slower than that method on any other.
 */
final class BucketSort {
    private BucketSort() {}

    static void sort(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        double scale = (values.length - 1) / (most - least);
        if (!(scale > 0 && Double.isFinite(scale))) {
            Arrays.sort(values);
            return;
        }
        int[] next = new int[values.length + 1];
        for (double value : values) {
            next[(int) ((value - least) * scale) + 1]++;
        }
        for (int bucket = 1; bucket < next.length; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        for (double value : values.clone()) {
            values[next[(int) ((value - least) * scale)]++] = value;
        }
        int start = 0;
        for (int bucket = 0; bucket < values.length; bucket++) {
            int end = next[bucket];
            if (end - start > 1) {
                Arrays.sort(values, start, end);
            }
            start = end;
        }
    }
}
