package io.congruence.benchmarks;

import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Times the engine on 10,000 scenarios of 360 months, on every core. */
public final class ScenarioDrawing {
    private static final int SCENARIOS = 10_000;
    private static final int BATCH = 50;
    private static final int WARM_UPS = 5;

    private ScenarioDrawing() {}

    public static void main(String[] arguments) {
        time("Short rate, prices, wages and equities", List.of());
        time("With a curve of 27 tenors", List.of(new Economy.Curve("government", -0.05)));
    }

    private static void time(String work, List<Economy.Curve> curves) {
        Economy economy = new Economy(
                new Economy.CirRates(0.042, 0.0325, 0.157, 0.0599),
                curves,
                new Economy.Inflation(Schedule.constant(0.02), Schedule.constant(0.012), 0, 0.02),
                new Economy.Wages(Schedule.constant(0.01), Schedule.constant(0.005)),
                List.of(new Economy.EquityIndex("world", 0.00712, 0.03375, 0.02318, -0.02317, 0.08813, 0.39425)),
                List.of(),
                Correlations.NONE);
        double[] seconds = new double[WARM_UPS + 9];
        double wealth = 0;
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            ScenarioModel model = new ScenarioModel(
                    economy,
                    new Simulation(
                            SCENARIOS,
                            30,
                            run,
                            OptionalInt.empty(),
                            Simulation.Mode.EVERY_YEAR,
                            List.of(),
                            new Simulation.Sampling(12, false, false)));
            wealth = IntStream.range(0, SCENARIOS / BATCH)
                    .parallel()
                    .mapToDouble(batch -> Arrays.stream(model.everyStep(batch * BATCH, BATCH)
                                    .equity("world")
                                    .year(360))
                            .sum())
                    .sum();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        double[] warm = Arrays.stream(seconds).skip(WARM_UPS).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-40s median %.2f s, from %.2f to %.2f, first %.2f; mean wealth %.1f%n",
                work,
                warm[4],
                warm[0],
                warm[8],
                seconds[0],
                wealth / SCENARIOS);
    }
}
