package io.congruence.gateway.dispatch;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** A thread that does one kind of outbox work: at once when woken, and every second to retry and to catch up. */
final class OutboxLane implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(OutboxLane.class);

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final AtomicBoolean woken = new AtomicBoolean();
    private final Runnable work;

    OutboxLane(Runnable work) {
        this.work = work;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it throws.
    void start() {
        thread.scheduleWithFixedDelay(this::run, 0, 1, TimeUnit.SECONDS);
    }

    void wake() {
        if (!thread.isShutdown() && woken.compareAndSet(false, true)) {
            thread.execute(this::run);
        }
    }

    private void run() {
        woken.set(false);
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("The outbox will be tried again. " + e);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
