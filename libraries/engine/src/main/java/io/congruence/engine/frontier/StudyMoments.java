package io.congruence.engine.frontier;

import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetProjection;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.StrategyLiabilities;
import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates the one-year returns of a study's asset classes, and that of its promises on the solvency basis, from its scenarios. */
public record StudyMoments(Moments moments, double fundingRatio) {
    /** Enough for a mean to within a tenth of a point over ten years. */
    private static final int MOST_SCENARIOS = 2000;

    /** The limits are kept by this much, so that the solver's rounding is not flagged as a breach. */
    private static final double MARGIN = 1e-7;

    /** Each is taken across scenarios in a year, and averaged over the years. Conditional benefits stay those of the opening funding ratio. */
    public static StudyMoments of(Study study, LiabilityProjection liabilities, PathSource source) {
        List<String> names = Stream.concat(
                        study.assets().classes().stream().map(AssetClass::name), Stream.of(Moments.LIABILITY))
                .toList();
        int scenarios = Math.min(MOST_SCENARIOS, study.simulation().scenarios());
        if (study.simulation().mode() == Simulation.Mode.DETERMINISTIC
                || scenarios < 2 * names.size()
                || Set.copyOf(names).size() < names.size()) {
            throw new NoSolution("a frontier needs at least " + 2 * names.size()
                    + " random scenarios, and no asset class named " + Moments.LIABILITY);
        }
        double[][][] returns = new double[study.simulation().years()][names.size()][scenarios];
        double ratio = 0;
        int size = Batching.of(study).size();
        for (int first = 0; first < scenarios; first += size) {
            Paths paths = source.generate(first, Math.min(size, scenarios - first));
            AssetStates market = AssetProjection.project(study.assets(), paths);
            StrategyLiabilities promises = new StrategyLiabilities(study, liabilities.value(paths));
            double funding = promises.get(LiabilityFigure.FUNDING_LIABILITY)[0];
            double assets = study.assets().opening().value(funding);
            ratio = assets / promises.get(LiabilityFigure.SOLVENCY_LIABILITY)[0];
            for (int year = 1; year <= returns.length; year++) {
                promises.advance(Vectors.filled(paths.scenarios(), assets / funding));
                for (int i = 0; i < names.size(); i++) {
                    System.arraycopy(
                            i + 1 == names.size()
                                    ? promises.get(LiabilityFigure.LIABILITY_RETURN)
                                    : market.assetClass(names.get(i)).returns().year(year),
                            0,
                            returns[year - 1][i],
                            first,
                            paths.scenarios());
                }
            }
        }
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            throw new NoSolution("a frontier needs opening assets and an opening liability");
        }
        return new StudyMoments(estimate(names, returns), ratio);
    }

    /** Takes returns by year, name and scenario, and centres them. */
    private static Moments estimate(List<String> names, double[][][] returns) {
        double[] means = new double[names.size()];
        for (double[][] year : returns) {
            for (int i = 0; i < means.length; i++) {
                double mean = Arrays.stream(year[i]).average().orElseThrow();
                means[i] += mean / returns.length;
                year[i] = Arrays.stream(year[i])
                        .map(value -> Math.abs(value - mean) < 1e-14 ? 0 : value - mean)
                        .toArray();
            }
        }
        return new Moments(
                names,
                Arrays.stream(means).boxed().toList(),
                IntStream.range(0, means.length)
                        .mapToObj(i -> IntStream.range(0, means.length)
                                .mapToObj(j -> Arrays.stream(returns)
                                        .mapToDouble(year -> Arrays.stream(Vectors.product(year[i], year[j]))
                                                .average()
                                                .orElseThrow())
                                        .average()
                                        .orElseThrow())
                                .toList())
                        .toList());
    }

    /** The study's investment limits, on the classes that it has. */
    public static List<Frontier.Limit> limits(Study study) {
        return study.assets().limits().stream()
                .filter(limit ->
                        limit.most() < 1 && limit.counted().values().stream().anyMatch(share -> share > 0))
                .map(limit -> new Frontier.Limit(
                        limit.counted(), Double.NEGATIVE_INFINITY, Math.max(0, limit.most() - MARGIN)))
                .toList();
    }
}
