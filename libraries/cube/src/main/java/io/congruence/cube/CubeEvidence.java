package io.congruence.cube;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.Evidence;
import io.congruence.engine.decision.Objective.Term;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;

/** A completed run's figures in the cube, as advice asks for them. */
public record CubeEvidence(Queries queries, UUID run, String kind, List<Choice> strategies, int scenarios, int years)
        implements Evidence {
    @Override
    public Map<Integer, Double> values(Term term) {
        return queries.values(run, term);
    }

    @Override
    public OptionalInt lastYear(int strategy, Measure measure) {
        return queries.lastYear(run, strategy, measure);
    }

    @Override
    public Map<Integer, List<double[]>> samples(Term term, List<Integer> wanted, int first) {
        return queries.samples(run, kind, term.measure(), term.year(), wanted, first);
    }
}
