package io.congruence.engine.decision;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.decision.Objective.Term;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** What advice needs to know of a completed run. The gateway answers from the cube. */
public interface Evidence {
    /** In the order of their ids. */
    List<Choice> strategies();

    /** The scenarios that enter statistics: 1 in a deterministic run. */
    int scenarios();

    int years();

    /** A statistic by strategy id, without the strategies that lack it. The term's year may be 0. */
    Map<Integer, Double> values(Term term);

    /** The last year in which a strategy has statistics of a measure; empty if it has none. */
    OptionalInt lastYear(int strategy, Measure measure);

    /** The values behind a term in the first so many scenarios: by strategy id, then by year. NaN is an absent value. */
    Map<Integer, List<double[]>> samples(Term term, List<Integer> strategies, int scenarios);
}
