package dev.leeway.cli.fleet;

import dev.leeway.cli.BackendOption;
import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.replay.RemoteOption;
import dev.leeway.planning.fleet.FleetStudy;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.planning.fleet.StudyResult;
import dev.leeway.simulation.BatchRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "plan", description = "Chooses the bases and vessels that are cheapest year after year.")
final class PlanCommand implements Runnable {
    @Mixin
    private StudyOptions options;

    @Mixin
    private BackendOption backend;

    @Mixin
    private RemoteOption remote;

    @Mixin
    private Output output;

    @Override
    public void run() {
        BatchRunner runner = backend.runner();
        StudyRequest request = options.load(output);
        StudyResult result;
        try (ProgressBar bar = output.progress("Fleet study")) {
            result = remote.isGiven() ? remote.plan(request, bar, output) : FleetStudy.run(request, runner, bar);
        }
        StudyReport.print(output, request, result);
    }
}
