package dev.leeway.cli;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import picocli.CommandLine.Option;

/** Where a command that simulates runs its batches. */
public final class BackendOption {
    @Option(names = "--backend", description = "Where to simulate: simd (default) or scalar.")
    private Backend backend = Backend.SIMD;

    public BatchRunner runner() {
        return new LocalRunner(backend);
    }
}
