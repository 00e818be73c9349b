package io.congruence.cli;

/** Ends a command with a message for the user and an exit status. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    private Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Something that the user typed is wrong. */
    public static Failure badInput(String message) {
        return new Failure(2, message);
    }

    public static Failure other(String message) {
        return new Failure(1, message);
    }

    int status() {
        return status;
    }
}
