package io.congruence.engine;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on rows of scenarios, in loops simple enough for the compiler to vectorise. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** sum += factor x values, as far as the values go. */
    public static void add(double[] sum, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** sum += factor x first x second. */
    public static void add(double[] sum, double factor, double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            sum[i] += factor * first[i] * second[i];
        }
    }

    /** The sum of weight x row. Four rows at a time, which quarters the passes over the sum. */
    public static double[] combination(double[] weights, List<double[]> rows, int length) {
        double[] sum = new double[length];
        int n = 0;
        while (n < weights.length && weights[n] == 0) {
            n++;
        }
        for (; n + 4 <= weights.length; n += 4) {
            addFour(sum, weights, n, rows);
        }
        for (; n < weights.length; n++) {
            add(sum, weights[n], rows.get(n));
        }
        return sum;
    }

    private static void addFour(double[] sum, double[] weights, int n, List<double[]> rows) {
        double a = weights[n];
        double b = weights[n + 1];
        double c = weights[n + 2];
        double d = weights[n + 3];
        double[] first = rows.get(n);
        double[] second = rows.get(n + 1);
        double[] third = rows.get(n + 2);
        double[] fourth = rows.get(n + 3);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }

    public static boolean isFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    public static double[] product(double[] first, double[] second) {
        double[] product = new double[first.length];
        add(product, 1, first, second);
        return product;
    }

    /** Numerator / denominator, element by element; 0 where the denominator is 0. */
    public static double[] ratio(double[] numerator, double[] denominator) {
        double[] ratio = new double[numerator.length];
        for (int i = 0; i < ratio.length; i++) {
            ratio[i] = denominator[i] == 0 ? 0 : numerator[i] / denominator[i];
        }
        return ratio;
    }
}
