package dev.leeway.cli;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.cuda.Devices;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command that simulates runs its batches. */
public final class BackendOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--backend", description = "Where to simulate: auto (default), cuda, simd or scalar.")
    private @Nullable Backend backend;

    /** Refuses {@code cuda} without a device at once, even if the command turns out to simulate nothing. */
    public BatchRunner runner() {
        showFallbacks();
        if (backend != null) {
            backend.resolve();
        }
        return new LocalRunner(chosen());
    }

    Backend resolve() {
        showFallbacks();
        return chosen().resolve();
    }

    private Backend chosen() {
        return Objects.requireNonNullElse(backend, Backend.AUTO);
    }

    /** A device error is always shown. That there is no device is news only to someone who chose a backend. */
    private void showFallbacks() {
        Log.DEVICES.setFilter(line -> {
            if (backend != null || line.getLevel().equals(Level.WARNING)) {
                command.commandLine().getErr().println(line.getMessage());
            }
            return false;
        });
    }

    /** Held, because the logging system forgets a logger that nobody refers to. */
    private static final class Log {
        static final Logger DEVICES = Logger.getLogger(Devices.class.getName());
    }
}
