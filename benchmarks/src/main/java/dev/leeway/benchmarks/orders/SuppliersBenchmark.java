package dev.leeway.benchmarks.orders;

import dev.leeway.benchmarks.Places;
import dev.leeway.core.Progress;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.Assortment;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.planning.orders.Backtest;
import dev.leeway.planning.orders.ItemResult;
import dev.leeway.planning.orders.Rivals;
import dev.leeway.planning.orders.Season;
import dev.leeway.planning.orders.internal.EachItem;
import dev.leeway.planning.orders.internal.SeasonModels;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Joint orders on real sales, beside items ordered alone and a fixed schedule. Arguments: restaurant, bakery-chain. */
public final class SuppliersBenchmark {
    private SuppliersBenchmark() {}

    public static void main(String[] args) {
        for (String shop : args.length > 0 ? List.of(args) : List.of("restaurant", "bakery-chain")) {
            boolean restaurant = shop.equals("restaurant");
            compare(
                    shop,
                    seasons(
                            shop,
                            restaurant ? "restaurant-sales.csv" : "bakery-chain.csv.gz",
                            LocalDate.parse(restaurant ? "2014-11-08" : "2017-09-11")));
        }
    }

    private static List<Season> seasons(String shop, String sales, LocalDate from) {
        ItemFile file = ItemFile.read(
                        Source.of(Places.source("cases/suppliers/" + shop + ".yaml")), ReadOptions.DEFAULT)
                .value();
        return new Assortment(file)
                        .sales(SalesFile.read(Source.of(Places.data(sales)), ReadOptions.DEFAULT)
                                .value())
                        .join()
                        .value()
                        .stream()
                        .flatMap(each ->
                                Season.of(each.item(), each.sales(), each.ahead(), from, LocalDate.MAX).stream())
                        .toList();
    }

    private static void compare(String shop, List<Season> seasons) {
        List<ItemResult> results =
                Backtest.run(seasons, Method.AUTO, new LocalRunner(Backend.AUTO), false, Progress.NONE);
        List<Rivals.Run> thumb = Rivals.of(seasons).strongest().items();
        NavigableMap<LocalDate, Shared> models = SeasonModels.train(seasons, Progress.NONE);
        Map<String, double[]> bySupplier = new TreeMap<>();
        for (int i = 0; i < seasons.size(); i++) {
            double[] costs = bySupplier.computeIfAbsent(
                    Purchase.Group.of(seasons.get(i).item()).supplier(), _ -> new double[4]);
            costs[0] += results.get(i).ledger().avoidableCost();
            costs[3] += thumb.get(i).ledger().avoidableCost();
        }
        List<Map.Entry<Purchase.Group, List<Season>>> groups = List.copyOf(seasons.stream()
                .collect(Collectors.groupingBy(
                        season -> Purchase.Group.of(season.item()), LinkedHashMap::new, Collectors.toList()))
                .entrySet());
        List<double[]> rivals = EachItem.run(groups, Progress.NONE, group -> {
            var rival = new SupplierRivals(group.getValue(), models);
            return new double[] {rival.aloneAndRepaired(), rival.onTheBestSchedule()};
        });
        for (int i = 0; i < groups.size(); i++) {
            double[] costs = bySupplier.computeIfAbsent(groups.get(i).getKey().supplier(), _ -> new double[4]);
            costs[1] += rivals.get(i)[0];
            costs[2] += rivals.get(i)[1];
        }
        System.out.println(shop + ": avoidable cost of Leeway; alone and repaired; best fixed schedule; rule of thumb");
        double[] all = new double[4];
        bySupplier.forEach((supplier, costs) -> {
            print(supplier, costs);
            for (int k = 0; k < all.length; k++) {
                all[k] += costs[k];
            }
        });
        print("together", all);
    }

    private static void print(String name, double[] costs) {
        System.out.printf(Locale.ROOT, "%-12s%,10.0f", name, costs[0]);
        for (int k = 1; k < costs.length; k++) {
            System.out.printf(Locale.ROOT, "%,10.0f (saving %5.2f%%)", costs[k], 100 * (1 - costs[0] / costs[k]));
        }
        System.out.println();
    }
}
