package dev.leeway.planning.orders;

import dev.leeway.core.Progress;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.SupplierChecks;
import dev.leeway.planning.orders.internal.PurchasePlanner;
import dev.leeway.planning.orders.internal.SeasonModels;
import dev.leeway.planning.orders.internal.Together;
import dev.leeway.simulation.BatchRunner;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;

/** Runs a season day by day, seeing only the past. The services take the same steps, a message at a time. */
public final class Backtest {
    /** So many items of one group are worth spreading over the cores. */
    private static final int MANY = 16;

    private Backtest() {}

    /** The best fixed level, and how it did. */
    public record Par(int level, Ledger ledger) {}

    /** One item, with no others to learn from. */
    public static ItemResult run(Season season, Method method, BatchRunner runner) {
        return run(List.of(season), method, runner).getFirst();
    }

    /** Items whose forecasts learn from each other. The results are in the order of the seasons. */
    public static List<ItemResult> run(List<Season> seasons, Method method, BatchRunner runner) {
        return run(seasons, method, runner, true, Progress.NONE);
    }

    /** @param progress hears of each model that has been trained, and then of each item that has been run */
    public static List<ItemResult> run(
            List<Season> seasons, Method method, BatchRunner runner, boolean keepDecisions, Progress progress) {
        SupplierChecks.check(seasons.stream().map(Season::item).toList());
        NavigableMap<LocalDate, Shared> models =
                SeasonModels.train(seasons, (done, total) -> progress.report(done, total + seasons.size()));
        return Together.run(
                seasons,
                Season::item,
                (done, total) -> progress.report(models.size() + done, models.size() + total),
                group -> {
                    List<SeasonRun> runs = group.stream()
                            .map(season -> new SeasonRun(season, models, method, runner, keepDecisions))
                            .toList();
                    run(runs, PlainTerms.isBound(group.getFirst().item()));
                    return runs.stream().map(SeasonRun::result).toList();
                });
    }

    /** Items that a supplier binds go from day to day together, whenever each begins and ends. */
    private static void run(List<SeasonRun> runs, boolean bound) {
        List<SeasonRun> open = new ArrayList<>(runs);
        while (!open.isEmpty()) {
            LocalDate today = open.stream()
                    .map(SeasonRun::today)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            List<SeasonRun> due =
                    open.stream().filter(run -> run.today().equals(today)).toList();
            if (bound) {
                Map<String, Allotment> allotments = PurchasePlanner.plan(
                                due.stream().map(SeasonRun::proposal).toList())
                        .allotments();
                due.forEach(run -> run.take(Objects.requireNonNull(allotments.get(run.item()))));
            }
            (due.size() >= MANY ? due.parallelStream() : due.stream()).forEach(SeasonRun::trade);
            open.removeIf(SeasonRun::isOver);
        }
    }

    /** The par level that hindsight would have chosen: a baseline that no fixed level could have beaten. */
    public static Par hindsightPar(Season season) {
        var rules = new SimpleRules(season);
        Rivals.Run best = rules.run(rules.bestParLevel());
        return new Par((int) best.setting(), best.ledger());
    }

    /** What each day of the season comes to at a fixed level. */
    public static List<Ledger> daysAtPar(Season season, int level) {
        var rules = new SimpleRules(season);
        return rules.run(rules.par(level)).days();
    }
}
