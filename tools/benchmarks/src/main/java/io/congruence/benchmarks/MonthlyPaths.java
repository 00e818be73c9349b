package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the drawing of monthly scenarios against NumPy, and checks that both give the same means and deviations. */
final class MonthlyPaths {
    private static final int PATHS = 10_000;

    private MonthlyPaths() {}

    static void measure(Path root, Path reference) throws IOException {
        Economy economy = StudyReader.readScenarios(StudySource.of(reference, List.of()))
                .scenarios()
                .source()
                .models()
                .orElseThrow();
        Economy plain = new Economy(
                economy.rateModel(),
                List.of(),
                economy.inflation(),
                economy.wages(),
                economy.equities(),
                List.of(),
                Correlations.NONE);
        Map<String, double[]> last = Map.of(
                "rate",
                new double[PATHS],
                "prices",
                new double[PATHS],
                "wages",
                new double[PATHS],
                "equities",
                new double[PATHS]);
        Timing ours = Timing.of(8, 9, run -> {
                    ScenarioModel model = new ScenarioModel(
                            plain,
                            new Simulation(
                                    PATHS,
                                    30,
                                    run,
                                    OptionalInt.empty(),
                                    Simulation.Mode.EVERY_YEAR,
                                    List.of(),
                                    new Simulation.Sampling(12, false, false)));
                    IntStream.range(0, PATHS / 50).parallel().forEach(batch -> {
                        Paths paths = model.everyStep(50 * batch, 50);
                        Map.of(
                                        "rate",
                                        paths.shortRate(),
                                        "prices",
                                        paths.prices(),
                                        "wages",
                                        paths.wages(),
                                        "equities",
                                        paths.equity("world"))
                                .forEach((name, series) -> System.arraycopy(
                                        Arrays.stream(series.year(360))
                                                .map(value -> name.equals("rate") ? value : Math.log(value))
                                                .toArray(),
                                        0,
                                        last.get(name),
                                        50 * batch,
                                        50));
                    });
                })
                .print("10,000 scenarios of 360 months");
        JsonNode theirs = NumPy.run(root, "paths", numPyInput(economy), ours, "4 or more");
        last.forEach((name, values) -> {
            Distribution drawn = Distribution.of(values);
            double deviation = drawn.get(Statistic.DEVIATION);
            // The tolerance, 0.06 deviations, is about four standard errors of the difference of two means: 4 x sqrt(2
            // / 10,000). A deviation's standard error is of about the same size.
            Timing.require(
                    Math.abs(drawn.get(Statistic.MEAN)
                                            - theirs.required(name).get(0).asDouble())
                                    < 0.06 * deviation
                            && Math.abs(deviation - theirs.required(name).get(1).asDouble()) < 0.06 * deviation,
                    name);
        });
    }

    private static Map<String, Object> numPyInput(Economy economy) {
        ObjectMapper json = new ObjectMapper();
        Map<String, Object> model = new HashMap<>(Map.of(
                "months",
                360,
                "scenarios",
                PATHS,
                "inflation",
                economy.inflation().mean().at(0),
                "inflationVolatility",
                economy.inflation().volatility().at(0),
                "realGrowth",
                economy.wages().realGrowth().at(0),
                "wageVolatility",
                economy.wages().volatility().at(0)));
        Stream.of(economy.rateModel(), economy.equities().get(0))
                .forEach(part -> json.valueToTree(part).forEachEntry(model::put));
        return model;
    }
}
