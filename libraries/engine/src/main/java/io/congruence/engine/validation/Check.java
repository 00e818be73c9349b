package io.congruence.engine.validation;

import io.congruence.engine.scenario.Paths;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A quantity whose mean over scenarios is known.
 *
 * @param leastVariance of the quantity, where theory gives it: a sample that misses the tail would understate it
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

    /** The mean and the variance. No variable here has lighter tails than a normal one. */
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
