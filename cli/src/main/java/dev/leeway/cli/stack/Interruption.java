package dev.leeway.cli.stack;

import java.io.IOException;
import java.io.UncheckedIOException;

/** While open, Ctrl-C or SIGTERM stops the processes that this command started. */
public final class Interruption implements AutoCloseable {
    private final Thread hook;

    public Interruption(Stack stack) {
        hook = new Thread(() -> {
            try {
                stack.stopStarted();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and the JVM waits for it.
        }
    }
}
