package io.congruence.engine.bonds;

import io.congruence.engine.Require;
import io.congruence.engine.optimisation.NoSolution;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** A payment, in years from now. */
public record Flow(double time, double amount) {
    public Flow {
        Require.nonNegative("the time of a payment", time);
        Require.finite("a payment", amount);
    }

    /** Whole years, and then the share of the days to the next anniversary. */
    public static double yearsBetween(LocalDate start, LocalDate end) {
        long years = ChronoUnit.YEARS.between(start, end);
        return years
                + ChronoUnit.DAYS.between(start.plusYears(years), end)
                        / (double) ChronoUnit.DAYS.between(start.plusYears(years), start.plusYears(years + 1));
    }

    /** Adds up payments that fall at the same time, and sorts them by time. */
    public static List<Flow> merged(List<Flow> flows) {
        Map<Double, Double> byTime = new TreeMap<>();
        flows.forEach(flow -> byTime.merge(flow.time(), flow.amount(), Double::sum));
        return byTime.entrySet().stream()
                .map(entry -> new Flow(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The present value: the sum of amount x (1 + rate(time))^-time, with annual effective zero rates. */
    public static double value(List<Flow> flows, DoubleUnaryOperator rate) {
        return flows.stream()
                .mapToDouble(flow -> flow.amount() * Math.pow(1 + rate.applyAsDouble(flow.time()), -flow.time()))
                .sum();
    }

    /** The internal rate of return: the annual effective rate at which positive payments are worth the price. */
    public static double rateFor(List<Flow> flows, double price, String name) {
        return Math.expm1(
                root(excessValue(flows, price), "no yield between -63% and 14,700% a year gives the price of " + name));
    }

    /** Whether {@link #rateFor} finds a rate. */
    static boolean hasRate(List<Flow> flows, double price) {
        return hasRoot(excessValue(flows, price));
    }

    /** The value at a continuous rate, less the price. */
    private static UnivariateFunction excessValue(List<Flow> flows, double price) {
        return force -> value(flows, time -> Math.expm1(force)) - price;
    }

    private static boolean hasRoot(UnivariateFunction gap) {
        return gap.value(-1) >= 0 && gap.value(5) <= 0;
    }

    /**
     * The continuous rate between -1 and 5 at which a decreasing function is 0. Throws {@link NoSolution} with the
     * message if there is none.
     */
    static double root(UnivariateFunction gap, String otherwise) {
        if (!hasRoot(gap)) {
            throw new NoSolution(otherwise);
        }
        return new BrentSolver(1e-15, 1e-15, 0).solve(2000, gap, -1, 5);
    }
}
