package dev.leeway.simulation.timing;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Shelf;
import dev.leeway.simulation.stock.CostRates;
import dev.leeway.simulation.stock.DemandTable;
import dev.leeway.simulation.stock.PeriodSums;
import dev.leeway.simulation.stock.ShelfRules;
import dev.leeway.simulation.stock.StartingStock;
import dev.leeway.simulation.stock.StockPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Puts an item's horizon in the terms of the stock kernels. */
public final class ItemPaths {
    private ItemPaths() {}

    public static StockPaths workload(Horizon horizon, long seed) {
        horizon.features().paths().beyond(horizon.item()).ifPresent(feature -> {
            throw new IllegalArgumentException("The stock kernels do not support '" + feature + "'.");
        });
        Shelf shelf = horizon.shelf();
        Costs costs = horizon.costs();
        var tables = new IdentityHashMap<DemandLaw, DemandTable>();
        return new StockPaths(
                new ShelfRules(
                        shelf.expires() ? shelf.ages() : ShelfRules.NO_EXPIRY,
                        shelf.leadTime(),
                        shelf.lifo(),
                        shelf.backlog()),
                new CostRates(
                        costs.order(),
                        costs.unit(),
                        costs.holding(),
                        costs.waste(),
                        costs.shortage(),
                        horizon.item().discount()),
                IntStream.range(0, horizon.periods())
                        .mapToObj(horizon::demand)
                        .map(each -> tables.computeIfAbsent(each, law -> new DemandTable(law.least(), law.chances())))
                        .toList(),
                seed);
    }

    public static StartingStock stock(Shelf shelf, int[] state) {
        List<Integer> units = Arrays.stream(state).boxed().toList();
        List<Integer> onOrder = new ArrayList<>(units.subList(shelf.ages() - 1, shelf.places() - 1));
        if (!onOrder.isEmpty()) {
            // Today's delivery already counts as on hand.
            onOrder.set(0, 0);
        }
        return new StartingStock(units.subList(0, shelf.ages()), onOrder, units.getLast());
    }

    public static Expected mean(PeriodSums sums, long paths) {
        var total = new Expected(
                (double) sums.demand(),
                (double) sums.orders(),
                (double) sums.ordered(),
                (double) sums.held(),
                (double) sums.wasted(),
                (double) sums.shortage(),
                (double) sums.unserved(),
                (double) sums.stockOuts());
        return Expected.NOTHING.plus(total, 1.0 / paths);
    }
}
