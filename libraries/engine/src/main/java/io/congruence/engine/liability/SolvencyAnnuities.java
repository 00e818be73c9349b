package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Values yearly pensions of 1 on the solvency basis on one date, in every scenario of a batch. For one thread.
 *
 * <pre>value = sum over payment times T of  expected payment(T) x (1 + assumed indexation)^floor(T) / (1 + y)^T</pre>
 *
 * y is the annual effective yield of the basis's tenor, or of T itself on a whole curve, plus the spread. Assumed
 * inflation is the basis's own + passThrough x the change in that tenor's yield since the valuation date.
 */
final class SolvencyAnnuities {
    /** By scenario: the value, and the value x its Macaulay duration. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are shared, and the records never compared.
    record Annuity(double[] value, double[] timeWeighted) {}

    /** The annual effective yield of the basis's tenor, with the spread. */
    final double[] rate;

    /** Assumed for the future, after pass-through. */
    final double[] inflation;

    private final Plan plan;
    private final SolvencyBasis basis;
    private final ZeroCurves curves;
    private final AnnuityLattice lattice;
    private final int date;
    private final double[] times;

    private final Map<Beneficiary, Annuity> annuities = new HashMap<>();
    private final Map<Indexation, Discounts> discounts = new HashMap<>();

    /** What multiplies each weight of {@link Instalments} under one rule of indexation, worked out as far as it is needed. */
    private final class Discounts {
        final List<double[]> values = new ArrayList<>();
        final List<double[]> timeWeighted = new ArrayList<>();
        /** The logarithm of a year's assumed growth. */
        final double[] growth;

        Discounts(Indexation rule) {
            growth = Arrays.stream(inflation)
                    .map(assumed -> Math.log1p(rule.increase(assumed, assumed)))
                    .toArray();
        }

        void extendTo(int weights) {
            int moments = Instalments.moments(times);
            while (values.size() < weights) {
                int n = values.size() / moments;
                for (int moment = 0; moment < moments; moment++) {
                    values.add(new double[rate.length]);
                    timeWeighted.add(new double[rate.length]);
                }
                for (double time : times) {
                    double term = n + time;
                    double[] discount = basis.wholeCurve()
                            ? annualYields(date, term, basis.spread().at(date))
                            : rate.clone();
                    Arrays.setAll(
                            discount, s -> Math.exp(n * growth[s] - term * Math.log(1 + discount[s])) / times.length);
                    for (int moment = 0; moment < moments; moment++) {
                        double weight = moment == 0 ? 1 : time;
                        Vectors.add(values.get(n * moments + moment), weight, discount);
                        Vectors.add(timeWeighted.get(n * moments + moment), weight * term, discount);
                    }
                }
            }
        }
    }

    SolvencyAnnuities(Study study, Paths paths, AnnuityLattice lattice, int date) {
        plan = study.plan();
        basis = study.assumptions().solvency();
        curves = paths.curve(basis.curve());
        this.lattice = lattice;
        this.date = date;
        times = plan.payment().times();
        rate = annualYields(date, basis.tenor(), basis.spread().at(date));
        double[] opening = annualYields(0, basis.tenor(), 0);
        double[] now = annualYields(date, basis.tenor(), 0);
        inflation = IntStream.range(0, now.length)
                .mapToDouble(s -> basis.inflation().at(date) + basis.passThrough() * (now[s] - opening[s]))
                .toArray();
    }

    Annuity of(Beneficiary beneficiary) {
        return annuities.computeIfAbsent(beneficiary, this::price);
    }

    private Annuity price(Beneficiary beneficiary) {
        Group rules = plan.groups().get(beneficiary.group());
        Discounts inPayment = discounts.computeIfAbsent(rules.indexation(), Discounts::new);
        Annuity sum = new Annuity(new double[rate.length], new double[rate.length]);
        for (Instalments stream : lattice.instalments(beneficiary, date)) {
            inPayment.extendTo(stream.weights().length);
            double[] value = Vectors.combination(stream.weights(), inPayment.values, rate.length);
            double[] timeWeighted = Vectors.combination(stream.weights(), inPayment.timeWeighted, rate.length);
            if (stream.deferral() == 0) {
                return new Annuity(value, timeWeighted);
            }
            double[] waiting = discounts.computeIfAbsent(rules.deferredIndexation(), Discounts::new).growth;
            double[] deferralAdjustment = IntStream.range(0, rate.length)
                    .mapToDouble(s -> Math.exp(stream.deferral() * (waiting[s] - inPayment.growth[s])))
                    .toArray();
            Vectors.add(sum.value(), 1, deferralAdjustment, value);
            Vectors.add(sum.timeWeighted(), 1, deferralAdjustment, timeWeighted);
        }
        return sum;
    }

    private double[] annualYields(int on, double tenor, double spread) {
        double[] yields = curves.zeroYields(on, tenor);
        Arrays.setAll(yields, s -> Math.expm1(yields[s]) + spread);
        return yields;
    }
}
