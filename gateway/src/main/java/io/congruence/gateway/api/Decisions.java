package io.congruence.gateway.api;

import io.congruence.cube.Queries;
import io.congruence.cube.Results;
import io.congruence.cube.StrategyResult;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Bootstrap;
import io.congruence.engine.decision.Decision;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.formats.BadInput;
import io.congruence.formats.report.Labels;
import io.congruence.formats.report.Verdict;
import io.congruence.formats.study.ObjectiveSection;
import io.congruence.gateway.catalogue.Run;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ranks a completed run's strategies by an objective, with bootstrap standard errors. */
@Singleton
class Decisions {
    @Inject
    Queries queries;

    @Inject
    Results results;

    /** The label and unit of one term of the objective: a statistic of a measure. */
    record TermView(String label, Labels.Unit unit) {}

    /** A ranking. Each strategy's values and standard errors are in the order of {@code terms}. */
    record DecisionView(
            Map<String, List<Map<String, Object>>> objective,
            Verdict verdict,
            List<TermView> terms,
            List<Decision.Place> ranking,
            List<Decision.Leader> leaders) {}

    /** Ranks by the objective given as JSON or, if that is null, by the study's own. */
    DecisionView of(Run run, @Nullable String objectiveJson) {
        Objective objective = ObjectiveSection.parse(objectiveJson == null ? run.parameters : objectiveJson, run.years);
        Decision decision = Decision.rank(
                objective,
                objective.terms().stream().map(term -> values(run, term)).toList());
        if (hasErrors(run)) {
            Bootstrap bootstrap = new Bootstrap(run.scenarios);
            List<Integer> contenders =
                    decision.contenders().stream().map(Decision.Place::strategy).toList();
            decision = decision.withErrors(
                    objective,
                    bootstrap,
                    term -> queries.samples(
                            run.id, run.model, term.measure(), term.year(), contenders, bootstrap.size()));
        }
        StrategyResult best =
                results.definition(run.id, decision.ranking().get(0).strategy());
        return new DecisionView(
                ObjectiveSection.plain(objective),
                Verdict.of(
                        objective,
                        decision,
                        StrategyView.label(best),
                        best.limitBreaches().keySet()),
                objective.terms().stream()
                        .map(term -> new TermView(Labels.of(term), Labels.unit(term)))
                        .toList(),
                decision.ranking(),
                decision.leaders());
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

    private double[] values(Run run, Term term) {
        Map<Integer, Double> values = queries.values(run.id, term);
        if (values.size() != run.strategies) {
            throw new BadInput(
                    "objective",
                    0,
                    "not every strategy of this run has a " + Labels.of(term) + "; choose another measure");
        }
        return IntStream.range(0, run.strategies)
                .mapToDouble(strategy -> Objects.requireNonNull(values.get(strategy)))
                .toArray();
    }
}
