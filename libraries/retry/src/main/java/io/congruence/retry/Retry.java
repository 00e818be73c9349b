package io.congruence.retry;

import java.util.function.BooleanSupplier;

/** Repeats work through an {@link Outage}, for as long as it lasts. The work must be harmless to repeat. */
public final class Retry {
    private static final System.Logger LOG = System.getLogger(Retry.class.getName());
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;

    private Retry() {}

    /** Throws the last {@link Outage} only if {@code giveUp} says so or the thread is interrupted. */
    public static void throughOutages(String description, BooleanSupplier giveUp, Runnable work) {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                work.run();
                return;
            } catch (Outage outage) {
                if (giveUp.getAsBoolean()) {
                    throw outage;
                }
                LOG.log(System.Logger.Level.WARNING, description + " will be tried again. " + outage.getMessage());
                try {
                    Thread.sleep(pause);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw outage;
                }
            }
        }
    }
}
