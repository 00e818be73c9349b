package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.GivenSet;
import io.congruence.engine.study.ScenarioSource;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How far each continuous zero yield moves when the short rate moves by 1: cov(yield, short rate) / var(short rate). A rate
 * model gives it in closed form. For imported scenarios it is measured across them, at the end of their first year.
 */
public final class YieldMoves {
    /** Fewer scenarios do not show how yields move together. */
    private static final int FEWEST_SCENARIOS = 20;

    private YieldMoves() {}

    /** By tenor in years, interpolated as the yields are. Where a set does not say, they move in parallel. */
    public static DoubleUnaryOperator of(ScenarioSource source, String curve) {
        NavigableMap<Double, Double> known = new TreeMap<>(onGrid(source, curve));
        if (known.isEmpty()) {
            return tenor -> 1;
        }
        ZeroCurves moves = new ZeroCurves(
                known.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                known.values().stream()
                        .map(move -> ByYear.ofFlat(new double[] {move}, 0, 1))
                        .toList());
        return tenor -> moves.zeroYields(0, tenor)[0];
    }

    /** At each tenor that the scenarios hold; empty if the set does not say. */
    public static Map<Double, Double> onGrid(ScenarioSource source, String curve) {
        return source.accept(new ScenarioSource.Visitor<Map<Double, Double>>() {
            @Override
            public Map<Double, Double> drawn(Economy economy) {
                Economy.Curve named = economy.curves().stream()
                        .filter(one -> one.name().equals(curve))
                        .findFirst()
                        .orElseThrow();
                CurveModel model = new CurveModel(economy.rateModel(), named);
                return Arrays.stream(CurveModel.tenorsOf(named))
                        .boxed()
                        .collect(Collectors.toMap(tenor -> tenor, model::yieldSensitivity));
            }

            @Override
            public Map<Double, Double> given(GivenSet set) {
                return set.yieldMoves().getOrDefault(curve, Map.of());
            }
        });
    }

    /** By curve and tenor, from a whole set. Empty if it is too small, or its short rate does not vary. */
    public static Map<String, Map<Double, Double>> measure(Paths set) {
        Map<String, Map<Double, Double>> moves = new LinkedHashMap<>();
        if (set.years() == 0 || set.scenarios() < FEWEST_SCENARIOS) {
            return moves;
        }
        double[] rates = set.shortRate().year(set.stepsPerYear());
        double mean = Arrays.stream(rates).average().orElseThrow();
        double[] shocks = Arrays.stream(rates).map(rate -> rate - mean).toArray();
        ToDoubleFunction<double[]> covariation = values -> IntStream.range(0, shocks.length)
                .mapToDouble(s -> shocks[s] * (values[s] - values[0]))
                .sum();
        double variation = covariation.applyAsDouble(rates);
        if (variation > 1e-12 * shocks.length) {
            set.curves()
                    .forEach((name, curve) -> moves.put(
                            name,
                            IntStream.range(0, curve.grid().size())
                                    .boxed()
                                    .collect(Collectors.toMap(
                                            i -> curve.tenors()[i],
                                            i -> covariation.applyAsDouble(
                                                            curve.grid().get(i).year(set.stepsPerYear()))
                                                    / variation))));
        }
        return moves;
    }
}
