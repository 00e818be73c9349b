package io.congruence.retry;

/** Something that the work needs cannot be reached just now. Every other exception is a fault of the work itself. */
public final class Outage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Outage(String part, Throwable cause) {
        super(part + " is unavailable: " + cause, cause);
    }

    public Outage(String part, String reason) {
        super(part + " is unavailable: " + reason);
    }
}
