package dev.leeway.benchmarks.simulation;

import dev.leeway.simulation.stock.CostRates;
import dev.leeway.simulation.stock.DemandTable;
import dev.leeway.simulation.stock.OrderRule;
import dev.leeway.simulation.stock.PathTask;
import dev.leeway.simulation.stock.ShelfRules;
import dev.leeway.simulation.stock.StartingStock;
import dev.leeway.simulation.stock.StockPaths;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An item and a plan whose sample paths are timed. */
record StockCase(StockPaths item, List<OrderRule> orders) {

    static StockCase named(String name) {
        return switch (name) {
            case "poisson" ->
                of(
                        new ShelfRules(3, 0, false, false),
                        new CostRates(30, 1, 1, 5, 10, 1),
                        DoubleStream.of(8, 6, 4, 3, 3, 5, 9, 12, 11, 7, 4, 2, 3, 6, 8)
                                .mapToObj(StockCase::poisson),
                        Collections.nCopies(15, OrderRule.whenAtMost(4, 16)));
            case "normal" ->
                of(
                        new ShelfRules(3, 0, false, false),
                        new CostRates(1500, 2, 0.5, 0, 0, 1),
                        DoubleStream.of(800, 950, 200, 900, 800, 150, 650, 800, 900, 300, 150, 600)
                                .mapToObj(StockCase::normal),
                        IntStream.of(1955, 0, 1109, 0, 1688, 0, 0, 1904, 0, 1037, 0, 0)
                                .mapToObj(OrderRule::fixed)
                                .toList());
            case "lifo" ->
                of(
                        new ShelfRules(7, 2, true, true),
                        new CostRates(10, 1, 0.1, 2, 5, 1),
                        IntStream.range(0, 28).mapToObj(day -> poisson(20 + 5 * (day % 7))),
                        Collections.nCopies(28, OrderRule.upTo(130).limited(6, 6, 120)));
            default ->
                throw new IllegalArgumentException("There is no case '" + name + "'. Give poisson, normal or lifo.");
        };
    }

    PathTask task(int paths) {
        return new PathTask(0, StartingStock.EMPTY, orders, 0, paths);
    }

    /** The case as the peers read it: a line of rules and costs, then for each period its order rule and demand. */
    String asText() {
        ShelfRules rules = item.rules();
        CostRates costs = item.costs();
        var text = new StringBuilder(line(Stream.of(
                item.seed(),
                rules.shelfLife(),
                rules.leadTime(),
                rules.lifo() ? 1 : 0,
                rules.backlog() ? 1 : 0,
                costs.order(),
                costs.unit(),
                costs.holding(),
                costs.waste(),
                costs.shortage())));
        for (int period = 0; period < orders.size(); period++) {
            OrderRule rule = orders.get(period);
            DemandTable demand = item.demand().get(period);
            text.append(line(Stream.concat(
                    Stream.of(
                            rule.reorderPoint(),
                            rule.level(),
                            rule.packSize(),
                            rule.least(),
                            rule.most(),
                            demand.weights().length),
                    DoubleStream.of(demand.weights()).boxed())));
        }
        return text.toString();
    }

    private static String line(Stream<?> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
    }

    private static StockCase of(ShelfRules rules, CostRates costs, Stream<DemandTable> demand, List<OrderRule> orders) {
        return new StockCase(new StockPaths(rules, costs, demand.toList(), 1), orders);
    }

    private static DemandTable poisson(double mean) {
        double[] weights = new double[(int) (mean + 7 * Math.sqrt(mean)) + 5];
        weights[0] = 1;
        for (int units = 1; units < weights.length; units++) {
            weights[units] = weights[units - 1] * mean / units;
        }
        return new DemandTable(0, weights);
    }

    /** A standard deviation of a quarter of the mean. */
    private static DemandTable normal(double mean) {
        return new DemandTable(
                0,
                IntStream.rangeClosed(0, (int) (2.5 * mean))
                        .mapToDouble(units -> Math.exp(-8 * Math.pow(units / mean - 1, 2)))
                        .toArray());
    }
}
