package io.congruence.engine.calibration;

/** The history cannot give the model's parameters. The message is for users. */
public final class NoFit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoFit(String message) {
        super(message);
    }

    static void requireObservations(int least, int found, String what) {
        if (found < least) {
            throw new NoFit("the history is too short: it has " + found + " " + what + ", and at least " + least
                    + " are needed");
        }
    }
}
