package dev.leeway.planning.orders;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.ItemFeatures;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.supply.Fees;
import dev.leeway.planning.orders.internal.Repair;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs the rules of thumb on items that a supplier binds together. Each location orders on the weekdays that hindsight shows
 * to be cheapest, each item's rule is tuned for those, and each day's orders are {@linkplain Repair made to fit}.
 */
final class SupplierRules {
    private final List<Season> seasons;
    private final Supplier supplier;
    private final List<SimpleRules> rules;

    SupplierRules(List<Season> seasons) {
        this.seasons = seasons;
        supplier = Objects.requireNonNull(seasons.getFirst().item().supplier());
        Map<String, Set<DayOfWeek>> weekdays = new HashMap<>();
        seasons.stream()
                .collect(Collectors.groupingBy(season -> season.item().deliverTo()))
                .forEach((location, own) -> weekdays.put(location, bestWeekdays(own)));
        rules = seasons.stream()
                .map(season -> new SimpleRules(on(
                        season,
                        Objects.requireNonNull(weekdays.get(season.item().deliverTo())))))
                .toList();
    }

    /** By season: the same-weekday rule, the par level, the standing order and the planner's own orders. */
    List<List<Rivals.Run>> all(Map<String, ? extends Map<LocalDate, Double>> ownOrders) {
        List<Rivals.Run> sameWeekday =
                run(seasons, rules.stream().map(SimpleRules::bestSameWeekday).toList(), true);
        List<Rivals.Run> par =
                run(seasons, rules.stream().map(SimpleRules::bestParLevel).toList(), true);
        List<Rivals.Run> standing =
                run(seasons, rules.stream().map(SimpleRules::bestStandingOrder).toList(), true);
        List<SimpleRules.Tuned> own = new ArrayList<>();
        for (int i = 0; i < seasons.size(); i++) {
            Map<LocalDate, Double> placed = ownOrders.get(seasons.get(i).item().name());
            List<Integer> standIn = sameWeekday.get(i).orders();
            own.add(
                    placed == null
                            ? new SimpleRules.Tuned(sameWeekday.get(i).setting(), (period, _) -> standIn.get(period))
                            : rules.get(i).asPlaced(placed));
        }
        List<Rivals.Run> placed = run(seasons, own, false);
        return IntStream.range(0, seasons.size())
                .mapToObj(i -> List.of(sameWeekday.get(i), par.get(i), standing.get(i), placed.get(i)))
                .toList();
    }

    /** Drops one weekday after another, each time the one that is missed least, and keeps the best on the way. */
    private Set<DayOfWeek> bestWeekdays(List<Season> own) {
        Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
        if ((supplier.fee() == 0 && supplier.minimumValue() == 0)
                || own.getFirst().item().period() != Period.DAY) {
            return days;
        }
        List<Double> uplifts = own.stream()
                .map(season -> new SimpleRules(season).bestSameWeekday().setting())
                .toList();
        Trial best = trial(own, days, uplifts);
        for (Trial last = best; ; ) {
            Set<DayOfWeek> from = last.days;
            Trial fewer = from.stream()
                    .map(day -> from.stream().filter(each -> each != day).collect(Collectors.toSet()))
                    .filter(rest -> own.stream().allMatch(season -> canOrder(season.item(), rest)))
                    .map(rest -> trial(own, EnumSet.copyOf(rest), uplifts))
                    .min(Trial.BETTER)
                    .orElse(null);
            if (fewer == null) {
                return best.days;
            }
            last = fewer;
            best = Trial.BETTER.compare(fewer, best) < 0 ? fewer : best;
        }
    }

    private record Trial(Set<DayOfWeek> days, double shortfall, double cost) {
        static final Comparator<Trial> BETTER = Comparator.<Trial>comparingDouble(
                        trial -> Math.floor(trial.shortfall / (2 * Rivals.SERVICE_SLACK)))
                .thenComparingDouble(Trial::cost);
    }

    private Trial trial(List<Season> own, Set<DayOfWeek> days, List<Double> uplifts) {
        List<Rivals.Run> runs = run(
                own,
                IntStream.range(0, own.size())
                        .mapToObj(i -> new SimpleRules(on(own.get(i), days)).sameWeekday(uplifts.get(i)))
                        .toList(),
                true);
        return new Trial(
                days,
                runs.stream().mapToDouble(Rivals.Run::shortfall).average().orElse(0),
                runs.stream().mapToDouble(run -> run.ledger().totalCost()).sum());
    }

    private boolean canOrder(Item item, Set<DayOfWeek> days) {
        return days.stream()
                .anyMatch(day -> (item.schedule().orderDays().isEmpty()
                                || item.schedule().orderDays().contains(day))
                        && OrderDays.hasOwnOrder(supplier, day));
    }

    private static Season on(Season season, Set<DayOfWeek> days) {
        Item item = season.item();
        Schedule was = item.schedule();
        if (days.size() == DayOfWeek.values().length) {
            return season;
        }
        var schedule = new Schedule(
                days.stream()
                        .filter(day ->
                                was.orderDays().isEmpty() || was.orderDays().contains(day))
                        .toList(),
                was.closedDays(),
                was.closedDates(),
                was.from(),
                was.until());
        return new Season(item.toBuilder().schedule(schedule).build(), season.history(), season.days(), season.ahead());
    }

    private List<Rivals.Run> run(List<Season> all, List<SimpleRules.Tuned> tuned, boolean repaired) {
        List<RunningStock> stocks = all.stream()
                .map(season -> new RunningStock(season.item(), ItemFeatures.SUPPORTED))
                .toList();
        int[][] orders = new int[all.size()][];
        Arrays.setAll(orders, i -> new int[all.get(i).days().size()]);
        Map<LocalDate, List<Place>> days = new TreeMap<>();
        for (int i = 0; i < orders.length; i++) {
            for (int period = 0; period < orders[i].length; period++) {
                days.computeIfAbsent(date(all.get(i), period), _ -> new ArrayList<>())
                        .add(new Place(i, period));
            }
        }
        for (List<Place> due : days.values()) {
            int[] wanted = due.stream()
                    .mapToInt(at -> tuned.get(at.item).rule().order(at.period, stocks.get(at.item)))
                    .toArray();
            int[] fitted = !repaired
                    ? wanted
                    : Repair.of(due.stream().map(at -> all.get(at.item).item()).toList(), wanted);
            for (int k = 0; k < fitted.length; k++) {
                Place at = due.get(k);
                orders[at.item][at.period] = fitted[k];
                stocks.get(at.item).trade(fitted[k], all.get(at.item).days().get(at.period));
            }
        }
        double[][] fees = fees(all, orders);
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Rivals.Run(all.get(i), tuned.get(i).setting(), orders[i], fees[i], stocks.get(i)))
                .toList();
    }

    private record Place(int item, int period) {}

    /** By item and period. The planner's own orders of several days may arrive together. */
    private double[][] fees(List<Season> all, int[][] orders) {
        Map<List<Object>, List<Place>> deliveries = new LinkedHashMap<>();
        double[][] fees = new double[orders.length][];
        for (int i = 0; i < orders.length; i++) {
            fees[i] = new double[orders[i].length];
            Item item = all.get(i).item();
            for (int period = 0; supplier.fee() > 0 && period < orders[i].length; period++) {
                if (orders[i][period] > 0) {
                    int arrival = period + OrderDays.leadTime(item, date(all.get(i), period));
                    deliveries
                            .computeIfAbsent(
                                    List.of(item.deliverTo(), date(all.get(i), arrival)), _ -> new ArrayList<>())
                            .add(new Place(i, period));
                }
            }
        }
        for (List<Place> lines : deliveries.values()) {
            double[] shares = Fees.shares(
                    supplier.fee(),
                    lines.stream()
                            .mapToDouble(at -> {
                                Item item = all.get(at.item).item();
                                return Fees.weight(item, item.amount(orders[at.item][at.period]));
                            })
                            .toArray());
            for (int k = 0; k < shares.length; k++) {
                fees[lines.get(k).item][lines.get(k).period] = shares[k];
            }
        }
        return fees;
    }

    private static LocalDate date(Season season, int period) {
        return season.item().period().plus(season.from(), period);
    }
}
