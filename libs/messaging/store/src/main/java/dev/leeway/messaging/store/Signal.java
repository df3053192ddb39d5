package dev.leeway.messaging.store;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Wakes one of the store's threads when there is work, so that it need not keep asking the database. */
final class Signal {
    /** How often to look all the same, for what a replica that died has left. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final Semaphore raised = new Semaphore(0);

    void raise() {
        raised.release();
    }

    /** Returns whether it has been raised since the last call. */
    boolean await(Duration most) {
        try {
            boolean wasRaised = raised.tryAcquire(most.toNanos(), TimeUnit.NANOSECONDS);
            raised.drainPermits();
            return wasRaised;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
