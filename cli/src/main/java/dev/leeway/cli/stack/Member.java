package dev.leeway.cli.stack;

import java.io.IOException;
import java.util.List;

/** One process of the stack. */
interface Member {
    String name();

    /** The names, in {@link Settings#ports}, of the ports it listens on. */
    default List<String> ports() {
        return List.of(name());
    }

    /** Text in its command line that tells it from a stranger who was given the same process id. */
    String mark();

    /** Does what a first start needs, and returns the command to run. */
    ProcessBuilder prepare(Settings settings) throws IOException, InterruptedException;

    boolean isReady(Settings settings);

    default void askToStop(ProcessHandle process) throws IOException, InterruptedException {
        process.destroy();
    }
}
