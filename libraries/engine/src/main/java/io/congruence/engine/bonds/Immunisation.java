package io.congruence.engine.bonds;

import io.congruence.engine.Vectors;
import io.congruence.engine.bonds.FlowRisk.Moments;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.optimisation.Programme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Bonds that have the liabilities' value and duration at a flat rate (Langmeier 2000, section 3.6).
 *
 * @param conditions Redington's three: equal present values, equal durations, and no less convexity in the assets
 * @param weights each bond's share of the present value, in the order of the holdings
 * @param dispersion M² of the bonds about the liabilities' duration, for each unit of value
 */
public record Immunisation(
        boolean immunised,
        double cost,
        List<Condition> conditions,
        List<Holding> holdings,
        List<Double> weights,
        double dispersion,
        List<Shock> shifts,
        List<Shock> twists) {
    /** Durations that differ by less than this many years, about an hour, count as equal. */
    private static final double SAME_DURATION = 1e-4;

    private static final List<Double> TWISTS = List.of(-0.02, -0.01, 0.01, 0.02);

    /**
     * Parallel shifts under which the surplus should not fall. Redington's conditions are local: at equal convexity, a
     * large shift in one direction still causes a loss.
     */
    private static final List<Double> ROBUSTNESS_SHIFTS = List.of(-0.04, -0.02, -0.005, 0.005, 0.02, 0.04);

    /** What chooses among the portfolios that meet the conditions. */
    public enum Objective {
        CHEAPEST,
        LEAST_DISPERSION
    }

    /** The present values and durations must be equal, and the assets' convexity no less. */
    public record Condition(String name, double assets, double liabilities, boolean met) {}

    /**
     * Present values after rates have moved.
     *
     * @param change of all rates. In a twist, the rise at twice the liabilities' duration and beyond, and the fall at time 0
     * @param assetsAtHorizon accumulated to the liabilities' duration, which is the date of a single payment
     */
    public record Shock(double change, double assets, double liabilities, double surplus, double assetsAtHorizon) {}

    /**
     * Chooses the holdings at a flat annual effective rate. A single bond is only scaled to the liabilities' value.
     * With two, the duration fixes the weights; with more, the objective chooses.
     */
    public static Immunisation of(
            List<Flow> liabilities, List<Bond> bonds, double rate, Objective objective, List<Double> shifts) {
        if (FlowRisk.of(liabilities, YieldCurve.flat(rate), List.of()).presentValue() <= 0) {
            throw new NoSolution("the liabilities' present value is not above zero, so there is nothing to immunise");
        }
        Moments liability = FlowRisk.moments(liabilities, rate);
        double[] weights = bonds.size() == 1 ? new double[] {1} : weights(liabilities, bonds, rate, objective);
        List<Holding> holdings = new ArrayList<>();
        List<Flow> assets = new ArrayList<>();
        for (int j = 0; j < weights.length; j++) {
            double quantity =
                    weights[j] * liability.value() / Flow.value(bonds.get(j).flows(), time -> rate);
            holdings.add(Holding.of(bonds.get(j), quantity));
            bonds.get(j).flows().forEach(flow -> assets.add(new Flow(flow.time(), quantity * flow.amount())));
        }
        Moments portfolio = FlowRisk.moments(assets, rate);
        List<Condition> conditions = List.of(
                new Condition(
                        "presentValue",
                        portfolio.value(),
                        liability.value(),
                        Math.abs(portfolio.value() / liability.value() - 1) < 1e-8),
                new Condition(
                        "duration",
                        portfolio.duration(),
                        liability.duration(),
                        Math.abs(portfolio.duration() - liability.duration()) < SAME_DURATION),
                new Condition(
                        "convexity",
                        portfolio.convexity(),
                        liability.convexity(),
                        portfolio.convexity() > liability.convexity() * (1 - 1e-8)));
        BiFunction<Double, DoubleUnaryOperator, Shock> shock = (change, shape) -> {
            DoubleUnaryOperator moved = time -> rate + change * shape.applyAsDouble(time);
            double value = Flow.value(assets, moved);
            return new Shock(
                    change,
                    value,
                    Flow.value(liabilities, moved),
                    value - Flow.value(liabilities, moved),
                    value * Math.pow(1 + moved.applyAsDouble(liability.duration()), liability.duration()));
        };
        return new Immunisation(
                conditions.stream().allMatch(Condition::met),
                holdings.stream().mapToDouble(Holding::cost).sum(),
                conditions,
                holdings,
                Arrays.stream(weights).boxed().toList(),
                portfolio.dispersionAbout(liability.duration()),
                shifts.stream().map(change -> shock.apply(change, time -> 1)).toList(),
                TWISTS.stream()
                        .map(change -> shock.apply(
                                change, time -> Math.min(1, time / Math.max(SAME_DURATION, liability.duration()) - 1)))
                        .toList());
    }

    /** If no portfolio is convex enough, the most convex is given, and the third condition shows it. */
    private static double[] weights(List<Flow> liabilities, List<Bond> bonds, double rate, Objective objective) {
        Moments liability = FlowRisk.moments(liabilities, rate);
        List<Moments> each =
                bonds.stream().map(bond -> FlowRisk.moments(bond.flows(), rate)).toList();
        double[] dispersions = each.stream()
                .mapToDouble(bond -> bond.dispersionAbout(liability.duration()))
                .toArray();
        BiFunction<IntToDoubleFunction, Double, Programme> programmeFor = (cost, leastDispersion) -> {
            Programme programme = new Programme();
            IntStream.range(0, each.size())
                    .forEach(j -> programme.variable(
                            0, bonds.get(j).limit() * each.get(j).value() / liability.value(), cost.applyAsDouble(j)));
            programme.require(Vectors.filled(each.size(), 1), 1, 1);
            programme.require(
                    each.stream().mapToDouble(Moments::duration).toArray(), liability.duration(), liability.duration());
            programme.require(dispersions, leastDispersion, Double.POSITIVE_INFINITY);
            return programme;
        };
        IntToDoubleFunction objectiveCost = j -> objective == Objective.CHEAPEST
                ? bonds.get(j).dirtyPrice() / each.get(j).value()
                : dispersions[j];
        Programme robust = programmeFor.apply(objectiveCost, liability.dispersion());
        for (double shift : ROBUSTNESS_SHIFTS) {
            // What the shift adds to a unit of value beyond its first-order effect, scaled to the size of a convexity.
            ToDoubleFunction<List<Flow>> gain = flows -> {
                Moments before = FlowRisk.moments(flows, rate);
                return (Flow.value(flows, time -> rate + shift) / before.value()
                                - 1
                                + shift * before.duration() / (1 + rate))
                        / shift
                        / shift;
            };
            robust.require(
                    bonds.stream().map(Bond::flows).mapToDouble(gain).toArray(),
                    gain.applyAsDouble(liabilities),
                    Double.POSITIVE_INFINITY);
        }
        DoubleSummaryStatistics durations =
                each.stream().mapToDouble(Moments::duration).summaryStatistics();
        return robust.minimise()
                .or(() -> programmeFor
                        .apply(objectiveCost, liability.dispersion())
                        .minimise())
                .or(() -> programmeFor.apply(j -> -dispersions[j], 0.0).minimise())
                .orElseThrow(() -> new NoSolution(String.format(
                        Locale.ROOT,
                        "no portfolio within the limits has the liabilities' value and duration, %.4f years; the bonds' durations run from %.4f to %.4f",
                        liability.duration(),
                        durations.getMin(),
                        durations.getMax())));
    }
}
