package io.congruence.engine.calibration;

import io.congruence.engine.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Maximises a log-likelihood by Nelder and Mead's simplex. A point is accepted only if the Hessian H, from central
 * differences, is negative definite and a Newton step would gain almost nothing. The covariance of the estimates is the
 * inverse of -H.
 *
 * @param function the log-likelihood; not finite where the parameters are impossible
 * @param scales a typical change in each parameter, which sizes the simplex and the differences
 */
record Likelihood(
        String model, List<String> names, int observations, ToDoubleFunction<double[]> function, List<Double> scales) {
    private static final int MOST_EVALUATIONS = 20_000;

    /** The most that a Newton step may still add to the log-likelihood at an accepted maximum. */
    private static final double CONVERGENCE_TOLERANCE = 1e-4;

    /** The highest peak from any start. */
    Fit maximise(List<double[]> starts) {
        return starts.stream()
                .flatMap(start -> localMaximum(start).stream())
                .max(Comparator.comparingDouble(Fit::logLikelihood))
                .orElseThrow(
                        () -> new NoFit(
                                "the fit of " + model
                                        + " does not converge: the likelihood has no peak inside the parameters' range. Try a longer history"));
    }

    private Optional<Fit> localMaximum(double[] start) {
        try {
            double[] point = start;
            // A simplex can collapse short of the peak, and a new one gets past that.
            for (int attempt = 0; attempt < 3; attempt++) {
                point = new SimplexOptimizer(1e-14, 1e-11)
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                new ObjectiveFunction(this::finiteValue),
                                GoalType.MAXIMIZE,
                                new InitialGuess(point),
                                new NelderMeadSimplex(scales.stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()))
                        .getPoint();
            }
            return fitIfMaximum(point);
        } catch (MathRuntimeException noPeak) {
            return Optional.empty();
        }
    }

    private double finiteValue(double[] point) {
        double value = function.applyAsDouble(point);
        return Double.isFinite(value) ? value : -1e300;
    }

    private Optional<Fit> fitIfMaximum(double[] point) {
        int size = point.length;
        double[] gradient = new double[size];
        double[][] negativeHessian = new double[size][size];
        for (int i = 0; i < size; i++) {
            gradient[i] = (valueNear(point, i, 1, i, 0) - valueNear(point, i, -1, i, 0)) / 2;
            for (int j = 0; j <= i; j++) {
                negativeHessian[i][j] = (valueNear(point, i, 1, j, -1)
                                + valueNear(point, i, -1, j, 1)
                                - valueNear(point, i, 1, j, 1)
                                - valueNear(point, i, -1, j, -1))
                        / 4;
                negativeHessian[j][i] = negativeHessian[i][j];
            }
        }
        RealMatrix covariance = new CholeskyDecomposition(MatrixUtils.createRealMatrix(negativeHessian), 1e-12, 1e-11)
                .getSolver()
                .getInverse();
        double[] errors = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(covariance.getEntry(i, i)) * step(i))
                .toArray();
        double gain = Arrays.stream(Vectors.product(gradient, covariance.operate(gradient)))
                        .sum()
                / 2;
        return gain < CONVERGENCE_TOLERANCE && Arrays.stream(errors).allMatch(Double::isFinite)
                ? Optional.of(Fit.of(model, names, point, errors, function.applyAsDouble(point), observations))
                : Optional.empty();
    }

    private double step(int parameter) {
        return scales.get(parameter) / 200;
    }

    private double valueNear(double[] point, int i, int stepsOfI, int j, int stepsOfJ) {
        double[] moved = point.clone();
        moved[i] += stepsOfI * step(i);
        moved[j] += stepsOfJ * step(j);
        return function.applyAsDouble(moved);
    }

    static double logNormalDensity(double x, double mean, double deviation) {
        double z = (x - mean) / deviation;
        return -z * z / 2 - Math.log(deviation) - Math.log(2 * Math.PI) / 2;
    }

    /** The closed-form fit of independent normal values: the sample mean, and the standard deviation with divisor n. */
    static Fit normal(String model, List<String> names, double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(values)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow());
        if (deviation < 1e-12) {
            throw new NoFit("the changes are all the same, so they have no volatility to fit");
        }
        return Fit.of(
                model,
                names,
                new double[] {mean, deviation},
                new double[] {deviation / Math.sqrt(values.length), deviation / Math.sqrt(2.0 * values.length)},
                Arrays.stream(values)
                        .map(x -> logNormalDensity(x, mean, deviation))
                        .sum(),
                values.length);
    }
}
