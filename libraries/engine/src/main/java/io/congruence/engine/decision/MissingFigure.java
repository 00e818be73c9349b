package io.congruence.engine.decision;

import io.congruence.engine.decision.Objective.Term;

/** An objective asks for a statistic that some strategy of the run does not have. */
public final class MissingFigure extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient Term term;

    MissingFigure(Term term) {
        super("not every strategy has " + term);
        this.term = term;
    }

    public Term term() {
        return term;
    }
}
