package io.congruence.engine.model;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Owed;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.savings.Generation;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What the services need of a study, whether it is a pension plan or a savings book. It holds no members. */
public sealed interface Model permits PensionModel, SavingsModel {
    /** As the study file names it. */
    String kind();

    String name();

    /** The calendar year in which the first projected year begins. */
    int firstYear();

    Simulation simulation();

    List<Strategy> strategies();

    Batching batching();

    AssetStates assets(Paths paths);

    /** Rolls any strategy through a batch, from any thread. Throws {@link ArithmeticException} if any result is NaN or infinite. */
    Function<Strategy, Outcomes> projection(LiabilityStates liabilities, AssetStates market, int firstScenario);

    /** Whether projecting a strategy again is cheaper than reading its rows, as it is when no benefit depends on it. */
    boolean isQuickToProject();

    /** The liabilities in every year, if no strategy changes them; otherwise empty. */
    Map<LiabilityFigure, ByYear> sharedLiabilities(LiabilityStates liabilities);

    /**
     * The same under the released keys.
     *
     * @deprecated use {@link #sharedLiabilities}
     */
    @Deprecated(since = "0.2.0")
    default Map<Owed, ByYear> sharedValues(LiabilityStates liabilities) {
        return Owed.keyed(sharedLiabilities(liabilities));
    }

    /** The measures that this kind of study can have. */
    Set<Measure> measures();

    /** The objective of a study that states none. */
    Objective usualObjective();

    boolean isTheSameForEveryStrategy(Measure measure);

    /** A strategy's reward and risk, by which the efficient set is found; empty if it has none. */
    Optional<Ranking.Candidate> candidate(Summary summary, Strategy strategy);

    /** For each investment limit that a strategy exceeds, the greatest share that it holds. */
    Map<String, Double> breaches(Strategy strategy);

    /** A savings book's generations of contracts; none for a pension plan. */
    List<Generation> generations();
}
