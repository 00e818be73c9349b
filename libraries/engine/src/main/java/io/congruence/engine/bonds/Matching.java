package io.congruence.engine.bonds;

import io.congruence.engine.Vectors;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.optimisation.Programme;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cash-flow matching (Langmeier 2000, section 3.5): bonds whose payments cover each liability by its date. What a bond
 * pays between two dates of the liabilities counts for the later one. With holdings h in units of 100 of face, the
 * linear programme is:
 *
 * <pre>
 * minimise   sum of dirty price(j) h(j),   with h(j) from 0 to the bond's limit
 * such that  surplus(k) = sum of income(k, j) h(j) + growth(k) surplus(k - 1) - liability(k)
 *            is not negative on any date k
 * </pre>
 */
public final class Matching {
    /** A payment this near a date, in years, is on it. */
    private static final double SAME_DAY = 1e-6;

    private final List<Flow> payments;
    private final List<Bond> bonds;

    /** What one unit pays, by date and then by bond. The last column is 100 of cash set aside today. */
    private final double[][] income;

    private final double[] prices;
    private final double[] limits;

    /** By date: what 1 left over from the date before has become; 0 without carry-forward. */
    private final double[] growth;

    /**
     * Poses the problem.
     *
     * @param carry the annual effective rate that a surplus earns until it is needed; empty if it is not carried forward
     * @param cash whether cash may be set aside today for later dates. It always may for what is due today
     */
    public Matching(List<Flow> liabilities, List<Bond> bonds, OptionalDouble carry, boolean cash) {
        payments = Flow.merged(liabilities);
        this.bonds = bonds;
        int count = bonds.size();
        double interest = 1 + carry.orElse(0);
        income = new double[payments.size()][count + 1];
        growth = IntStream.range(0, payments.size())
                .mapToDouble(k -> k == 0 || carry.isEmpty() ? 0 : Math.pow(interest, time(k) - time(k - 1)))
                .toArray();
        for (int j = 0; j < count; j++) {
            int k = 0;
            for (Flow flow : bonds.get(j).flows()) {
                while (k < payments.size() && time(k) + SAME_DAY < flow.time()) {
                    k++;
                }
                if (k < payments.size()) {
                    income[k][j] += flow.amount() * Math.pow(interest, Math.max(0, time(k) - flow.time()));
                }
            }
        }
        income[0][count] = 100 * Math.pow(interest, time(0));
        prices = DoubleStream.concat(bonds.stream().mapToDouble(Bond::dirtyPrice), DoubleStream.of(100))
                .toArray();
        double dueToday = time(0) == 0 ? Math.max(0, payments.get(0).amount()) / 100 : 0;
        limits = DoubleStream.concat(
                        bonds.stream().mapToDouble(Bond::limit),
                        DoubleStream.of(cash ? Double.POSITIVE_INFINITY : dueToday))
                .toArray();
    }

    /**
     * Dedication: from the last date back, covers each liability with bonds that mature in time for it. Those with the
     * lowest price for each unit paid on that date are bought first.
     */
    public Match dedicate() {
        double[] held = new double[prices.length];
        int uncovered = -1;
        for (int k = payments.size() - 1; k >= 0; k--) {
            int date = k;
            double[] paid = IntStream.range(0, held.length)
                    .mapToDouble(j ->
                            j == bonds.size() || bonds.get(j).maturity() <= time(date) + SAME_DAY ? income[date][j] : 0)
                    .toArray();
            uncovered = buy(held, paid, payments.get(k).amount() - dot(income[k], held)) ? uncovered : k;
        }
        if (uncovered >= 0) {
            throw infeasible(
                    uncovered,
                    "too few bonds mature for it; the method lp can use coupons too, and with carry-forward earlier bonds");
        }
        return result(held);
    }

    /** The cheapest portfolio that covers every liability, from the linear programme. */
    public Match cheapest() {
        requireFeasible();
        // In units of the largest liability, so that the unit of money changes nothing.
        double unit = Math.max(
                Double.MIN_NORMAL,
                payments.stream()
                        .mapToDouble(flow -> Math.abs(flow.amount()))
                        .max()
                        .orElseThrow());
        int count = prices.length;
        Programme programme = new Programme();
        IntStream.range(0, count).forEach(j -> programme.variable(0, limits[j] * 100 / unit, prices[j] / 100));
        payments.forEach(surplus -> programme.variable(0, Double.POSITIVE_INFINITY, 0));
        for (int k = 0; k < payments.size(); k++) {
            double[] row = new double[count + payments.size()];
            Vectors.add(row, 0.01, income[k]);
            row[count + k - 1] += growth[k];
            row[count + k] = -1;
            programme.require(
                    row, payments.get(k).amount() / unit, payments.get(k).amount() / unit);
        }
        double[] solution = programme
                .minimise()
                .orElseThrow(() -> new ArithmeticException("the solver found no optimum of a problem that has one"));
        double[] held = IntStream.range(0, count)
                .mapToDouble(j -> Math.min(limits[j], solution[j] * unit / 100))
                .toArray();
        // A liability below the solver's tolerance, as in a plan's last years, is still covered.
        forEachDate((k, available, due) -> buy(held, available, due - dot(available, held)));
        return result(held);
    }

    private interface DateAction {
        void accept(int k, double[] available, double due);
    }

    /**
     * Gives the action, for each date, the cash from one unit of each bond and the liability. With carry-forward, both
     * include earlier dates, accumulated with interest.
     */
    private void forEachDate(DateAction action) {
        double[] available = new double[prices.length];
        double due = 0;
        for (int k = 0; k < payments.size(); k++) {
            double[] before = available;
            available = income[k].clone();
            Vectors.add(available, growth[k], before);
            due = due * growth[k] + payments.get(k).amount();
            action.accept(k, available, due);
        }
    }

    /** No bond pays less than nothing, so the problem can be solved if buying all that is allowed solves it. */
    private void requireFeasible() {
        forEachDate((k, available, due) -> {
            if (!buy(new double[prices.length], available, due)) {
                throw infeasible(
                        k,
                        Arrays.stream(available, 0, bonds.size()).anyMatch(paid -> paid > 0)
                                ? "the limits allow too little"
                                : "no bond pays in time for it; add one, or allow "
                                        + (k == 0 ? "cash" : "carry-forward"));
            }
        });
    }

    /** Buys the cheapest bonds within their limits until the shortfall is covered, and returns whether it is. */
    private boolean buy(double[] held, double[] paid, double shortfall) {
        double left = shortfall;
        for (int j : shortfall <= 0
                ? List.<Integer>of()
                : IntStream.range(0, held.length)
                        .filter(i -> paid[i] > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> prices[i] / paid[i]))
                        .toList()) {
            double more = Math.min(limits[j] - held[j], left / paid[j]);
            if (left > 1e-13 * shortfall) {
                held[j] += more;
                left -= more * paid[j];
            }
        }
        return left <= 1e-12 * Math.abs(shortfall);
    }

    private NoSolution infeasible(int k, String reason) {
        return new NoSolution("the first liability that cannot be covered is that of year "
                + BigDecimal.valueOf(time(k))
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString() + ": " + reason);
    }

    private Match result(double[] held) {
        List<Match.Cover> cover = new ArrayList<>();
        double surplus = 0;
        for (int k = 0; k < payments.size(); k++) {
            double carried = surplus * growth[k];
            surplus = dot(income[k], held) + carried - payments.get(k).amount();
            cover.add(new Match.Cover(time(k), payments.get(k).amount(), dot(income[k], held), carried, surplus));
        }
        List<Holding> holdings = IntStream.range(0, bonds.size())
                .mapToObj(j -> Holding.of(bonds.get(j), held[j]))
                .toList();
        double invested = holdings.stream().mapToDouble(Holding::cost).sum();
        List<Flow> received = IntStream.range(0, bonds.size())
                .filter(j -> held[j] > 0)
                .boxed()
                .flatMap(j -> bonds.get(j).flows().stream().map(flow -> new Flow(flow.time(), held[j] * flow.amount())))
                .toList();
        double cash = 100 * held[bonds.size()];
        return new Match(
                invested + cash,
                cash,
                invested > 0 ? Flow.rateFor(received, invested, "the portfolio") : null,
                holdings,
                cover);
    }

    private double time(int date) {
        return payments.get(date).time();
    }

    private static double dot(double[] first, double[] second) {
        return Arrays.stream(Vectors.product(first, second)).sum();
    }
}
