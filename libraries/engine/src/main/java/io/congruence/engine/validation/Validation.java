package io.congruence.engine.validation;

import io.congruence.engine.balance.Distribution;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * A set of scenarios compared with its models' closed forms and with calibration points. A test passes if |observed -
 * expected| is at most limit x its standard error.
 *
 * @param limit the normal quantile at 1 - 0.001 / (2 x the number of tests). By Bonferroni's inequality, a sound set
 *     then fails about once in a thousand at most
 */
public record Validation(boolean passed, int scenarios, double limit, List<Test> tests, List<Wealth> wealth) {
    private static final double FALSE_ALARMS = 0.001;
    private static final int BATCH = 500;

    /** The absolute tolerance for rounding, and for a curve's interpolation between its tenors. */
    private static final double ROUNDING = 1e-9;

    /** The mean of a quantity over the scenarios. */
    public record Test(String name, int year, double observed, double expected, double standardError, boolean passed) {}

    /**
     * A calibration point: the value of 1 invested in an index for some years. At a percentile below 50 the set's own
     * must be at most this wealth, and at one above 50 at least.
     */
    public record Point(String index, int years, double percentile, double wealth) {}

    /** A point beside the set's own percentile, and whether that meets it with no allowance for sampling. */
    public record Wealth(Point point, double observed, boolean met) {
        Wealth(Point point, double observed) {
            this(point, observed, point.percentile() < 50 ? observed <= point.wealth() : observed >= point.wealth());
        }
    }

    /** Without an economy only the points are tested. */
    public static Validation of(PathSource set, Simulation simulation, Optional<Economy> economy, List<Point> points) {
        List<Check> checks = new ArrayList<>(economy.map(models -> new ClosedFormChecks(models, simulation).checks())
                .orElse(List.of()));
        points.forEach(point -> checks.add(tail(point)));
        // An antithetic pair is one observation.
        int unit = simulation.sampling().antithetic() ? 2 : 1;
        int count = simulation.scenarios();
        double[][] sums = new double[checks.size()][2];
        double[][] wealth = new double[points.size()][count];
        for (int first = 0; first < count; first += BATCH) {
            Paths paths = set.generate(first, Math.min(BATCH, count - first));
            for (int i = 0; i < checks.size(); i++) {
                double[] values = checks.get(i).values().apply(paths);
                for (int s = 0; s < values.length; s += unit) {
                    double miss = (values[s] + values[s + unit - 1]) / 2
                            - checks.get(i).expected();
                    sums[i][0] += miss;
                    sums[i][1] += miss * miss;
                }
            }
            for (int i = 0; i < points.size(); i++) {
                System.arraycopy(wealthOf(points.get(i), paths), 0, wealth[i], first, paths.scenarios());
            }
        }
        double limit = Math.sqrt(2) * Erf.erfcInv(FALSE_ALARMS / checks.size());
        List<Test> tests = IntStream.range(0, checks.size())
                .mapToObj(i -> judge(checks.get(i), sums[i], count, count / unit, limit))
                .toList();
        return new Validation(
                tests.stream().allMatch(Test::passed),
                count,
                limit,
                tests,
                IntStream.range(0, points.size())
                        .mapToObj(i -> new Wealth(
                                points.get(i),
                                Distribution.percentile(
                                        Arrays.stream(wealth[i]).sorted().toArray(),
                                        points.get(i).percentile())))
                        .toList());
    }

    private static Test judge(Check check, double[] sums, int scenarios, int units, double limit) {
        double miss = sums[0] / units;
        double variance = Math.max(0, sums[1] - units * miss * miss) / Math.max(1, units - 1);
        double error = Math.sqrt(Math.max(variance / units, check.leastVariance() / scenarios));
        return new Test(
                check.name(),
                check.year(),
                check.expected() + miss,
                check.expected(),
                error,
                (check.atLeast() ? -miss : Math.abs(miss)) <= limit * error + ROUNDING);
    }

    private static Check tail(Point point) {
        boolean low = point.percentile() < 50;
        return Check.share(
                point.index() + ", share " + (low ? "below " : "above ") + point.wealth() + ", at least",
                point.years(),
                (low ? point.percentile() : 100 - point.percentile()) / 100,
                true,
                paths -> wealthOf(point, paths),
                wealth -> low ? wealth <= point.wealth() : wealth >= point.wealth());
    }

    private static double[] wealthOf(Point point, Paths paths) {
        return Objects.requireNonNull(paths.indices().get(point.index())).year(point.years());
    }
}
