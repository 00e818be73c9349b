package io.congruence.engine.decision;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective.Term;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** What a run's figures allow an actuary to advise under one objective. {@code docs/decisions.md} gives the rules. */
public final class Advice {
    /** A strategy that runs out of money in this share of the scenarios is not recommended, however it scores. */
    public static final double RUINOUS = 0.05;

    /** A gain in money below this share of the opening assets would not pay for the dealing that a change takes. */
    private static final double MATERIAL = 0.001;

    private final Evidence evidence;
    private final RunFigures figures;
    private final Objective objective;
    private final Decision decision;
    private final Optional<TieBreak> tieBreak;
    private final Optional<Resampled> resampled;
    private final Optional<Change> change;
    private final OptionalDouble optimism;

    /**
     * Ranks a run's strategies and weighs the result.
     *
     * @throws MissingFigure if a strategy lacks a statistic of the objective
     * @throws IllegalArgumentException if a constraint refers to a current strategy, and the run has none
     */
    public Advice(Objective stated, Evidence evidence) {
        this.evidence = evidence;
        RunFigures run = new RunFigures(evidence);
        figures = run;
        objective = stated.against(term -> run.require(term)[
                run.current()
                        .orElseThrow(() -> new IllegalArgumentException("the run has no current strategy"))
                        .id()]);
        Standings standings = new Standings(objective, run);
        Decision ranked = new Decision(standings.places(), List.of());
        tieBreak = standings.tieBreak();
        resampled = evidence.scenarios() >= Bootstrap.FEWEST_SCENARIOS
                ? Optional.of(new Resampled(evidence))
                : Optional.empty();
        if (resampled.isPresent()) {
            Resampled draws = resampled.get();
            List<Integer> leaders =
                    ranked.contenders().stream().map(Decision.Place::strategy).toList();
            optimism = OptionalDouble.of(optimismOf(ranked, objective, draws));
            objective.terms().forEach(term -> draws.prepare(term, leaders));
            decision = ranked.withReplicates(objective, draws.bootstrap, draws::of);
        } else {
            optimism = OptionalDouble.empty();
            decision = ranked;
        }
        Optional<Decision.Place> today = ranked.ranking().stream()
                .filter(place -> run.strategies.get(place.strategy()).current())
                .findFirst();
        Optional<Decision.Place> other = ranked.ranking().stream()
                .filter(place -> place.sameAs() == null
                        && !run.strategies.get(place.strategy()).current())
                .findFirst();
        change = today.isPresent() && other.isPresent()
                ? Optional.of(Change.of(objective, today.get(), other.get(), run, resampled, evidence.scenarios() == 1))
                : Optional.empty();
    }

    private static double optimismOf(Decision ranked, Objective objective, Resampled draws) {
        List<Decision.Place> rivals = ranked.contenders(draws.rivals());
        objective
                .goals()
                .forEach(goal -> draws.prepare(
                        goal.term(),
                        rivals.stream().map(Decision.Place::strategy).toList()));
        return Optimism.of(
                rivals.stream().mapToDouble(Decision.Place::score).toArray(),
                rivals.stream()
                        .map(place -> draws.bootstrap.noise(draws.scores(objective, place.strategy())))
                        .toList());
    }

    /** With the current strategy's values as the bounds that refer to it. */
    public Objective objective() {
        return objective;
    }

    public Decision decision() {
        return decision;
    }

    public Evidence evidence() {
        return evidence;
    }

    /** In the order of their ids. */
    public List<Choice> strategies() {
        return figures.strategies;
    }

    public Choice first() {
        return strategies().get(decision.ranking().get(0).strategy());
    }

    public Optional<Choice> current() {
        return figures.current();
    }

    /** What put the first strategy ahead of those with the same score; empty if there are none. */
    public Optional<TieBreak> tieBreak() {
        return tieBreak;
    }

    /** From the current strategy to the best other one; empty without either. */
    public Optional<Change> change() {
        return change;
    }

    /** What to take off the first strategy's score for its having been picked as the best; empty without sampling errors. */
    public OptionalDouble optimism() {
        return optimism;
    }

    public boolean isFeasible(Choice strategy) {
        return decision.ranking().stream().anyMatch(place -> place.strategy() == strategy.id() && place.feasible());
    }

    /** The share of scenarios in which the fund has run out of money by the horizon. */
    public double ruin(Choice strategy) {
        return figures.orZeros(RunFigures.RUIN)[strategy.id()];
    }

    public double openingSwapNotional(Choice strategy) {
        return figures.orZeros(RunFigures.OPENING_NOTIONAL)[strategy.id()];
    }

    /** Any statistic of a strategy; empty unless every strategy has it. */
    public OptionalDouble figure(Choice strategy, Term term) {
        return figures.find(term).stream()
                .mapToDouble(values -> values[strategy.id()])
                .findFirst();
    }

    /** The highest in the ranking that meets a condition. */
    public Optional<Choice> best(Predicate<Choice> condition) {
        return decision.ranking().stream()
                .map(place -> strategies().get(place.strategy()))
                .filter(condition)
                .findFirst();
    }

    /** Whether a strategy meets the constraints, keeps to the investment limits, and is not ruinous. */
    public boolean isAcceptable(Choice strategy) {
        return strategy.limitBreaches().isEmpty() && ruin(strategy) < RUINOUS && isFeasible(strategy);
    }

    /**
     * The first strategy, if it is acceptable. An acceptable current strategy is kept instead, unless the gain from the change,
     * less the optimism, is beyond sampling error and material. One path gives no recommendation.
     */
    public Optional<Choice> recommended() {
        if (evidence.scenarios() == 1 || !isAcceptable(first())) {
            return Optional.empty();
        }
        boolean clearlyBetter = change.filter(move -> move.gainError().isPresent() && move.gain() > materialGain())
                .filter(move -> move.gain() - optimism.orElse(0)
                        > Decision.SURE * move.gainError().orElseThrow()
                                + RunFigures.ROUNDING
                                        * Math.abs(decision.ranking().get(0).score()))
                .isPresent();
        return current().filter(today -> isAcceptable(today) && !clearlyBetter).or(() -> Optional.of(first()));
    }

    /** In the objective's score. Only goals that are amounts on a date can be set against the assets. */
    private double materialGain() {
        double assets = figures.require(new Term(Measure.ASSETS, Statistic.MEAN, 0))[0];
        return objective.goals().stream()
                .filter(goal -> goal.term().measure().unit() == Measure.Unit.MONEY
                        && goal.term().measure().timing() == Measure.Timing.STOCK
                        && !goal.term().statistic().isProbability())
                .mapToDouble(goal -> Math.abs(goal.weight()) * MATERIAL * assets)
                .sum();
    }

    /** The strategy that the verdict names: the recommended one, or else the first. */
    public Choice named() {
        return recommended().orElseGet(this::first);
    }

    /**
     * Of the strategies whose mean economic cost cannot be told apart from the first's, the one with the lowest 95th percentile, if
     * that is clearly lower. A board may well prefer it. Empty under any other goal.
     */
    public Optional<Choice> saferRival() {
        Term risk = new Term(Measure.ECONOMIC_COST, Statistic.P95, Term.LAST);
        if (resampled.isEmpty()
                || !objective.goals().stream()
                        .allMatch(goal ->
                                goal.term().equals(new Term(Measure.ECONOMIC_COST, Statistic.MEAN, Term.LAST)))) {
            return Optional.empty();
        }
        double[] risks = figures.require(risk);
        int first = first().id();
        return decision.leaders().stream()
                .filter(Decision.Leader::tied)
                .map(leader -> strategies().get(leader.strategy()))
                .filter(this::isAcceptable)
                .min(Comparator.comparingDouble(rival -> risks[rival.id()]))
                .filter(rival -> risks[first] - risks[rival.id()]
                        > Decision.SURE * resampled.get().errorOfGap(risk, first, rival.id()));
    }

    /** Where the grid ends at the first strategy, and could go on. */
    public List<GridEdge> edges() {
        return GridEdge.of(first(), strategies());
    }

    /**
     * The constraints that the first strategy meets or misses by less than sampling error. A bound that is the current
     * strategy's value is uncertain too, so there the error is that of the difference.
     */
    public List<Objective.Constraint> closeConstraints() {
        int first = first().id();
        return resampled.stream()
                .flatMap(draws -> objective.constraints().stream().filter(one -> {
                    double error = one.current()
                            ? draws.errorOfGap(
                                    one.term(), first, current().orElseThrow().id())
                            : draws.bootstrap.error(draws.of(one.term(), first));
                    return Math.abs(one.excess(figures.require(one.term())[first])) < Decision.SURE * error;
                }))
                .toList();
    }
}
