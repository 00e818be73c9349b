package io.congruence.localstack;

/** The local stack could not do what was asked. The message is written for the user. */
public final class StackFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StackFailure(String message) {
        super(message);
    }
}
