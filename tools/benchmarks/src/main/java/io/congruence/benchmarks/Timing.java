package io.congruence.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The seconds that some runs of the same work took, in ascending order. */
record Timing(List<Double> seconds) {
    Timing {
        seconds = seconds.stream().sorted().toList();
    }

    /** The work is given the number of the run, for its seed. */
    static Timing of(int warmUps, int runs, IntConsumer work) {
        return reported(warmUps, runs, run -> {
            long start = System.nanoTime();
            work.accept(run);
            return (System.nanoTime() - start) / 1e9;
        });
    }

    /** For work that returns its own duration, in seconds. */
    static Timing reported(int warmUps, int runs, IntToDoubleFunction work) {
        return new Timing(IntStream.range(0, warmUps + runs)
                .mapToObj(work::applyAsDouble)
                .toList()
                .subList(warmUps, warmUps + runs));
    }

    double median() {
        return seconds.get(seconds.size() / 2);
    }

    Timing print(String work) {
        System.out.printf(
                Locale.ROOT,
                "%-58s median %7.3f s, from %.3f to %.3f, n = %d%n",
                work,
                median(),
                seconds.get(0),
                seconds.get(seconds.size() - 1),
                seconds.size());
        return this;
    }

    void printRatio(Timing baseline, String target) {
        System.out.printf(Locale.ROOT, "    ratio %.2f; target %s%n", median() / baseline.median(), target);
    }

    static void require(boolean same, String what) {
        if (!same) {
            throw new IllegalStateException("the baseline does not give our answer for " + what);
        }
    }
}
