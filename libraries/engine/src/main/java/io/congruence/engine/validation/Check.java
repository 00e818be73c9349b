package io.congruence.engine.validation;

import io.congruence.engine.scenario.Paths;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A quantity whose mean over scenarios is known.
 *
 * @param leastVariance a floor from theory for the quantity's variance, since a sample that misses the tail
 *     understates it; 0 if there is none
 * @param atLeast whether only too low a mean fails
 * @param values by scenario, from a yearly batch
 */
record Check(
        String name,
        int year,
        double expected,
        double leastVariance,
        boolean atLeast,
        Function<Paths, double[]> values) {
    static Check mean(String name, int year, double expected, Function<Paths, double[]> values) {
        return new Check(name, year, expected, 0, false, values);
    }

    /**
     * Checks of the mean and of the variance. A squared deviation has a variance of at least 2 variance², that of a
     * normal variable, since no variable here has lighter tails.
     */
    static Stream<Check> moments(
            String name, int year, double mean, double variance, Function<Paths, double[]> values) {
        return Stream.of(
                mean(name + ", mean", year, mean, values),
                new Check(
                        name + ", variance",
                        year,
                        variance,
                        2 * variance * variance,
                        false,
                        values.andThen(row -> Arrays.stream(row)
                                .map(x -> (x - mean) * (x - mean))
                                .toArray())));
    }

    /** A check of the share p of scenarios that meet a condition. One scenario's variance is p (1 - p). */
    static Check share(
            String name,
            int year,
            double share,
            boolean atLeast,
            Function<Paths, double[]> values,
            DoublePredicate counts) {
        return new Check(
                name,
                year,
                share,
                share * (1 - share),
                atLeast,
                values.andThen(row ->
                        Arrays.stream(row).map(x -> counts.test(x) ? 1 : 0).toArray()));
    }
}
