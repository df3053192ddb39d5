package dev.leeway.simulation;

import java.util.concurrent.CancellationException;

/** Lets a long task stop soon after its batch is cancelled, which interrupts the threads that run it. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread is interrupted, and leaves it interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The simulation was cancelled.");
        }
    }
}
