package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.internal.Shelves;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What an ingredient has sold at one location, by itself and in dishes. A day is closed only if it is for all of these.
 * It is sold out or a promotion if it is for those that take half of the ingredient or more, since one small dish says
 * little of the whole.
 */
public final class IngredientSales {
    private static final int RECENT_DAYS = 56;
    private static final double HALF = 0.5 - 1e-9;

    private final String location;
    private final String ingredient;
    private final List<Use> uses = new ArrayList<>();

    /** @param recent the units of the ingredient that it has taken lately */
    private record Use(ItemSales sales, double amount, boolean own, double recent) {}

    private record Sold(Use use, SalesDay day) {}

    public IngredientSales(String location, String ingredient) {
        this.location = location;
        this.ingredient = ingredient;
    }

    public void addOwn(ItemSales sales) {
        add(sales, 1, true);
    }

    public void addDish(ItemSales sales, double amount) {
        add(sales, amount, false);
    }

    private void add(ItemSales sales, double amount, boolean own) {
        ItemSales first = uses.isEmpty() ? sales : uses.getFirst().sales;
        if (first.spacing() != sales.spacing() || first.totals() != sales.totals()) {
            throw new BadInputException(
                    ingredient,
                    "the sales of " + Words.quote(first.item()) + " and " + Words.quote(sales.item())
                            + " cover periods of different lengths, and cannot be added",
                    "Export both by day");
        }
        double recent = sales.days().reversed().stream()
                .limit(RECENT_DAYS)
                .mapToDouble(SalesDay::quantity)
                .sum();
        uses.add(new Use(sales, amount, own, Math.max(0, recent) * amount));
    }

    /** The part of the ingredient that has lately gone into a dish. */
    double shareOf(String dish) {
        return shareOf(use -> !use.own && Words.folded(use.sales.item()).equals(Words.folded(dish)));
    }

    private double shareOf(Predicate<Use> such) {
        double all = uses.stream().mapToDouble(Use::recent).sum();
        return all == 0
                ? 0
                : uses.stream().filter(such).mapToDouble(Use::recent).sum() / all;
    }

    /** With the other columns, such as the price, of whatever takes most of it. */
    public ItemSales total() {
        SortedMap<LocalDate, List<Sold>> byDate = new TreeMap<>();
        uses.forEach(use -> use.sales
                .days()
                .forEach(day -> byDate.computeIfAbsent(day.date(), _ -> new ArrayList<>())
                        .add(new Sold(use, day))));
        List<SalesDay> days = byDate.isEmpty()
                ? List.of()
                : byDate.firstKey()
                        .datesUntil(byDate.lastKey().plusDays(1))
                        .map(date -> sum(date, byDate.getOrDefault(date, List.of())))
                        .toList();
        ItemSales main =
                uses.stream().max(Comparator.comparingDouble(Use::recent)).orElseThrow().sales;
        return new ItemSales(location, ingredient, days, calendar(), main.regressors(), main.spacing(), main.totals());
    }

    private SalesDay sum(LocalDate date, List<Sold> all) {
        List<Sold> open = all.stream().filter(each -> !each.day.closed()).toList();
        double units = all.stream()
                .mapToDouble(each -> each.day.quantity() * each.use.amount)
                .sum();
        return new SalesDay(
                date,
                Shelves.tidy(units),
                open.stream().anyMatch(each -> each.use.own && each.day.soldOut()) || holds(open, SalesDay::soldOut),
                open.isEmpty(),
                all.stream().anyMatch(each -> each.day.holiday()),
                holds(all, SalesDay::promotion));
    }

    /** By that day's units, so that a dish which has since been dropped counts in its time. */
    private static boolean holds(List<Sold> sold, Predicate<SalesDay> mark) {
        double marked = 0;
        double all = 0;
        boolean any = false;
        for (Sold each : sold) {
            double units = Math.max(0, each.day.quantity()) * each.use.amount;
            any |= mark.test(each.day);
            marked += mark.test(each.day) ? units : 0;
            all += units;
        }
        return any && marked >= HALF * all;
    }

    private List<CalendarDay> calendar() {
        Map<LocalDate, List<Map.Entry<Use, CalendarDay>>> byDate = uses.stream()
                .flatMap(use -> use.sales.calendar().stream().map(day -> Map.entry(use, day)))
                .collect(Collectors.groupingBy(each -> each.getValue().date(), TreeMap::new, Collectors.toList()));
        List<CalendarDay> days = new ArrayList<>();
        byDate.forEach((date, marks) -> {
            long begun = uses.stream().filter(use -> hasBegun(use, date)).count();
            long closed = marks.stream()
                    .filter(each -> each.getValue().closed() && hasBegun(each.getKey(), date))
                    .count();
            double promoted = marks.stream()
                    .filter(each -> each.getValue().promotion())
                    .mapToDouble(each -> shareOf(
                            use -> use.sales.item().equals(each.getKey().sales.item())))
                    .sum();
            var day = new CalendarDay(
                    date,
                    begun > 0 && closed == begun,
                    marks.stream().anyMatch(each -> each.getValue().holiday()),
                    promoted >= HALF);
            if (day.closed() || day.holiday() || day.promotion()) {
                days.add(day);
            }
        });
        return days;
    }

    private static boolean hasBegun(Use use, LocalDate date) {
        return !use.sales.days().isEmpty()
                && !use.sales.days().getFirst().date().isAfter(date);
    }

    /** Those with a coming promotion or closure that the ingredient does not have. */
    List<String> unheeded(ItemSales total) {
        LocalDate last =
                total.days().isEmpty() ? LocalDate.MIN : total.days().getLast().date();
        Map<LocalDate, CalendarDay> kept =
                total.calendar().stream().collect(Collectors.toMap(CalendarDay::date, day -> day));
        return uses.stream()
                .filter(use -> use.sales.calendar().stream()
                        .filter(day -> day.date().isAfter(last))
                        .anyMatch(day -> {
                            CalendarDay own =
                                    kept.getOrDefault(day.date(), new CalendarDay(day.date(), false, false, false));
                            return (day.closed() && !own.closed()) || (day.promotion() && !own.promotion());
                        }))
                .map(use -> use.sales.item())
                .toList();
    }
}
