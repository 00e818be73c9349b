package io.congruence.cube;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.Paths;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows behind {@code alm.scenarios}. */
@Singleton
public class ScenarioTable {
    /** The terms, in years, of the zero yields that the cube keeps. The scenario topic has the whole curves. */
    private static final List<Integer> TENORS = List.of(1, 10, 30);

    private final Cube cube;

    @Inject
    ScenarioTable(Cube cube) {
        this.cube = cube;
    }

    /**
     * The names of the paths' series as a {@link Slice} takes them, such as {@code short_rate} or {@code indices.NAME}.
     */
    public static List<String> seriesOf(Paths paths) {
        return Stream.of(
                        Stream.of("short_rate", "price_index", "wage_index"),
                        paths.indices().keySet().stream().map(name -> "indices." + name),
                        paths.curves().keySet().stream()
                                .flatMap(name -> TENORS.stream().map(tenor -> "zero_yields." + name + "_" + tenor)))
                .flatMap(names -> names)
                .toList();
    }

    public void insert(UUID set, Paths paths) {
        int scenarios = paths.scenarios();
        Map<String, List<double[]>> yields = new LinkedHashMap<>();
        paths.curves()
                .forEach((name, curve) -> TENORS.forEach(tenor -> yields.put(
                        name + "_" + tenor,
                        IntStream.rangeClosed(0, paths.steps())
                                .mapToObj(step -> curve.zeroYields(step, tenor))
                                .toList())));
        Map<String, ByYear> indices = paths.indices();
        NativeBlock block = new NativeBlock(set, (paths.steps() + 1) * scenarios)
                .integers("year", row -> row / scenarios / paths.stepsPerYear())
                .integers("month", row -> row / scenarios % paths.stepsPerYear())
                .integers("scenario", row -> paths.firstScenario() + row % scenarios)
                .numbers("short_rate", row -> paths.shortRate().year(row / scenarios)[row % scenarios])
                .numbers("price_index", row -> paths.prices().year(row / scenarios)[row % scenarios])
                .numbers("wage_index", row -> paths.wages().year(row / scenarios)[row % scenarios])
                .maps("indices", row -> each(indices, index -> index.year(row / scenarios)[row % scenarios]))
                .maps("zero_yields", row -> each(yields, curve -> curve.get(row / scenarios)[row % scenarios]));
        paths.regime().ifPresent(regime -> block.runs("regime", scenarios, step -> true, regime::year));
        paths.deflator().ifPresent(deflator -> block.runs("deflator", scenarios, step -> true, deflator::year));
        cube.insert("alm_store.scenarios", block);
    }

    private static <T> Map<String, Double> each(Map<String, T> series, ToDoubleFunction<T> value) {
        Map<String, Double> values = new LinkedHashMap<>();
        series.forEach((name, one) -> values.put(name, value.applyAsDouble(one)));
        return values;
    }
}
