package dev.leeway.planning.orders;

import dev.leeway.core.Progress;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.planning.orders.internal.Together;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a planner could have done without Leeway, on the same seasons and from the same empty shelves. Each rule has one
 * setting for each item, and gets the one that hindsight shows to be the cheapest that keeps the service level.
 */
public record Rivals(List<Rival> all) {
    /** The mean of the last four like periods times an uplift, less the stock that will be left. */
    public static final String SAME_WEEKDAY = "same weekday";

    /** Up to one level on every order day. */
    public static final String PAR_LEVEL = "par level";

    /** The same quantity on every order day. */
    public static final String STANDING_ORDER = "standing order";

    /** What was really ordered. */
    public static final String OWN_ORDERS = "own orders";

    /** A rival may miss the service levels by this much more than the best at keeping them, and still count. */
    static final double SERVICE_SLACK = 0.01;

    /** One rival on one item. */
    public static final class Run {
        private final Season season;
        private final double setting;
        private final int[] orders;
        private final double[] fees;
        private final Ledger ledger;
        private final double shortfall;

        /** {@code fees} are its shares of its supplier's, by period; empty if there are none. */
        Run(Season season, double setting, int[] orders, double[] fees, RunningStock stock) {
            this.season = season;
            this.setting = setting;
            this.orders = orders;
            this.fees = fees;
            ledger = withFee(stock.ledger(), Arrays.stream(fees).sum());
            shortfall = stock.score().shortfall(season.item().service());
        }

        private static Ledger withFee(Ledger ledger, double fee) {
            return fee == 0 ? ledger : ledger.plus(new Ledger(0, 0, 0, 0, 0, 0, fee, 0, 0, 0, 0, 0));
        }

        double shortfall() {
            return shortfall;
        }

        public String item() {
            return season.item().name();
        }

        /** The uplift as a factor, the par level or the standing order; 0 for orders that were really placed. */
        public double setting() {
            return setting;
        }

        /** One for each period of the season. */
        public List<Integer> orders() {
            return Arrays.stream(orders).boxed().toList();
        }

        public Ledger ledger() {
            return ledger;
        }

        /** What each period of the season came to. */
        public List<Ledger> days() {
            Stock stock = Stock.EMPTY;
            List<Ledger> days = new ArrayList<>();
            for (SalesDay sales : season.days()) {
                TradingDay day = TradingDay.of(season.item(), stock, orders[days.size()], sales);
                stock = day.stock();
                days.add(withFee(day.ledger(), fees.length == 0 ? 0 : fees[days.size()]));
            }
            return days;
        }
    }

    /** @param items one for each season, in the same order */
    public record Rival(String name, List<Run> items) {
        public Ledger ledger() {
            return items.stream().map(Run::ledger).reduce(Ledger.EMPTY, Ledger::plus);
        }

        /** All items together, by the first day of each period. */
        public NavigableMap<LocalDate, Ledger> days() {
            NavigableMap<LocalDate, Ledger> sums = new TreeMap<>();
            for (Run run : items) {
                List<Ledger> days = run.days();
                for (int day = 0; day < days.size(); day++) {
                    sums.merge(run.season.days().get(day).date(), days.get(day), Ledger::plus);
                }
            }
            return sums;
        }

        private double shortfall() {
            return items.stream()
                    .filter(run -> run.season.item().service() != null
                            || run.season.item().displayMinimum() > 0)
                    .mapToDouble(run -> run.shortfall)
                    .average()
                    .orElse(0);
        }
    }

    /**
     * How much less than a rival something cost.
     *
     * @param amount negative if it cost more
     * @param share of the rival's avoidable cost; null if that has none
     */
    public record Saving(
            String against, double amount, @Nullable Double share) {
        /** Less than half a cent is rounding. */
        private static final double NOTHING = 0.005;

        public static Saving of(Ledger own, String rival, Ledger rivals) {
            double amount = rivals.avoidableCost() - own.avoidableCost();
            return new Saving(rival, amount, rivals.avoidableCost() > NOTHING ? amount / rivals.avoidableCost() : null);
        }
    }

    public Rivals {
        all = List.copyOf(all);
    }

    public static Rivals of(List<Season> seasons) {
        return of(seasons, Map.of());
    }

    /**
     * @param ownOrders by the item's name and the day on which each was placed. If there are any they are a rival too,
     *     in which an item that has none follows {@link #SAME_WEEKDAY}.
     */
    public static Rivals of(List<Season> seasons, Map<String, ? extends Map<LocalDate, Double>> ownOrders) {
        List<List<Run>> runs = Together.run(seasons, Season::item, Progress.NONE, group -> {
            Season season = group.getFirst();
            if (PlainTerms.isBound(season.item())) {
                return new SupplierRules(group).all(ownOrders);
            }
            var rules = new SimpleRules(season);
            Run sameWeekday = rules.run(rules.bestSameWeekday());
            Map<LocalDate, Double> own = ownOrders.get(season.item().name());
            return List.of(List.of(
                    sameWeekday,
                    rules.run(rules.bestParLevel()),
                    rules.run(rules.bestStandingOrder()),
                    own == null ? sameWeekday : rules.run(rules.asPlaced(own))));
        });
        List<String> names = List.of(SAME_WEEKDAY, PAR_LEVEL, STANDING_ORDER, OWN_ORDERS);
        return new Rivals(IntStream.range(0, names.size() - (ownOrders.isEmpty() ? 1 : 0))
                .mapToObj(which -> new Rival(
                        names.get(which),
                        runs.stream().map(item -> item.get(which)).toList()))
                .toList());
    }

    /** @throws NoSuchElementException if there is none of that name */
    public Rival named(String name) {
        return all.stream().filter(rival -> rival.name.equals(name)).findFirst().orElseThrow();
    }

    /** Whether a rival keeps the items' service levels, on the whole, about as well as any does. */
    public boolean keepsService(Rival rival) {
        return rival.shortfall()
                <= all.stream().mapToDouble(Rival::shortfall).min().orElse(0) + SERVICE_SLACK;
    }

    /** The cheapest of those that {@linkplain #keepsService keep the service levels}. */
    public Rival strongest() {
        return all.stream()
                .filter(this::keepsService)
                .min(Comparator.comparingDouble(rival -> rival.ledger().avoidableCost()))
                .orElseThrow();
    }

    /** The headline: what the totals of all the items saved against the strongest. */
    public Saving saving(Ledger own) {
        Rival strongest = strongest();
        return Saving.of(own, strongest.name, strongest.ledger());
    }
}
