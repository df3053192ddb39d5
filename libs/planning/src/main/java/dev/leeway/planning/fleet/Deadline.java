package dev.leeway.planning.fleet;

import java.util.concurrent.CancellationException;

/** A user's limit on a solve, and the libraries' only clock. ArchitectureTest keeps it from all that decides. */
final class Deadline {
    private final long start = System.nanoTime();
    private final Thread owner = Thread.currentThread();
    private final double seconds;

    Deadline(double seconds) {
        this.seconds = seconds;
    }

    /** Throws {@link CancellationException}, on any thread, once the thread that set the deadline is interrupted. */
    double secondsLeft() {
        if (owner.isInterrupted()) {
            throw new CancellationException("The solve was cancelled.");
        }
        return seconds - (System.nanoTime() - start) / 1e9;
    }
}
