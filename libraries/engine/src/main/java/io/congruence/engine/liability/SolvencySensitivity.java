package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.YieldMoves;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The rate sensitivity of yearly pensions of 1 on the solvency basis, on one date, in every scenario of a batch: the fall in
 * their value a year later, for a rise of 1 in the short rate by then. That is the risk which a hedge set on the date must
 * offset. For one thread.
 *
 * <pre>sensitivity = sum over payment times T from 1 of  V(T) x ((T - 1) x dy / (1 + y) - (floor(T) - 1) x dg / (1 + g))</pre>
 *
 * V(T) is the payment's value a year later at today's yields, y its discount rate, and g the assumed indexation. The move dy
 * is the rate model's for that tenor ({@link YieldMoves}), and dg what pass-through makes of it within the indexation's
 * floor and cap. The first year's indexation follows actual inflation, which pass-through does not touch.
 */
final class SolvencySensitivity {
    /** Of assumed inflation, for the slope of a rule of indexation. */
    private static final double STEP = 1e-6;

    private final Plan plan;
    private final SolvencyBasis basis;
    private final ZeroCurves curves;
    private final DoubleUnaryOperator moves;
    private final AnnuityLattice lattice;
    private final int date;
    private final double[] times;
    private final double[] inflation;
    private final Map<Beneficiary, double[]> sensitivities = new HashMap<>();
    private final Map<Indexation, Payments> payments = new HashMap<>();

    /** What multiplies each weight of {@link Instalments} under one rule of indexation, worked out as far as it is needed. */
    private final class Payments {
        final List<double[]> values = new ArrayList<>();
        final List<double[]> falls = new ArrayList<>();

        /** The logarithm of a year's assumed growth, and its move with the short rate. */
        final double[] growth = new double[inflation.length];

        final double[] growthMove = new double[inflation.length];

        Payments(Indexation rule) {
            DoubleUnaryOperator logGrowth = assumed -> Math.log1p(rule.increase(assumed, assumed));
            double[] yields = curves.zeroYields(date, basis.tenor());
            double passedOn = basis.passThrough() * moves.applyAsDouble(basis.tenor());
            for (int s = 0; s < growth.length; s++) {
                double slope =
                        (logGrowth.applyAsDouble(inflation[s] + STEP) - logGrowth.applyAsDouble(inflation[s] - STEP))
                                / (2 * STEP);
                growth[s] = logGrowth.applyAsDouble(inflation[s]);
                growthMove[s] = slope * passedOn * Math.exp(yields[s]);
            }
        }

        void extendTo(int weights) {
            int moments = Instalments.moments(times);
            while (values.size() < weights) {
                int n = values.size() / moments;
                for (int moment = 0; moment < moments; moment++) {
                    values.add(new double[growth.length]);
                    falls.add(new double[growth.length]);
                }
                for (int i = 0; i < times.length && n > 0; i++) {
                    addPayment(n, times[i], moments);
                }
            }
        }

        private void addPayment(int n, double time, int moments) {
            double term = n - 1 + time;
            double tenor = basis.wholeCurve() ? term : basis.tenor();
            double[] yields = curves.zeroYields(date, tenor);
            double move = moves.applyAsDouble(tenor);
            double spread = basis.spread().at(date + 1);
            double[] value = new double[growth.length];
            double[] fall = new double[growth.length];
            for (int s = 0; s < value.length; s++) {
                double accumulation = Math.exp(yields[s]);
                value[s] = Math.exp(n * growth[s] - term * Math.log(accumulation + spread)) / times.length;
                fall[s] = value[s] * (term * move * accumulation / (accumulation + spread) - (n - 1) * growthMove[s]);
            }
            for (int moment = 0; moment < moments; moment++) {
                double weight = moment == 0 ? 1 : time;
                Vectors.add(values.get(n * moments + moment), weight, value);
                Vectors.add(falls.get(n * moments + moment), weight, fall);
            }
        }
    }

    /** Takes the inflation that the solvency basis assumes on the date, by scenario. */
    SolvencySensitivity(Study study, Paths paths, AnnuityLattice lattice, int date, double[] inflation) {
        plan = study.plan();
        basis = study.assumptions().solvency();
        curves = paths.curve(basis.curve());
        moves = YieldMoves.of(study.economy(), basis.curve());
        times = plan.payment().times();
        this.lattice = lattice;
        this.date = date;
        this.inflation = inflation;
    }

    double[] of(Beneficiary beneficiary) {
        return sensitivities.computeIfAbsent(beneficiary, this::measure);
    }

    private double[] measure(Beneficiary beneficiary) {
        Group rules = plan.groups().get(beneficiary.group());
        Payments inPayment = payments.computeIfAbsent(rules.indexation(), Payments::new);
        double[] sum = new double[inflation.length];
        for (Instalments stream : lattice.instalments(beneficiary, date)) {
            inPayment.extendTo(stream.weights().length);
            double[] fall = Vectors.combination(stream.weights(), inPayment.falls, sum.length);
            if (stream.deferral() == 0) {
                return fall;
            }
            // Until payment starts, the indexation of deferred pensions applies in place of the other.
            Payments waiting = payments.computeIfAbsent(rules.deferredIndexation(), Payments::new);
            double[] value = Vectors.combination(stream.weights(), inPayment.values, sum.length);
            for (int s = 0; s < sum.length; s++) {
                sum[s] += Math.exp(stream.deferral() * (waiting.growth[s] - inPayment.growth[s]))
                        * (fall[s]
                                - value[s]
                                        * (stream.deferral() - 1)
                                        * (waiting.growthMove[s] - inPayment.growthMove[s]));
            }
        }
        return sum;
    }
}
