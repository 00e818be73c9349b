package io.congruence.engine.optimisation;

/** The problem as posed has no answer. The message is for users. */
public final class NoSolution extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoSolution(String message) {
        super(message);
    }
}
