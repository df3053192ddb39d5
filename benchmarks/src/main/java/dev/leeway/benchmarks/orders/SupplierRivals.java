package dev.leeway.benchmarks.orders;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.joint.JointProblem;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.planning.orders.Season;
import dev.leeway.planning.orders.internal.PurchasePlanner;
import dev.leeway.planning.orders.internal.Repair;
import dev.leeway.planning.orders.internal.SeasonModels;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Two rivals for the items of one group. Both have Leeway's forecasts and its quantities, and are tuned with hindsight. */
final class SupplierRivals {
    private final List<Item> items;
    private final Supplier supplier;
    private final NavigableMap<LocalDate, List<Day>> days = new TreeMap<>();

    /** By day, the cost so far of the best run of the rival that is being tuned. */
    private double[] best = {};

    private record Day(int item, Forecast forecast, SalesDay sales) {}

    SupplierRivals(List<Season> seasons, NavigableMap<LocalDate, Shared> models) {
        items = seasons.stream().map(Season::item).toList();
        supplier = Objects.requireNonNull(items.getFirst().supplier());
        for (int i = 0; i < seasons.size(); i++) {
            Season season = seasons.get(i);
            Shared model = models.floorEntry(season.from()).getValue();
            var forecaster = new ItemForecaster(
                    SeasonModels.history(season), model, season.days().size());
            for (SalesDay sales : season.days()) {
                days.computeIfAbsent(sales.date(), _ -> new ArrayList<>())
                        .add(new Day(i, forecaster.forecast(), sales));
                Shared due = models.floorEntry(sales.date().plusDays(1)).getValue();
                if (!due.equals(model)) {
                    model = due;
                    forecaster.adopt(model);
                }
                forecaster.learn(sales);
            }
        }
    }

    /** Each item takes none, its share or all of the fee for an order cost of its own, whichever turns out best. */
    double aloneAndRepaired() {
        best = new double[0];
        double lines = items.size()
                / (double) items.stream().map(Item::deliverTo).distinct().count();
        return DoubleStream.of(0, supplier.fee() / lines / 2, supplier.fee() / lines, supplier.fee())
                .distinct()
                .map(share -> avoidableCost(
                        item -> {
                            Costs costs = item.costs();
                            return item.toBuilder()
                                    .costs(new Costs(
                                            costs.order() + share,
                                            costs.unit(),
                                            costs.holding(),
                                            costs.waste(),
                                            costs.shortage()))
                                    .build();
                        },
                        proposals -> Repair.of(
                                proposals.stream().map(Proposal::terms).toList(),
                                proposals.stream()
                                        .mapToInt(SupplierRivals::alone)
                                        .toArray())))
                .min()
                .orElseThrow();
    }

    private static int alone(Proposal proposal) {
        return new JointPlanner(JointProblem.alone(proposal), Chooser.QUICK)
                .purchase()
                .orders()
                .getFirst()
                .lines()
                .getFirst()
                .quantity();
    }

    /**
     * Orders on the same weekdays each week, with quantities that are optimised within the minimum and the capacity. It
     * tries every set of weekdays whose gaps are at most a day longer than the longest shelf life.
     */
    double onTheBestSchedule() {
        best = new double[0];
        var free = new Supplier(
                supplier.name(),
                supplier.deliveries(),
                supplier.cutOff(),
                supplier.closed(),
                0,
                supplier.minimumValue(),
                supplier.capacity(),
                supplier.shared());
        int life = items.stream().mapToInt(Item::shelfLife).max().orElseThrow();
        return IntStream.iterate(127, bits -> bits >= (supplier.fee() > 0 ? 1 : 127), bits -> bits - 1)
                .mapToObj(bits -> Arrays.stream(DayOfWeek.values())
                        .filter(day -> (bits >> (day.getValue() - 1) & 1) == 1)
                        .toList())
                .filter(weekdays -> weekdays.stream().allMatch(day -> OrderDays.hasOwnOrder(supplier, day))
                        && longestGap(weekdays) <= life + 1)
                .mapToDouble(weekdays -> avoidableCost(
                        item -> item.toBuilder()
                                .supplier(free)
                                .schedule(new Schedule(weekdays, List.of(), List.of()))
                                .build(),
                        proposals -> {
                            if (!weekdays.contains(proposals.getFirst().date().getDayOfWeek())) {
                                return new int[proposals.size()];
                            }
                            Map<String, Allotment> chosen =
                                    PurchasePlanner.plan(proposals).allotments();
                            return proposals.stream()
                                    .mapToInt(each -> Objects.requireNonNull(
                                                    chosen.get(each.terms().name()))
                                            .quantity())
                                    .toArray();
                        }))
                .min()
                .orElseThrow();
    }

    private static int longestGap(List<DayOfWeek> weekdays) {
        int longest = weekdays.getFirst().getValue() + 7 - weekdays.getLast().getValue();
        for (int i = 1; i < weekdays.size(); i++) {
            longest = Math.max(
                    longest, weekdays.get(i).getValue() - weekdays.get(i - 1).getValue());
        }
        return longest;
    }

    /**
     * The rule sees the items as {@code believed} makes them, and the books follow their true terms. A run is given up once
     * it is far behind the best: by 19% after four weeks, and by 7% after 200 days.
     */
    private double avoidableCost(UnaryOperator<Item> believed, Function<List<Proposal>, int[]> rule) {
        List<Item> seen = items.stream().map(believed).toList();
        Map<Integer, Stock> stocks = new HashMap<>();
        double cost = 0;
        double[] costs = new double[days.size()];
        int done = 0;
        for (List<Day> due : days.values()) {
            int[] orders = rule.apply(due.stream()
                    .map(day -> new Proposal(
                            seen.get(day.item), stocks.getOrDefault(day.item, Stock.EMPTY), day.forecast, null))
                    .toList());
            Set<String> delivered = new HashSet<>();
            for (int k = 0; k < orders.length; k++) {
                Day day = due.get(k);
                Item item = items.get(day.item);
                TradingDay traded =
                        TradingDay.of(item, stocks.getOrDefault(day.item, Stock.EMPTY), orders[k], day.sales);
                stocks.put(day.item, traded.stock());
                cost += traded.ledger().avoidableCost();
                cost += orders[k] > 0 && delivered.add(item.deliverTo()) ? supplier.fee() : 0;
            }
            costs[done++] = cost;
            if (best.length > 0 && done >= 28 && cost > best[done - 1] * (1 + 1 / Math.sqrt(done))) {
                return Double.POSITIVE_INFINITY;
            }
        }
        best = best.length == 0 || cost < best[done - 1] ? costs : best;
        return cost;
    }
}
