package dev.leeway.planning.orders;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.internal.ItemFeatures;
import dev.leeway.inventory.internal.OrderDays;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A planner's spreadsheet. It expects the mean of the last four like periods that were open, times an uplift, and orders
 * what the stock on hand and on order would leave short until the next delivery.
 */
final class SameWeekday {
    private static final int COMPARED = 4;

    private final Item item;
    private final RunningStock scratch;

    /** For each period of the season: what it expects from then until its order is used up, without the uplift. */
    private final double[][] expected;

    private final int[] leads;

    SameWeekday(Season season) {
        item = season.item();
        scratch = new RunningStock(item, ItemFeatures.SUPPORTED);
        Period period = item.period();
        Predicate<LocalDate> closed = announcedClosed(season);
        Map<Integer, Deque<Double>> latest = new HashMap<>();
        Consumer<SalesDay> learn = day -> {
            if (!day.closed() && !closed.test(day.date())) {
                Deque<Double> like = latest.computeIfAbsent(kind(day.date()), _ -> new ArrayDeque<>());
                like.addLast(Math.max(0, day.quantity()));
                if (like.size() > COMPARED) {
                    like.removeFirst();
                }
            }
        };
        season.history().forEach(learn);
        expected = new double[season.days().size()][];
        leads = new int[expected.length];
        for (int t = 0; t < expected.length; t++) {
            LocalDate today = season.days().get(t).date();
            leads[t] = OrderDays.leadTime(item, today);
            expected[t] = new double[leads[t] + OrderDays.served(item, today)];
            for (int ahead = 0; ahead < expected[t].length; ahead++) {
                LocalDate date = period.plus(today, ahead);
                expected[t][ahead] = closed.test(date) ? 0 : mean(latest, kind(date));
            }
            learn.accept(season.days().get(t));
        }
    }

    private int kind(LocalDate date) {
        return item.period() == Period.DAY ? date.getDayOfWeek().getValue() : 0;
    }

    /** A weekday that has not been seen yet is taken to be like those that have. */
    private static double mean(Map<Integer, Deque<Double>> latest, int kind) {
        Collection<Double> like = latest.containsKey(kind)
                ? latest.get(kind)
                : latest.values().stream().flatMap(Deque::stream).toList();
        double sum = 0;
        for (double units : like) {
            sum += units;
        }
        return like.isEmpty() ? 0 : sum / like.size();
    }

    /** Of periods, by their first day. */
    private static Predicate<LocalDate> announcedClosed(Season season) {
        Item item = season.item();
        Period period = item.period();
        Set<LocalDate> starts = new HashSet<>();
        season.ahead().calendar().stream().filter(CalendarDay::closed).forEach(day -> starts.add(day.date()));
        season.ahead().adjustments().stream()
                .filter(Adjustment::closed)
                .flatMap(each -> each.from().datesUntil(each.to().plusDays(1)))
                .forEach(day -> starts.add(period.startOf(day, season.from())));
        return start -> starts.contains(start) || item.schedule().closedIn(start, period);
    }

    /** The units that an order in this period would have to bring. */
    double need(int period, RunningStock stock, double uplift) {
        double[] units = expected[period];
        scratch.copy(stock);
        double need = 0;
        double display = 0;
        for (int ahead = 0; ahead < units.length; ahead++) {
            if (ahead >= leads[period] && units[ahead] > 0 && item.displayMinimum() > 0) {
                display = Math.max(display, need + item.displayMinimum() - scratch.onShelf());
            }
            double lacking = scratch.pass(uplift * units[ahead]);
            if (ahead >= leads[period]) {
                need = item.unmet() == Unmet.BACKLOG ? lacking : need + lacking;
            }
        }
        return Math.max(need, display);
    }
}
