package io.congruence.gateway.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.congruence.cube.CubeEvidence;
import io.congruence.cube.Queries;
import io.congruence.cube.Results;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Advice;
import io.congruence.engine.decision.Bootstrap;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.MissingFigure;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.formats.BadInput;
import io.congruence.formats.report.Labels;
import io.congruence.formats.study.ObjectiveSection;
import io.congruence.gateway.catalogue.Run;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ranks a completed run's strategies by an objective, with bootstrap standard errors. */
@Singleton
class Decisions {
    @Inject
    Queries queries;

    @Inject
    Results results;

    /** Enough for the pages that are open at one time. Each verdict takes up to about a megabyte. */
    private static final int MOST_REMEMBERED = 32;

    /** A completed run never changes, so a verdict is worked out once. The caller has already checked the run and who asks. */
    private final Cache<Question, DecisionView> remembered =
            Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).build();

    private record Question(UUID run, String objective) {}

    /** Ranks by the objective given as JSON or, if that is null, by the study's own. */
    DecisionView of(Run run, @Nullable String objectiveJson) {
        return remembered.get(
                new Question(run.id, objectiveJson == null ? run.parameters : objectiveJson),
                question -> decide(run, question.objective()));
    }

    private DecisionView decide(Run run, String objectiveJson) {
        List<Choice> strategies = results.definitions(run.id);
        Objective objective = ObjectiveSection.parse(
                objectiveJson, run.years, strategies.stream().anyMatch(Choice::current));
        try {
            return DecisionView.of(new Advice(
                    objective,
                    new CubeEvidence(
                            queries, run.id, run.model, strategies, run.deterministic ? 1 : run.scenarios, run.years)));
        } catch (MissingFigure missing) {
            throw new BadInput(
                    "objective",
                    0,
                    "not every strategy of this run has a " + Labels.of(missing.term())
                            + "; choose another measure or year");
        }
    }

    /**
     * The bootstrap standard error of each statistic, by its column name. Empty if the run is deterministic, has too
     * few scenarios, or lacks the measure for this strategy and year.
     */
    Map<String, Double> errors(Run run, int strategy, Measure measure, int year) {
        Map<String, Double> errors = new LinkedHashMap<>();
        if (hasErrors(run)
                && queries.values(run.id, new Term(measure, Statistic.MEAN, year))
                        .containsKey(strategy)) {
            Bootstrap bootstrap = new Bootstrap(run.scenarios);
            List<double[]> years = Objects.requireNonNull(
                    queries.samples(run.id, run.model, measure, year, List.of(strategy), bootstrap.size())
                            .get(strategy));
            Stream.of(Statistic.values())
                    .filter(Statistic::hasError)
                    .parallel()
                    .map(statistic ->
                            Map.entry(statistic.column(), bootstrap.error(bootstrap.replicates(years, statistic))))
                    .forEachOrdered(error -> errors.put(error.getKey(), error.getValue()));
        }
        return errors;
    }

    private static boolean hasErrors(Run run) {
        return !run.deterministic && run.scenarios >= Bootstrap.FEWEST_SCENARIOS;
    }
}
