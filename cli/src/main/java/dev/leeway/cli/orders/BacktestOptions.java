package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.files.DateConverter;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.internal.OwnOrders;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.planning.orders.Refusals;
import dev.leeway.planning.orders.Rivals;
import dev.leeway.planning.orders.Season;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs of a backtest, which a replay shares. */
public final class BacktestOptions {
    @Parameters(paramLabel = "ITEM", description = "The item file, whose terms hold for every item of the sales.")
    private Path file;

    @Mixin
    private ItemOptions items;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            converter = DateConverter.class,
            description = "The first day to order for. Earlier sales are history.")
    private LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            converter = DateConverter.class,
            description = "The last day. Default: the last of the sales.")
    private LocalDate to = LocalDate.MAX;

    @Mixin
    private MethodOption method;

    @Option(names = "--orders", paramLabel = "OUT", description = "Write every order as CSV, or as a workbook (.xlsx).")
    private @Nullable Path orders;

    @Option(
            names = "--own-orders",
            paramLabel = "FILE",
            description = "Your own past orders, with date, item and quantity. They are scored as one more rival.")
    private @Nullable Path ownOrders;

    private final Map<String, Listed> byName = new HashMap<>();
    private final Map<String, SortedMap<LocalDate, Double>> placed = new HashMap<>();
    private @Nullable Rivals rivals;

    /** The options as they would be typed, for a command that has its own. */
    public static BacktestOptions parse(String... arguments) {
        return CommandLine.populateCommand(new BacktestOptions(), arguments);
    }

    public Method method() {
        return method.method();
    }

    public LocalDate from() {
        return from;
    }

    /** Where the decisions are to be written, if anywhere. */
    public Optional<Path> orders() {
        return Optional.ofNullable(orders);
    }

    /** Reads the files, prints their warnings, and refuses what the method plainly cannot do. */
    public List<Season> seasons(Output output) {
        Method chosen = method();
        List<Listed> listings = items.listed(file, true, output);
        listings.forEach(each -> byName.put(each.item().name(), each));
        placed.putAll(OwnOrders.of(listings, items.read(ownOrders, OwnOrdersFile::read, output))
                .reporting(output::warn));
        items.review(orders);
        List<Season> seasons = listings.stream()
                .flatMap(each -> Season.of(each.item(), each.sales(), each.ahead(), from, to).stream())
                .toList();
        if (seasons.isEmpty()) {
            throw new BadInputException(
                    "--from",
                    "there are no sales from " + from + (to.equals(LocalDate.MAX) ? " on" : " to " + to),
                    "Choose days up to " + Forecasts.next(listings).minusDays(1) + ", the last in the file");
        }
        seasons.forEach(season -> Refusals.check(season.item(), chosen));
        warn(
                output,
                seasons,
                "these items start without any history",
                season -> season.history().isEmpty());
        warn(
                output,
                seasons,
                "sold-out days are scored at what was sold, so true shortages were larger for",
                season -> season.days().stream().anyMatch(SalesDay::soldOut));
        if (ownOrders != null) {
            keepOwnOrdersOf(seasons, output);
        }
        return seasons;
    }

    /** An item without an order in its season would make a rival that never orders, and any saving look large. */
    private void keepOwnOrdersOf(List<Season> seasons, Output output) {
        Set<String> ordered = seasons.stream()
                .filter(season -> !placed.getOrDefault(season.item().name(), Collections.emptySortedMap())
                        .subMap(season.from(), season.days().getLast().date().plusDays(1))
                        .isEmpty())
                .map(season -> season.item().name())
                .collect(Collectors.toSet());
        if (ordered.isEmpty()) {
            throw new BadInputException(
                    "--own-orders",
                    "none of its orders was placed in the season, which begins on " + from,
                    "Give the orders of those days, or choose others with --from and --to");
        }
        placed.keySet().retainAll(ordered);
        warn(
                output,
                seasons,
                "these items have no own orders in the season, so the same-weekday rule stands in",
                season -> !ordered.contains(season.item().name()));
    }

    /** Of what {@link #seasons} gave. They are worked out once. */
    public Rivals rivals(List<Season> seasons) {
        if (rivals == null) {
            rivals = Rivals.of(seasons, placed);
        }
        return rivals;
    }

    Listed listed(String item) {
        return Objects.requireNonNull(byName.get(item));
    }

    private static void warn(Output output, List<Season> seasons, String problem, Predicate<Season> applies) {
        ItemWarnings.warn(
                output,
                problem,
                seasons.stream().filter(applies).map(each -> each.item().name()).toList());
    }
}
