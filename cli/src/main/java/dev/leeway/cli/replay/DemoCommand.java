package dev.leeway.cli.replay;

import dev.leeway.cli.Installation;
import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.fleet.SeasonInputs;
import dev.leeway.cli.fleet.SeasonOptions;
import dev.leeway.cli.orders.BacktestOptions;
import dev.leeway.cli.stack.Home;
import dev.leeway.cli.stack.HomeOption;
import dev.leeway.cli.stack.Interruption;
import dev.leeway.cli.stack.Settings;
import dev.leeway.cli.stack.Stack;
import dev.leeway.cli.stack.StartOptions;
import dev.leeway.events.Pace;
import dev.leeway.events.internal.ReplaySeason;
import dev.leeway.offshore.Policy;
import dev.leeway.planning.orders.Season;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Start everything, and replay a season of the example bakery and wind farm.")
public final class DemoCommand implements Callable<Integer> {
    private static final String BAKERY_FROM = "2026-06-29";
    private static final String FARM_FROM = "2025-01-01T07:00Z";
    private static final int FARM_SHIFTS = 730;
    private static final String FLEET = "harbour:ctv=1,harbour:ses=1";
    private static final List<String> BAKERY_FILES = List.of("item.yaml", "sales.csv");
    private static final List<String> FARM_FILES = List.of("failures.csv", "farm.yaml", "weather.csv");
    private static final Duration SENDING_PATIENCE = Duration.ofMinutes(1);

    @Mixin
    private HomeOption homeOption;

    @Mixin
    private StartOptions start;

    @Option(names = "--exit", description = "Stop afterwards. Otherwise it runs until Ctrl-C.")
    private boolean exit;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path examples = Installation.file("examples");
        Path farmFolder = examples.resolve("wind-farm");
        BacktestOptions bakery = BacktestOptions.parse(
                examples.resolve("bakery/item.yaml").toString(),
                "--sales",
                examples.resolve("bakery/sales.csv").toString(),
                "--from",
                BAKERY_FROM);
        List<Season> seasons = bakery.seasons(output);
        SeasonInputs farm = SeasonOptions.parse(
                        farmFolder.resolve("farm.yaml").toString(),
                        "--weather=" + farmFolder.resolve("weather.csv"),
                        "--failures=" + farmFolder.resolve("failures.csv"),
                        "--fleet=" + FLEET,
                        "--from=" + FARM_FROM,
                        "--shifts=" + FARM_SHIFTS)
                .load(output);
        var described = ReplaySeason.ofOrders(seasons, bakery.rivals(seasons), BAKERY_FILES, List.of());
        Home home = homeOption.home();
        var stack = new Stack(home);
        try (var _ = new Interruption(stack)) {
            try {
                Settings settings;
                try (ProgressBar bar = output.progress("Starting")) {
                    settings = stack.up(start, bar);
                }
                var connection = new Connection(home, output);
                say("The last 13 weeks of a bakery with two shops (generated sales)\n");
                ReplayOrdersCommand.run(bakery, seasons, described, Pace.FULL, connection, output);
                say("\nA wind farm's last year (generated weather and failures)\n");
                replayWithBaseline(pair(farm), connection);
                show(
                        stack,
                        settings,
                        new Showroom(settings, farmFolder, bakery.method(), seasons, described, pair(farm)));
            } finally {
                stack.stopStarted();
            }
        }
        return 0;
    }

    private static List<FarmReplay> pair(SeasonInputs farm) {
        return FarmReplay.of(farm, FARM_FILES, farm.terms().policy(), Policy.REPAIRS_FIRST);
    }

    /** The baseline asks for no plans, so it runs meanwhile. What is left of it at a stop goes on at the next start. */
    private void replayWithBaseline(List<FarmReplay> pair, Connection connection) {
        connection.send(pair.getLast().script(Pace.FULL).flatMap(List::stream).toList(), SENDING_PATIENCE);
        ReplayFleetCommand.run(pair.getFirst(), Pace.FULL, connection, output);
    }

    private void show(Stack stack, Settings settings, Showroom showroom) throws IOException, InterruptedException {
        if (exit) {
            say("\nDashboard: " + settings.url() + " ('leeway up' starts it again, with these timelines)");
            return;
        }
        showroom.run(
                morning -> say("\nDashboard: " + settings.signIn() + "&open=replay"
                        + "\nIt opens on these seasons and their savings, and both play again slowly."
                        + " Under Orders and Offshore the examples are live, and " + morning
                        + " has a sailing plan to review. Ctrl-C stops it."),
                stack::isAnyRunning);
    }

    private void say(String line) {
        if (output.wantsJson()) {
            output.note(line);
        } else {
            output.text(line);
        }
    }
}
