package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.replay.RemoteOption;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.BoundResult;
import dev.leeway.planning.fleet.FleetBound;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "bound", description = "Finds what a season would cost if its weather and failures were known ahead.")
final class BoundCommand implements Runnable {
    @Mixin
    private BoundOptions options;

    @Mixin
    private RemoteOption remote;

    @Mixin
    private Output output;

    @Override
    public void run() {
        BoundRequest request = options.load(output);
        BoundResult result;
        try (ProgressBar bar = output.progress("Programmes")) {
            result = remote.isGiven() ? remote.bound(request, bar, output) : FleetBound.solve(request, bar);
        }
        BoundReport.print(output, request, result);
    }
}
