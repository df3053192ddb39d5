package dev.leeway.cli.replay;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.orders.BacktestOptions;
import dev.leeway.cli.orders.BacktestReport;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.Timelines;
import dev.leeway.events.Topic;
import dev.leeway.events.internal.ReplaySeason;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemScript;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.planning.orders.ItemResult;
import dev.leeway.planning.orders.Season;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "orders", description = "'orders backtest', through the services.")
final class ReplayOrdersCommand implements Callable<Integer> {
    @Mixin
    private BacktestOptions options;

    @Mixin
    private ReplayOptions replay;

    @Mixin
    private Output output;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        List<Season> seasons = options.seasons(output);
        var season = ReplaySeason.ofOrders(seasons, options.rivals(seasons), GivenFiles.of(command), List.of());
        run(options, seasons, season, replay.pace(), replay.connect(output), output);
        return 0;
    }

    static Stream<List<Event>> script(
            String timeline, List<Season> seasons, ReplaySeason season, Method method, Pace pace) {
        return season.before(
                ItemScript.of(timeline, season.title(method.label()), pace, seasons, method),
                timeline,
                List.of(timeline));
    }

    static void run(
            BacktestOptions options,
            List<Season> seasons,
            ReplaySeason described,
            Pace pace,
            Connection connection,
            Output output) {
        String timeline = Timelines.named("orders", UUID.randomUUID());
        long total = seasons.stream().mapToLong(season -> season.days().size()).sum();
        Map<String, List<Decision>> decisions = new HashMap<>();
        Map<String, ItemResult> results = new HashMap<>();
        var decided = new AtomicLong();
        try (ProgressBar bar = output.progress("Orders")) {
            Stream<List<Event>> script = script(timeline, seasons, described, options.method(), pace);
            connection.converse(timeline, script, Topic.ORDERS, answer -> {
                if (answer instanceof ItemDecisions.Ordered order) {
                    bar.report(decided.incrementAndGet(), total);
                    if (options.orders().isPresent()) {
                        decisions
                                .computeIfAbsent(order.item(), _ -> new ArrayList<>())
                                .add(order.decision());
                    }
                } else if (answer instanceof ItemDecisions.SeasonEnded end) {
                    if (end.failure() != null) {
                        throw new BadInputException(end.failure());
                    }
                    results.put(
                            end.item(),
                            new ItemResult(
                                    end.item(),
                                    end.ledger(),
                                    decisions.getOrDefault(end.item(), List.of()),
                                    end.forecastError(),
                                    end.needingReview()));
                }
                return results.size() == seasons.size();
            });
        }
        List<ItemResult> inOrder = seasons.stream()
                .map(season -> Objects.requireNonNull(results.get(season.item().name())))
                .toList();
        BacktestReport.print(options, seasons, inOrder, output, Map.of("timeline", timeline));
        if (!output.wantsJson()) {
            output.text("Timeline: " + timeline);
        }
    }
}
