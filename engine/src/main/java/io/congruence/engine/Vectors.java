package io.congruence.engine;

import java.util.Arrays;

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

    public static double[] product(double[] first, double[] second) {
        double[] product = new double[first.length];
        add(product, 1, first, second);
        return product;
    }

    /** 0 where the denominator is 0. */
    public static double[] ratio(double[] numerator, double[] denominator) {
        double[] ratio = new double[numerator.length];
        for (int i = 0; i < ratio.length; i++) {
            ratio[i] = denominator[i] == 0 ? 0 : numerator[i] / denominator[i];
        }
        return ratio;
    }
}
