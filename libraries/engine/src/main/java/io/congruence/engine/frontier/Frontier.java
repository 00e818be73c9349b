package io.congruence.engine.frontier;

import io.congruence.engine.Vectors;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.optimisation.Programme;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * Sharpe and Tint's efficient frontier of the one-year surplus return, R(assets) - R(liability) / F, where F is the
 * funding ratio (as presented in Dubey's notes). For each target mean, the weights x:
 *
 * <pre>
 * minimise   x' C x - 2 x' c / F
 * such that  x' means = target,   the weights sum to 1,   and the limits hold
 * </pre>
 *
 * <p>C is the covariance matrix of the assets' returns, and c their covariances with the liability's return. Without a
 * liability this is Markowitz's frontier.
 */
public final class Frontier {
    /** The name of the riskless asset among the weights. */
    public static final String RISKLESS = "riskless";

    private final List<String> names;
    private final double[] means;
    private final double[][] covariances;

    /**
     * The covariance of each asset's return with R(liability) / F. The next two are the mean and variance of the
     * latter.
     */
    private final double[] liabilityCovariances;

    private final double liabilityMean;
    private final double liabilityVariance;
    private final boolean shortSales;
    private final List<Limit> limits;

    /** An investment limit: the sum of counted share x weight lies from least to most. Either bound may be infinite. */
    public record Limit(Map<String, Double> counted, double least, double most) {}

    /**
     * One-year returns. The surplus return is the change in surplus over the opening assets; without a liability it is
     * the assets' return.
     */
    public record Portfolio(
            double mean,
            double volatility,
            double surplusMean,
            double surplusVolatility,
            Map<String, Double> weights) {}

    /** Throws {@link NoSolution} if the covariances are unusable. */
    public Frontier(
            Moments moments, double fundingRatio, OptionalDouble riskless, boolean shortSales, List<Limit> limits) {
        List<String> certain = Stream.concat(
                        moments.riskless().stream(), riskless.stream().mapToObj(rate -> RISKLESS))
                .toList();
        if (certain.size() > 1) {
            throw new NoSolution("the covariance matrix is singular: " + String.join(" and ", certain)
                    + " have no variance; keep one riskless asset");
        }
        if (moments.riskless().size() == moments.assets()) {
            throw new NoSolution("a frontier needs a class with some variance");
        }
        moments.requireDefinite();
        this.shortSales = shortSales;
        this.limits = limits;
        int risky = moments.assets();
        names = Stream.concat(
                        moments.names().stream().limit(risky), riskless.stream().mapToObj(rate -> RISKLESS))
                .toList();
        means = DoubleStream.concat(
                        moments.means().stream().limit(risky).mapToDouble(Double::doubleValue), riskless.stream())
                .toArray();
        covariances = new double[means.length][means.length];
        liabilityCovariances = new double[means.length];
        boolean surplus = moments.hasLiability();
        for (int i = 0; i < risky; i++) {
            for (int j = 0; j < risky; j++) {
                covariances[i][j] = moments.covariance(i, j);
            }
            liabilityCovariances[i] = surplus ? moments.covariance(i, risky) / fundingRatio : 0;
        }
        liabilityMean = surplus ? moments.means().get(risky) / fundingRatio : 0;
        liabilityVariance = surplus ? moments.covariance(risky, risky) / fundingRatio / fundingRatio : 0;
    }

    /**
     * Portfolios at equal steps of the mean, from the minimum-variance one up to the greatest mean. With unlimited
     * short sales the mean has no maximum, and the points stop at the best single asset's mean.
     */
    public List<Portfolio> points(int count) {
        Portfolio minimumVariance = describe(solve(OptionalDouble.empty())
                .orElseThrow(() -> new NoSolution("no portfolio keeps within the bounds and limits")));
        Optional<Portfolio> maximumMean = isUnbounded()
                ? Optional.empty()
                : constrained(i -> -100 * means[i]).minimise().map(this::describe);
        DoubleSummaryStatistics range = Arrays.stream(means).summaryStatistics();
        double top = maximumMean
                .map(Portfolio::mean)
                .orElse(
                        range.getMax() > minimumVariance.mean()
                                ? range.getMax()
                                : minimumVariance.mean() + range.getMax() - range.getMin());
        return IntStream.range(0, top > minimumVariance.mean() + 1e-9 ? count : 1)
                .parallel()
                .mapToObj(n -> {
                    // The greatest mean may leave the solver no room.
                    if (n + 1 == count && n > 0 && maximumMean.isPresent()) {
                        return solve(OptionalDouble.of(top)).map(this::describe).orElse(maximumMean.get());
                    }
                    return n == 0
                            ? minimumVariance
                            : at(minimumVariance.mean() + (top - minimumVariance.mean()) * n / (count - 1));
                })
                .toList();
    }

    public Portfolio at(double mean) {
        return describe(solve(OptionalDouble.of(mean))
                .orElseThrow(() -> new NoSolution("no portfolio within the bounds and limits has a mean of " + mean)));
    }

    private boolean isUnbounded() {
        return shortSales && limits.isEmpty();
    }

    private Optional<double[]> solve(OptionalDouble mean) {
        if (isUnbounded()) {
            return lagrangian(mean);
        }
        double scale = means.length
                / IntStream.range(0, means.length)
                        .mapToDouble(i -> covariances[i][i])
                        .sum();
        Programme programme = constrained(i -> -2 * scale * liabilityCovariances[i]);
        programme.quadratic(covariances, scale);
        mean.ifPresent(target ->
                programme.require(Arrays.stream(means).map(each -> 100 * each).toArray(), 100 * target, 100 * target));
        return programme.minimise();
    }

    private Programme constrained(IntToDoubleFunction cost) {
        Programme programme = new Programme();
        IntStream.range(0, means.length)
                .forEach(i -> programme.variable(
                        shortSales ? Double.NEGATIVE_INFINITY : 0, Double.POSITIVE_INFINITY, cost.applyAsDouble(i)));
        programme.require(Vectors.filled(means.length, 1), 1, 1);
        limits.forEach(limit -> programme.require(
                names.stream()
                        .mapToDouble(name -> limit.counted().getOrDefault(name, 0.0))
                        .toArray(),
                limit.least(),
                limit.most()));
        return programme;
    }

    /** Without inequalities, the first-order conditions are one linear system (Langmeier 2000, section 4.3.7). */
    private Optional<double[]> lagrangian(OptionalDouble mean) {
        int count = means.length;
        int size = count + (mean.isPresent() ? 2 : 1);
        double[][] matrix = new double[size][size];
        double[] right = Arrays.copyOf(liabilityCovariances, size);
        for (int i = 0; i < count; i++) {
            System.arraycopy(covariances[i], 0, matrix[i], 0, count);
            for (int border = count; border < size; border++) {
                matrix[i][border] = border == count ? 1 : means[i];
                matrix[border][i] = matrix[i][border];
                right[border] = border == count ? 1 : mean.orElseThrow();
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 1e-16).getSolver();
        return solver.isNonSingular()
                ? Optional.of(Arrays.copyOf(
                        solver.solve(MatrixUtils.createRealVector(right)).toArray(), count))
                : Optional.empty();
    }

    private Portfolio describe(double[] weights) {
        Map<String, Double> byName = new LinkedHashMap<>();
        double mean = 0;
        double variance = 0;
        double covarianceWithLiability = 0;
        for (int i = 0; i < weights.length; i++) {
            byName.put(names.get(i), weights[i]);
            mean += weights[i] * means[i];
            variance += weights[i]
                    * Arrays.stream(Vectors.product(covariances[i], weights)).sum();
            covarianceWithLiability += weights[i] * liabilityCovariances[i];
        }
        return new Portfolio(
                mean,
                Math.sqrt(Math.max(0, variance)),
                mean - liabilityMean,
                Math.sqrt(Math.max(0, variance - 2 * covarianceWithLiability + liabilityVariance)),
                byName);
    }
}
