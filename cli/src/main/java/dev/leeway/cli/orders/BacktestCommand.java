package dev.leeway.cli.orders;

import dev.leeway.cli.BackendOption;
import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.core.Progress;
import dev.leeway.planning.orders.Backtest;
import dev.leeway.planning.orders.ItemResult;
import dev.leeway.planning.orders.Season;
import dev.leeway.simulation.BatchRunner;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a past season in this process. */
@Command(name = "backtest", description = "Run every item from a date on, from empty shelves, seeing only the past.")
final class BacktestCommand implements Runnable {
    @Mixin
    private BacktestOptions options;

    @Mixin
    private BackendOption backend;

    @Mixin
    private Output output;

    @Override
    public void run() {
        BatchRunner runner = backend.runner();
        List<Season> seasons = options.seasons(output);
        List<ItemResult> results;
        try (ProgressBar bar = output.progress("Backtest")) {
            results = Backtest.run(
                    seasons,
                    options.method(),
                    runner,
                    options.orders().isPresent(),
                    seasons.size() > 1 ? bar : Progress.NONE);
        }
        BacktestReport.print(options, seasons, results, output, Map.of());
    }
}
