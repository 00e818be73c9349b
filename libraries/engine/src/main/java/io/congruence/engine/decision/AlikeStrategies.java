package io.congruence.engine.decision;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Finds the strategies that behave alike, and so are one choice. Two do if they share a mix and a contribution rate and hold
 * nearly the same swap, as when bonds alone exceed both hedge ratios; or if their assets and contributions are the same, as
 * under a glide path that never leaves its first mix.
 */
final class AlikeStrategies {
    /** Notionals that differ by less than this share of the assets, at the start and on average, are nearly the same. */
    private static final double SMALL_NOTIONAL = 0.01;

    private final double[] openingNotional;
    private final double[] meanNotional;
    private final double[] openingAssets;
    private final double[] meanAssets;
    private final List<double[]> behaviour;

    private AlikeStrategies(RunFigures figures) {
        openingNotional = figures.orZeros(RunFigures.OPENING_NOTIONAL);
        meanNotional = figures.orZeros(new Term(Measure.SWAP_NOTIONAL, Statistic.MEAN, Term.AVERAGE));
        openingAssets = figures.require(new Term(Measure.ASSETS, Statistic.MEAN, 0));
        meanAssets = figures.require(new Term(Measure.ASSETS, Statistic.MEAN, Term.AVERAGE));
        behaviour = List.of(
                meanAssets,
                meanNotional,
                figures.require(new Term(Measure.ASSETS, Statistic.DEVIATION, Term.AVERAGE)),
                figures.orZeros(new Term(Measure.ASSET_RETURN, Statistic.MEAN, Term.AVERAGE)),
                figures.orZeros(new Term(Measure.INCOME, Statistic.MEAN, Term.AVERAGE)));
    }

    /**
     * By strategy id, the simplest strategy that behaves like it, which may be itself. One that meets the constraints, or keeps
     * to the investment limits, is never shown by one that does not, nor the other way round.
     */
    static int[] simplestOfEach(RunFigures figures, IntPredicate feasible) {
        AlikeStrategies alike = new AlikeStrategies(figures);
        int[] simplest = new int[figures.strategies.size()];
        List<Choice> distinct = new ArrayList<>();
        for (Choice choice :
                figures.strategies.stream().sorted(Choice.SIMPLEST_FIRST).toList()) {
            Optional<Choice> simpler = distinct.stream()
                    .filter(other ->
                            alike.holdNearlyTheSame(other, choice) || alike.giveTheSame(other.id(), choice.id()))
                    .filter(other -> feasible.test(other.id()) == feasible.test(choice.id())
                            && other.limitBreaches().isEmpty()
                                    == choice.limitBreaches().isEmpty())
                    .findFirst();
            simplest[choice.id()] = simpler.orElse(choice).id();
            if (simpler.isEmpty()) {
                distinct.add(choice);
            }
        }
        return simplest;
    }

    private boolean holdNearlyTheSame(Choice first, Choice second) {
        int a = first.id();
        int b = second.id();
        return Math.abs(openingNotional[a] - openingNotional[b]) <= SMALL_NOTIONAL * openingAssets[a]
                && Math.abs(meanNotional[a] - meanNotional[b]) <= SMALL_NOTIONAL * meanAssets[a]
                && first.contributionRate().equals(second.contributionRate())
                && first.hasTheMixOf(second);
    }

    private boolean giveTheSame(int a, int b) {
        for (double[] figure : behaviour) {
            if (Math.abs(figure[a] - figure[b])
                    > RunFigures.ROUNDING * Math.max(Math.abs(figure[a]), Math.abs(figure[b]))) {
                return false;
            }
        }
        return true;
    }
}
