package dev.leeway.cli.orders;

import dev.leeway.cli.BackendOption;
import dev.leeway.cli.Output;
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
        List<ItemResult> results = EachItem.run("Backtest", seasons, output, season -> {
            ItemResult result = Backtest.run(season, options.method(), runner);
            return options.orders().isPresent() ? result : new ItemResult(result.item(), result.ledger(), List.of());
        });
        BacktestReport.print(options, seasons, results, output, Map.of());
    }
}
