package dev.leeway.cli;

import dev.leeway.core.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;

/** Redraws one line on a terminal; in a log or a pipe it prints a line every few seconds, and one at the end. */
public final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final String label;
    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private final long pause = Duration.ofMillis(terminal ? 100 : 5000).toNanos();
    private long drawnAt = System.nanoTime();
    private long done;
    private long total;

    ProgressBar(String label, PrintWriter err) {
        this.label = label;
        this.err = err;
    }

    @Override
    public synchronized void report(long done, long total) {
        this.done = done;
        this.total = total;
        if (done < total && System.nanoTime() - drawnAt >= pause) {
            draw(!terminal);
        }
    }

    @Override
    public synchronized void close() {
        if (total > 0) {
            draw(true);
        }
    }

    private void draw(boolean endLine) {
        int filled = Math.clamp(WIDTH * done / total, 0, WIDTH);
        String bar = label + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
        err.print((terminal ? "\r" + bar + "\u001b[K" : bar) + (endLine ? System.lineSeparator() : ""));
        err.flush();
        drawnAt = System.nanoTime();
    }

    @SuppressWarnings("SystemConsoleNull") // JDK 25 returns null again when there is no terminal.
    private static boolean isTerminal() {
        Console console = System.console();
        return console != null && console.isTerminal();
    }
}
