package dev.leeway.planning.orders;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.internal.ItemFeatures;
import dev.leeway.inventory.internal.OrderDays;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Runs the rules of thumb on one season. Each has one setting, which is chosen with hindsight. For one thread. */
final class SimpleRules {
    private static final int MOST_UPLIFT_PERCENT = 320;
    private static final int MOST_UNITS = 50_000_000;

    private final Season season;
    private final List<SalesDay> days;
    private final Item item;
    private final boolean[] takesOrder;

    /** One period's order. */
    @FunctionalInterface
    interface Rule {
        int order(int period, RunningStock stock);
    }

    /** A rule with its setting, as in {@link Rivals.Run#setting}. */
    record Tuned(double setting, Rule rule) {}

    SimpleRules(Season season) {
        this.season = season;
        // A file's days are made as they are asked for, and each is traded a hundred times.
        days = List.copyOf(season.days());
        item = season.item();
        takesOrder = new boolean[season.days().size()];
        for (int t = 0; t < takesOrder.length; t++) {
            takesOrder[t] = OrderDays.takesOrder(item, season.days().get(t).date());
        }
    }

    Tuned bestSameWeekday() {
        var sheet = new SameWeekday(season);
        int percent = best(MOST_UPLIFT_PERCENT, each -> following(sheet, each / 100.0));
        return new Tuned(percent / 100.0, following(sheet, percent / 100.0));
    }

    Tuned sameWeekday(double uplift) {
        return new Tuned(uplift, following(new SameWeekday(season), uplift));
    }

    Tuned bestParLevel() {
        return par(best(enoughFor(OrderDays.longestLeadTime(item) + (isDaily() ? 2 : 8)), this::upTo));
    }

    Tuned par(int level) {
        return new Tuned(level, upTo(level));
    }

    Tuned bestStandingOrder() {
        int pack = item.terms().packSize();
        IntFunction<Rule> rules = packs -> meeting((_, _) -> packs * pack);
        // A backlog builds up until the first delivery, and only larger orders clear it.
        int periods = (isDaily() ? 1 : 7) + (item.unmet() == Unmet.BACKLOG ? OrderDays.longestLeadTime(item) : 0);
        int packs = best(Math.ceilDiv(enoughFor(periods), pack), rules);
        return new Tuned(item.terms().covering(packs * pack), rules.apply(packs));
    }

    /** Orders as they were placed, whatever the terms allow. Those of one period are one order. */
    Tuned asPlaced(Map<LocalDate, Double> orders) {
        double[] units = new double[takesOrder.length];
        new TreeMap<>(orders).forEach((date, quantity) -> {
            int period = item.period().index(season.from(), date);
            if (period >= 0 && period < units.length) {
                units[period] += quantity;
            }
        });
        return new Tuned(0, (period, _) -> Math.max(0, steps(units[period])));
    }

    private boolean isDaily() {
        return item.schedule().orderDays().isEmpty()
                && (item.supplier() == null || item.supplier().deliveries().isEmpty());
    }

    private Rule following(SameWeekday sheet, double uplift) {
        return meeting((period, stock) -> steps(sheet.need(period, stock, uplift)));
    }

    private Rule upTo(int level) {
        return meeting((_, stock) -> steps(item.amount(level) - stock.position()));
    }

    /** Meets a need on order days, in what the supplier accepts. */
    private Rule meeting(Rule need) {
        return (period, stock) -> takesOrder[period] ? item.terms().covering(need.order(period, stock)) : 0;
    }

    private int steps(double units) {
        return Math.clamp(Math.round(units / item.step()), -OrderTerms.NO_LIMIT, OrderTerms.NO_LIMIT);
    }

    private int enoughFor(int periods) {
        double busiest =
                season.days().stream().mapToDouble(SalesDay::quantity).max().orElse(0);
        return (int) Math.clamp(
                (busiest * periods + item.displayMinimum()) / item.step()
                        + item.terms().smallest(),
                0,
                MOST_UNITS);
    }

    private int best(int most, IntFunction<Rule> rules) {
        int[] orders = new int[takesOrder.length];
        Map<Integer, LevelGrid.Score> tried = new HashMap<>();
        return LevelGrid.best(
                item.service(),
                most,
                settings -> settings.stream()
                        .map(setting -> tried.computeIfAbsent(
                                setting,
                                _ -> follow(rules.apply(setting), orders).score()))
                        .toList());
    }

    Rivals.Run run(Tuned tuned) {
        int[] orders = new int[takesOrder.length];
        return new Rivals.Run(season, tuned.setting, orders, new double[0], follow(tuned.rule, orders));
    }

    private RunningStock follow(Rule rule, int[] orders) {
        var stock = new RunningStock(item, ItemFeatures.SUPPORTED);
        for (int period = 0; period < orders.length; period++) {
            orders[period] = rule.order(period, stock);
            stock.trade(orders[period], days.get(period));
        }
        return stock;
    }
}
