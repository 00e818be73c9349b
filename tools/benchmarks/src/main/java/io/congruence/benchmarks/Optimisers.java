package io.congruence.benchmarks;

import io.congruence.engine.Require;
import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.Flow;
import io.congruence.engine.bonds.Matching;
import io.congruence.engine.frontier.Frontier;
import io.congruence.engine.frontier.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Times the linear and the quadratic programme on synthetic problems. */
public final class Optimisers {
    private Optimisers() {}

    public static void main(String[] arguments) {
        time("Matching, 1,000 bonds over 60 years", random -> match(random, OptionalDouble.empty()));
        time("The same with carry-forward", random -> match(random, OptionalDouble.of(0.01)));
        time("Bounded frontier, 50 classes, 50 points", Optimisers::frontier);
    }

    private static double match(Random random, OptionalDouble carry) {
        List<Bond> bonds = IntStream.range(0, 1000)
                .mapToObj(j -> {
                    double coupon = random.nextInt(25) / 4.0;
                    double rate = random.nextDouble(0.028, 0.032);
                    double price = Flow.value(
                            new Bond.Terms("", coupon, 1, 100, 1)
                                    .dueIn(1 + j % 60)
                                    .flows(),
                            time -> rate);
                    return new Bond.Terms("bond " + j, coupon, 1, price, Double.POSITIVE_INFINITY).dueIn(1 + j % 60);
                })
                .toList();
        return new Matching(
                        IntStream.rangeClosed(1, 60)
                                .mapToObj(year -> new Flow(year, 1e7 * Math.exp(-Math.pow((year - 12) / 20.0, 2))))
                                .toList(),
                        bonds,
                        carry,
                        false)
                .cheapest()
                .cost();
    }

    private static double frontier(Random random) {
        double[] betas = random.doubles(50, 0, 0.18).toArray();
        List<String> names = IntStream.range(0, 50).mapToObj(i -> "class " + i).toList();
        Moments moments = new Moments(
                names,
                Arrays.stream(betas)
                        .mapToObj(beta -> 0.3 * beta + random.nextDouble(0.01, 0.03))
                        .toList(),
                IntStream.range(0, 50)
                        .mapToObj(i -> IntStream.range(0, 50)
                                .mapToObj(j -> betas[i] * betas[j] + (i == j ? 0.002 + 0.0001 * i : 0))
                                .toList())
                        .toList());
        return new Frontier(
                        moments,
                        1,
                        OptionalDouble.empty(),
                        false,
                        names.stream()
                                .map(name -> new Frontier.Limit(Map.of(name, 1.0), 0, 0.1))
                                .toList())
                .points(50)
                .get(25)
                .volatility();
    }

    private static void time(String work, ToDoubleFunction<Random> solve) {
        Timing.of(0, 9, run -> Require.finite(work, solve.applyAsDouble(new Random(run))))
                .print(work);
    }
}
