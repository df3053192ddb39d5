package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.replay.RemoteOption;
import dev.leeway.planning.fleet.BudgetRequest;
import dev.leeway.planning.fleet.BudgetResult;
import dev.leeway.planning.fleet.FleetBudget;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "budget", description = "Gives spending and availability by year and month, with P10, P50 and P90.")
final class BudgetCommand implements Runnable {
    @Mixin
    private BudgetOptions options;

    @Mixin
    private RemoteOption remote;

    @Mixin
    private Output output;

    @Override
    public void run() {
        BudgetRequest request = options.load(output);
        BudgetResult result;
        try (ProgressBar bar = output.progress("Scenarios")) {
            result = remote.isGiven()
                    ? remote.budget(request, bar, output)
                    : FleetBudget.run(request, new LocalRunner(Backend.SCALAR), bar);
        }
        BudgetReport.print(output, result);
        options.write(result, output);
    }
}
