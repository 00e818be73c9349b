package io.congruence.engine.model;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetProjection;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.savings.Generation;
import io.congruence.engine.savings.SavingsStudy;
import io.congruence.engine.savings.projection.SavingsSheet;
import io.congruence.engine.savings.projection.Timetable;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A book of savings contracts. Its provisions depend on the rates credited, so all that the scenario alone decides is the market rate. */
public final class SavingsModel implements Model {
    private final SavingsStudy study;
    private final Timetable timetable;

    public SavingsModel(SavingsStudy study) {
        this.study = study;
        timetable = new Timetable(study);
    }

    public SavingsStudy study() {
        return study;
    }

    public LiabilityStates liabilities(Paths paths) {
        ByYear rates = new ByYear(paths.years(), paths.scenarios());
        for (int date = 0; date <= paths.years(); date++) {
            double[] yields = paths.curve(study.marketRate().curve())
                    .zeroYields(date, study.marketRate().tenor());
            Arrays.setAll(rates.year(date), s -> Math.expm1(yields[s]));
        }
        return new LiabilityStates(Map.of(Series.MARKET_RATE, rates), List.of());
    }

    @Override
    public String kind() {
        return "savings";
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
        return Batching.of(
                study.economy(),
                study.simulation(),
                study.strategies().size(),
                AssetProjection.seriesByLot(study.classes()),
                Integer.MAX_VALUE);
    }

    @Override
    public AssetStates assets(Paths paths) {
        return AssetProjection.byLot(study.classes(), paths);
    }

    @Override
    public Function<Strategy, Outcomes> projection(LiabilityStates liabilities, AssetStates market, int firstScenario) {
        return strategy -> {
            Outcomes outcomes = SavingsSheet.project(timetable, strategy, liabilities.get(Series.MARKET_RATE), market);
            outcomes.requireFinite(strategy.id(), firstScenario);
            outcomes.omitWhereRunOff(
                    Measure.PROVISION, Measure.COVER_RATIO, Measure.CREDITED_RATE, Measure.SHARED_YIELD);
            return outcomes;
        };
    }

    @Override
    public boolean isQuickToProject() {
        return false;
    }

    @Override
    public Map<LiabilityFigure, ByYear> sharedLiabilities(LiabilityStates liabilities) {
        return Map.of();
    }

    @Override
    public Set<Measure> measures() {
        return Measure.of(Measure.Scope.SAVINGS);
    }

    @Override
    public Objective usualObjective() {
        return Objective.maximise(Measure.ACCUMULATED_SURPLUS, Statistic.CVAR95, Objective.Term.LAST);
    }

    @Override
    public boolean isTheSameForEveryStrategy(Measure measure) {
        return measure.dependence() == Measure.Dependence.SCENARIO_IN_SAVINGS;
    }

    /** The mean final surplus is the reward, and its mean in the worst 5% of scenarios the risk. */
    @Override
    public Optional<Ranking.Candidate> candidate(Summary summary, Strategy strategy) {
        return Optional.ofNullable(summary.yearly().get(new Summary.Key(strategy.id(), Measure.ACCUMULATED_SURPLUS)))
                .map(years -> years.lastEntry().getValue())
                .map(last -> new Ranking.Candidate(strategy, last.get(Statistic.MEAN), -last.get(Statistic.CVAR95)));
    }

    @Override
    public Map<String, Double> breaches(Strategy strategy) {
        return Map.of();
    }

    @Override
    public List<Generation> generations() {
        return study.book().generations();
    }
}
