package io.congruence.engine.model;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetProjection;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.BalanceSheet;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.balance.StrategyLiabilities;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.savings.Generation;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A pension plan. */
public record PensionModel(Study study) implements Model {
    @Override
    public String kind() {
        return "pension";
    }

    @Override
    public String name() {
        return study.name();
    }

    @Override
    public int firstYear() {
        return study.firstYear();
    }

    @Override
    public Simulation simulation() {
        return study.simulation();
    }

    @Override
    public List<Strategy> strategies() {
        return study.strategies();
    }

    @Override
    public Batching batching() {
        return Batching.of(study);
    }

    @Override
    public AssetStates assets(Paths paths) {
        return AssetProjection.project(study.assets(), study.economy(), paths);
    }

    @Override
    public Function<Strategy, Outcomes> projection(LiabilityStates liabilities, AssetStates market, int firstScenario) {
        return BalanceSheet.projection(study, liabilities, market, firstScenario);
    }

    @Override
    public boolean isQuickToProject() {
        return !study.plan().feedsBack();
    }

    @Override
    public Map<LiabilityFigure, ByYear> sharedLiabilities(LiabilityStates liabilities) {
        return StrategyLiabilities.withoutFeedback(study, liabilities);
    }

    @Override
    public Set<Measure> measures() {
        return Measure.of(Measure.Scope.PENSION);
    }

    /**
     * By economic cost: the least mean whose 95th percentile is no worse than the current strategy's, or without a current
     * strategy the least 95th percentile.
     *
     * <p>Otherwise the best 5th percentile of excess return (Gagné 2008, section 5.3). Excess return cannot compare contribution
     * rates, so a grid with several takes the least mean contribution that keeps the chance of final underfunding within 10%.
     */
    @Override
    public Objective usualObjective() {
        if (study.appraisal().byEconomicCost()) {
            Objective.Term mean = new Objective.Term(Measure.ECONOMIC_COST, Statistic.MEAN, Objective.Term.LAST);
            Objective.Term risk = new Objective.Term(Measure.ECONOMIC_COST, Statistic.P95, Objective.Term.LAST);
            return strategies().stream().anyMatch(Strategy::current)
                    ? new Objective(
                            List.of(new Objective.Goal(mean, -1)),
                            List.of(Objective.Constraint.noWorseThanCurrent(risk, true)))
                    : new Objective(List.of(new Objective.Goal(risk, -1)), List.of());
        }
        if (strategies().stream().map(Strategy::contributionRate).distinct().count() == 1) {
            return Objective.maximise(Measure.EXCESS_RETURN, Statistic.P5, Objective.Term.AVERAGE);
        }
        return new Objective(
                List.of(new Objective.Goal(
                        new Objective.Term(Measure.EMPLOYER_CONTRIBUTION, Statistic.MEAN, Objective.Term.AVERAGE), -1)),
                List.of(new Objective.Constraint(
                        new Objective.Term(Measure.FUNDING_RATIO, Statistic.PROBABILITY_BELOW_100, Objective.Term.LAST),
                        true,
                        0.1)));
    }

    @Override
    public boolean isTheSameForEveryStrategy(Measure measure) {
        return measure.isTheSameForEveryStrategy(study.plan());
    }

    /** The mean excess return is the reward, and the loss at its 95% VaR the risk. */
    @Override
    public Optional<Ranking.Candidate> candidate(Summary summary, Strategy strategy) {
        return summary.average(new Summary.Key(strategy.id(), Measure.EXCESS_RETURN))
                .map(excess -> new Ranking.Candidate(strategy, excess.get(Statistic.MEAN), -excess.get(Statistic.P5)));
    }

    @Override
    public Map<String, Double> breaches(Strategy strategy) {
        return study.assets().breaches(strategy);
    }

    @Override
    public List<Generation> generations() {
        return List.of();
    }
}
