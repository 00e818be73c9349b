package io.congruence.engine.bonds;

import io.congruence.engine.Line;
import io.congruence.engine.Require;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The present value of cash flows, and its sensitivity to annual effective zero rates i(t). Times t are in years, and
 * each mean is weighted by present value. The means are null if the present value is zero.
 *
 * @param macaulayDuration the mean of t
 * @param modifiedDuration the mean of t / (1 + i)
 * @param convexity the mean of t (t + 1) / (1 + i)²
 * @param dispersion M², the mean of (t - macaulayDuration)²
 * @param dollarDuration the fall in value for each unit by which all rates rise: presentValue x modifiedDuration
 * @param keyRateDurations by tenor. They sum to the modified duration
 */
public record FlowRisk(
        double presentValue,
        @Nullable Double macaulayDuration,
        @Nullable Double modifiedDuration,
        @Nullable Double convexity,
        @Nullable Double dispersion,
        double dollarDuration,
        List<KeyRate> keyRateDurations) {
    /** For a rise at one tenor that fades in a straight line to nothing at its neighbours. */
    public record KeyRate(double tenor, @Nullable Double duration, double dollarDuration) {}

    /** Takes ascending key tenors. */
    public static FlowRisk of(List<Flow> flows, YieldCurve curve, List<Double> keyTenors) {
        ToDoubleFunction<DoubleUnaryOperator> weighted = weight -> flows.stream()
                .mapToDouble(flow -> weight.applyAsDouble(flow.time()) * Flow.value(List.of(flow), curve::rate))
                .sum();
        double value = weighted.applyAsDouble(time -> 1);
        Require.finite("the present value", value);
        // What is left of flows that cancel is rounding.
        boolean zero = Math.abs(value)
                <= 1e-12
                        * flows.stream()
                                .mapToDouble(flow -> Math.abs(Flow.value(List.of(flow), curve::rate)))
                                .sum();
        DoubleUnaryOperator modified = time -> time / (1 + curve.rate(time));
        double dollars = weighted.applyAsDouble(modified);
        List<KeyRate> keys = keyTenors.stream()
                .map(key -> {
                    Line tent = new Line(keyTenors.stream()
                            .map(tenor -> new Line.Point(tenor, tenor.equals(key) ? 1 : 0))
                            .toList());
                    double own = weighted.applyAsDouble(time -> tent.at(time) * modified.applyAsDouble(time));
                    return new KeyRate(key, zero ? null : own / value, own);
                })
                .toList();
        if (zero) {
            return new FlowRisk(0, null, null, null, null, dollars, keys);
        }
        double duration = weighted.applyAsDouble(time -> time) / value;
        return new FlowRisk(
                value,
                duration,
                dollars / value,
                weighted.applyAsDouble(time -> time * (time + 1) / Math.pow(1 + curve.rate(time), 2)) / value,
                weighted.applyAsDouble(time -> (time - duration) * (time - duration)) / value,
                dollars,
                keys);
    }

    /** Value, duration, convexity and M² at a flat annual rate. The flows must all have one sign. */
    static Moments moments(List<Flow> flows, double rate) {
        FlowRisk risk = of(flows, YieldCurve.flat(rate), List.of());
        return new Moments(
                risk.presentValue(),
                Objects.requireNonNull(risk.macaulayDuration()),
                Objects.requireNonNull(risk.convexity()),
                Objects.requireNonNull(risk.dispersion()));
    }

    record Moments(double value, double duration, double convexity, double dispersion) {
        /** M² about a horizon in years: the mean of (t - horizon)², weighted by present value. */
        double dispersionAbout(double horizon) {
            return dispersion + (duration - horizon) * (duration - horizon);
        }
    }
}
