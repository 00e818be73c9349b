package io.congruence.worker;

import io.congruence.contracts.v1.EquitySeries;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.contracts.v1.ZeroCurve;
import io.congruence.engine.ByYear;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Paths as a message, and back. */
public final class ScenarioMessages {
    private ScenarioMessages() {}

    public static ScenarioBatch of(UUID set, int batch, Batching batching, Paths paths, boolean antithetic) {
        List<ZeroCurve> curves = new ArrayList<>();
        paths.curves()
                .forEach((name, curve) -> curves.add(new ZeroCurve(
                        name,
                        Arrays.stream(curve.tenors()).boxed().toList(),
                        curve.grid().stream().map(Shape::flat).toList())));

        return ScenarioBatch.newBuilder()
                .setSetId(set.toString())
                .setBatch(batch)
                .setBatchCount(batching.count())
                .setTotalScenarios(batching.scenarios())
                .setFirstScenario(paths.firstScenario())
                .setScenarios(paths.scenarios())
                .setYears(paths.years())
                .setStepsPerYear(paths.stepsPerYear())
                .setAntithetic(antithetic)
                .setDeflator(paths.deflator().map(Shape::flat).orElse(List.of()))
                .setShortRate(Shape.flat(paths.shortRate()))
                .setCurves(curves)
                .setPriceIndex(Shape.flat(paths.prices()))
                .setWageIndex(Shape.flat(paths.wages()))
                .setEquities(series(paths.equities()))
                .setFactors(series(paths.factors()))
                .setRegime(paths.regime().stream()
                        .flatMapToDouble(regime -> Arrays.stream(regime.flat()))
                        .mapToObj(regime -> (int) regime)
                        .toList())
                .build();
    }

    public static Paths paths(ScenarioBatch message) {
        Shape shape = new Shape(
                message.getFirstScenario(), message.getScenarios(), message.getYears() * message.getStepsPerYear());
        Map<String, ZeroCurves> curves = new LinkedHashMap<>();
        for (ZeroCurve curve : message.getCurves()) {
            double[] tenors =
                    curve.getTenors().stream().mapToDouble(Double::doubleValue).toArray();
            curves.put(
                    curve.getName(),
                    new ZeroCurves(
                            tenors,
                            curve.getYields().stream().map(shape::series).toList()));
        }

        return new Paths(
                shape.firstScenario(),
                message.getStepsPerYear(),
                shape.series(message.getShortRate()),
                curves,
                shape.series(message.getPriceIndex()),
                shape.series(message.getWageIndex()),
                indices(message.getEquities(), shape),
                indices(message.getFactors(), shape),
                message.getRegime().isEmpty() ? Optional.empty() : Optional.of(shape.series(message.getRegime())),
                message.getDeflator().isEmpty() ? Optional.empty() : Optional.of(shape.series(message.getDeflator())));
    }

    private static List<EquitySeries> series(Map<String, ByYear> indices) {
        return indices.entrySet().stream()
                .map(index -> new EquitySeries(index.getKey(), Shape.flat(index.getValue())))
                .toList();
    }

    private static Map<String, ByYear> indices(List<EquitySeries> series, Shape shape) {
        Map<String, ByYear> indices = new LinkedHashMap<>();
        series.forEach(index -> indices.put(index.getName(), shape.series(index.getIndex())));
        return indices;
    }
}
