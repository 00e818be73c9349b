package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Values pensions of 1 on the solvency basis, in every scenario of a batch, by going back along a chain. For one thread. */
final class SolvencyAnnuities {
    private final Study study;
    private final SolvencyBasis basis;
    private final ZeroCurves curves;
    private final int scenarios;
    private final double[] openingYield;
    /** Values, and values x Macaulay duration, of the nodes of one date and of the next, by slot. */
    private Rows values = new Rows();
    private Rows later = new Rows();
    private Function<Life, Chain.Node> nodes = life -> {
        throw new IllegalStateException("nothing has been priced");
    };

    private final class Rows {
        final List<double[]> rows = new ArrayList<>();

        double[] value(Chain.Node node) {
            return row(2 * node.slot);
        }

        double[] timed(Chain.Node node) {
            return row(2 * node.slot + 1);
        }

        private double[] row(int place) {
            while (rows.size() <= place) {
                rows.add(new double[scenarios]);
            }
            return rows.get(place);
        }
    }

    SolvencyAnnuities(Study study, Paths paths) {
        this.study = study;
        basis = study.assumptions().solvency();
        curves = paths.curve(basis.curve());
        scenarios = paths.scenarios();
        openingYield = annualYields(0, basis.tenor(), 0);
    }

    /** The annual effective yield of the basis's tenor, with the spread. */
    double[] rate(int date) {
        return annualYields(date, basis.tenor(), basis.spread().at(date));
    }

    /** By scenario, for a life that was last given to {@link #price}. */
    double[] value(Life life) {
        return values.value(nodes.apply(life));
    }

    double[] timed(Life life) {
        return values.timed(nodes.apply(life));
    }

    void price(Chain chain, int date, Set<Life> lives) {
        nodes = life -> chain.at(life, date);
        List<List<Chain.Node>> ahead = reachable(lives.stream().map(nodes).toList(), chain.width());
        double[] inflation = annualYields(date, basis.tenor(), 0);
        Arrays.setAll(inflation, s -> basis.inflation().at(date) + basis.passThrough() * (inflation[s] - openingYield[s]));
        Map<Indexation, double[]> growths = new IdentityHashMap<>();
        Function<Indexation, double[]> growthOf = rule -> Arrays.stream(inflation).map(assumed -> 1 + rule.increase(assumed, assumed)).toArray();
        double[] force = Arrays.stream(rate(date)).map(Math::log1p).toArray();
        for (int n = ahead.size() - 1; n >= 0; n--) {
            Rows spare = later;
            later = values;
            values = spare;
            double[][] moments = discountMoments(date, n, force);
            for (Chain.Node node : ahead.get(n)) {
                double[] growth = growths.computeIfAbsent(node.life.indexation(study.plan()), growthOf);
                double[] value = values.value(node);
                double[] timed = values.timed(node);
                pay(value, node.year, moments[0], moments[1]);
                pay(timed, node.year, moments[2], moments[3]);
                for (int i = 0; i < node.next.length; i++) {
                    double amount = node.year.moves().get(i).amount();
                    Vectors.add(value, amount, growth, later.value(node.next[i]));
                    Vectors.add(timed, amount, growth, later.timed(node.next[i]));
                }
            }
        }
    }

    private static void pay(double[] row, PensionYear year, double[] ofLevel, double[] ofSlope) {
        double level = year.level();
        double slope = year.slope();
        for (int s = 0; s < row.length; s++) {
            row[s] = level * ofLevel[s] + slope * ofSlope[s];
        }
    }

    /** By years from the date. */
    private static List<List<Chain.Node>> reachable(List<Chain.Node> first, int width) {
        List<List<Chain.Node>> ahead = new ArrayList<>();
        for (List<Chain.Node> layer = first; !layer.isEmpty(); ) {
            ahead.add(layer);
            boolean[] seen = new boolean[width];
            List<Chain.Node> next = new ArrayList<>();
            for (Chain.Node node : layer) {
                for (Chain.Node after : node.next) {
                    if (!seen[after.slot]) {
                        seen[after.slot] = true;
                        next.add(after);
                    }
                }
            }
            layer = next;
        }
        return ahead;
    }

    /** Over the instalments of the n-th year: the means of the discount factor, x the fraction of the year, x the term, x both. */
    private double[][] discountMoments(int date, int n, double[] force) {
        double[] times = study.plan().payment().times();
        double[][] moments = new double[4][scenarios];
        for (double time : times) {
            double term = n + time;
            double[] discount = basis.wholeCurve() ? annualYields(date, term, basis.spread().at(date)) : new double[scenarios];
            Arrays.setAll(discount, s -> Math.exp(-term * (basis.wholeCurve() ? Math.log1p(discount[s]) : force[s])) / times.length);
            Vectors.add(moments[0], 1, discount);
            Vectors.add(moments[1], time, discount);
            Vectors.add(moments[2], term, discount);
            Vectors.add(moments[3], time * term, discount);
        }
        return moments;
    }

    private double[] annualYields(int date, double tenor, double spread) {
        double[] yields = curves.zeroYields(date, tenor);
        Arrays.setAll(yields, s -> Math.expm1(yields[s]) + spread);
        return yields;
    }
}
