package dev.leeway.cli;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import picocli.CommandLine.Option;

/** Where a command that simulates runs its batches. */
public final class BackendOption {
    @Option(names = "--backend", description = "Where to simulate: auto (default), cuda, simd or scalar.")
    private Backend backend = Backend.AUTO;

    /** Refuses {@code cuda} without a device at once, even if the command turns out to simulate nothing. */
    public BatchRunner runner() {
        return new LocalRunner(backend == Backend.CUDA ? backend.resolve() : backend);
    }
}
