package io.congruence.engine.bonds;

import io.congruence.engine.Vectors;
import io.congruence.engine.optimisation.NoSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** Zero curves from a price list. */
public final class CurveFit {
    private static final int MIN_MATURITIES = 5;

    private CurveFit() {}

    /** Reprices every bond, with a tenor at each maturity. */
    public static YieldCurve bootstrap(List<Bond> bonds) {
        List<YieldCurve.Point> points = new ArrayList<>();
        for (Bond bond : bonds.stream()
                .sorted(Comparator.comparingDouble(Bond::maturity))
                .toList()) {
            if (!points.isEmpty() && points.get(points.size() - 1).tenor() > bond.maturity() - 1e-9) {
                throw new NoSolution(bond.name() + " matures with another bond; keep one of them, or fit the curve");
            }
            DoubleFunction<YieldCurve.Point> point = force -> new YieldCurve.Point(bond.maturity(), Math.expm1(force));
            points.add(point.apply(Flow.root(
                    force -> Flow.value(
                                    bond.flows(),
                                    new YieldCurve(Stream.concat(points.stream(), Stream.of(point.apply(force)))
                                            .toList())::rate)
                            - bond.dirtyPrice(),
                    "no zero rate reprices " + bond.name() + " after the shorter bonds")));
        }
        return new YieldCurve(points);
    }

    /**
     * Bootstraps the zero curve from par yields, the coupons at which bonds of these tenors are worth their face. Up to
     * one coupon period, a yield is simple interest.
     *
     * @param frequency coupons a year, which is how often the yields are compounded
     */
    public static YieldCurve ofParYields(List<YieldCurve.Point> yields, int frequency) {
        return bootstrap(yields.stream()
                .map(par -> {
                    String name = "the par yield at " + par.tenor() + " years";
                    if (par.tenor() * frequency > 1) {
                        return new Bond.Terms(name, 100 * par.rate(), frequency, 100, 0).dueIn(par.tenor());
                    }
                    List<Flow> repayment = List.of(new Flow(par.tenor(), 100 * (1 + par.rate() * par.tenor())));
                    return new Bond(name, 100, 0, frequency, repayment, repayment, 0);
                })
                .toList());
    }

    /**
     * Fits Nelson and Siegel's curve, and gives it at half-years. The continuous zero rate at t years is:
     *
     * <pre>
     * b0 + b1 s + b2 (s - exp(-t / scale)),   s = (1 - exp(-t / scale)) / (t / scale)
     * </pre>
     *
     * <p>It minimises the sum of squares of price error / (dirty price x duration), which is nearly the error in yield.
     */
    public static YieldCurve fit(List<Bond> bonds) {
        if (bonds.stream().mapToDouble(Bond::maturity).distinct().count() < MIN_MATURITIES) {
            throw new NoSolution(
                    "fitting a curve needs " + MIN_MATURITIES + " different maturities or more; bootstrap it");
        }
        double[] weights = bonds.stream()
                .mapToDouble(bond -> 1 / (bond.dirtyPrice() * bond.analyse().macaulayDuration()))
                .toArray();
        // The rate is linear in all but the time scale, which is tried from 3 months to 32 years.
        NelsonSiegel best = IntStream.rangeClosed(-16, 40)
                .mapToObj(n -> new NelsonSiegel(bonds, weights, Math.pow(2, n / 8.0)))
                .filter(shape -> Double.isFinite(shape.squaredError))
                .min(Comparator.comparingDouble(shape -> shape.squaredError))
                .orElseThrow(() -> new NoSolution("no curve fits these prices"));
        int halfYears = (int)
                Math.ceil(2 * bonds.stream().mapToDouble(Bond::maturity).max().orElseThrow());
        return new YieldCurve(IntStream.rangeClosed(1, halfYears)
                .mapToObj(n -> new YieldCurve.Point(
                        n / 2.0,
                        Math.expm1(Arrays.stream(Vectors.product(best.betas, best.loadings(n / 2.0)))
                                .sum())))
                .toList());
    }

    /** The best level, slope and curvature (b0, b1, b2) for one time scale, by Gauss-Newton iteration. */
    private static final class NelsonSiegel {
        final double[] betas = new double[3];
        final double scale;
        double squaredError;

        NelsonSiegel(List<Bond> bonds, double[] weights, double scale) {
            this.scale = scale;
            for (int step = 0; step < 12 && Double.isFinite(squaredError); step++) {
                double[] errors = new double[bonds.size()];
                double[][] slopes = new double[bonds.size()][3];
                for (int i = 0; i < errors.length; i++) {
                    errors[i] = -weights[i] * bonds.get(i).dirtyPrice();
                    for (Flow flow : bonds.get(i).flows()) {
                        double[] loads = loadings(flow.time());
                        double value = weights[i]
                                * flow.amount()
                                * Math.exp(-flow.time() * (betas[0] + betas[1] * loads[1] + betas[2] * loads[2]));
                        errors[i] += value;
                        Vectors.add(slopes[i], value * flow.time(), loads);
                    }
                }
                squaredError = Arrays.stream(Vectors.product(errors, errors)).sum();
                if (Double.isFinite(squaredError)) {
                    Vectors.add(
                            betas,
                            1,
                            new SingularValueDecomposition(MatrixUtils.createRealMatrix(slopes))
                                    .getSolver()
                                    .solve(MatrixUtils.createRealVector(errors))
                                    .toArray());
                }
            }
        }

        double[] loadings(double time) {
            double slope = -Math.expm1(-time / scale) * scale / time;
            return new double[] {1, slope, slope - Math.exp(-time / scale)};
        }
    }
}
