package io.congruence.retry;

/**
 * A store or service that the work needs cannot be reached, so the work is to be tried again. Any other exception is a
 * fault of the work itself, and fails its run.
 */
public final class Outage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Outage(String part, Throwable cause) {
        super(part + " is unavailable: " + cause, cause);
    }

    public Outage(String part, String reason) {
        super(part + " is unavailable: " + reason);
    }
}
