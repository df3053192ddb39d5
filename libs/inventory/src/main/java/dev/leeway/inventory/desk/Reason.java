package dev.leeway.inventory.desk;

import dev.leeway.core.Decimals;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.FirmDemand;
import dev.leeway.inventory.internal.Words;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Says in a sentence why an order is what it is. */
public final class Reason {
    private static final int DWARFS = 4;

    /** In steps, unlike the terms and the forecast. */
    private final Horizon horizon;

    private final Item terms;
    private final IntFunction<String> names;
    private final int lead;
    private final double left;

    /** With its firm extras, which the horizon leaves out. Null for an item's own demand. */
    private final @Nullable Forecast forecast;

    private Reason(Horizon horizon, Item terms, IntFunction<String> names, @Nullable Forecast forecast) {
        this.horizon = horizon;
        this.terms = terms;
        this.names = names;
        this.forecast = forecast;
        lead = horizon.leadTime();
        left = carriesOver() ? horizon.usableStart() - horizon.mean(0, lead) : horizon.start()[lead];
    }

    static Reason of(Horizon horizon, Item terms, Forecast forecast) {
        Period period = horizon.item().period();
        return new Reason(
                horizon, terms, offset -> Words.period(period.plus(forecast.from(), offset), period), forecast);
    }

    public static Reason inPeriods(Horizon horizon) {
        return inPeriods(horizon, horizon.item());
    }

    /** For a horizon that counts in the steps of these terms. */
    public static Reason inPeriods(Horizon horizon, Item terms) {
        return new Reason(horizon, terms, period -> "period " + (period + 1), null);
    }

    /** Explains the first period's order. */
    public String of(int order) {
        return of(order, end(order));
    }

    /** For an order that is to last up to, but not including, the period {@code end}. */
    String of(int order, int end) {
        if (lead >= horizon.clip(Integer.MAX_VALUE)) {
            return "No order: it would arrive after the last period.";
        }
        if (!horizon.takesOrder(0)) {
            return "No order: " + whyNoOrder() + ".";
        }
        double mean = 0;
        double variance = 0;
        for (int period = lead; period < horizon.clip(end); period++) {
            // Whole units would give 0.4 kg a day a spread that it does not have.
            Demand own = forecast == null ? null : FirmDemand.expected(terms, forecast, period);
            mean += own == null ? horizon.demand(period).mean() * terms.step() : own.mean();
            variance +=
                    own == null ? horizon.demand(period).variance() * terms.step() * terms.step() : own.sd() * own.sd();
        }
        return (order == 0 ? "No order: " : "Order " + Words.amount(terms, order) + limit(order) + ": ")
                + span(lead, end) + " should sell "
                + figure(mean) + " ± " + figure(Math.sqrt(variance)) + unit() + causes(end) + ", and " + supply() + "."
                + otherAdjustments(end);
    }

    /** The period after the last that an order should serve. */
    int end(int order) {
        int end = lead + Math.min(horizon.gap(0), horizon.life());
        while (order > 0
                && end < horizon.clip(lead + horizon.life())
                // A later firm extra gets an order of its own.
                && (forecast == null || FirmDemand.between(forecast, end, end + 1) == 0)
                && (lastsThrough(end, order) || isRatherFor(end, order))) {
            end++;
        }
        while (forecast != null && end > lead + 1 && !isOnSale(forecast, end - 1)) {
            end--;
        }
        return end;
    }

    private boolean lastsThrough(int period, int order) {
        return horizon.batched() && horizon.mean(lead, period + 1) <= Math.max(0, left) + order;
    }

    /** An order that arrives on a day that sells next to nothing is really for the day after. */
    private boolean isRatherFor(int period, int order) {
        return forecast != null
                && DWARFS * horizon.mean(lead, period) + 1 < Math.min(order, horizon.mean(period, period + 1));
    }

    /** The units of earlier stock that should be left when the order arrives, less any backlog. */
    double left() {
        return horizon.shelf().backlog() ? left : Math.max(0, left);
    }

    private boolean carriesOver() {
        return horizon.life() > 1 || horizon.shelf().backlog();
    }

    private boolean isOnSale(Forecast dated, int offset) {
        Item item = horizon.item();
        return item.schedule().isOnSale(item.period().plus(dated.from(), offset), item.period());
    }

    private String whyNoOrder() {
        Schedule schedule = horizon.item().schedule();
        boolean orderDay =
                schedule.orderDays().isEmpty() || (forecast != null && schedule.takesOrdersOn(forecast.from()));
        if (orderDay && schedule.hasDates()) {
            return "it would arrive for " + names.apply(lead) + ", when the item is not on sale";
        }
        boolean eitherWay = forecast == null && (schedule.from() != null || schedule.until() != null);
        return names.apply(0) + " is not an order day" + (eitherWay ? ", or the item is not on sale" : "");
    }

    private String span(int from, int to) {
        return names.apply(from) + (to > from + 1 ? " to " + names.apply(to - 1) : "");
    }

    private String causes(int end) {
        if (forecast == null) {
            return "";
        }
        String causes = end == lead + 1 ? forecast.cause(lead) : byPeriod(lead, end, forecast::cause);
        return causes.isEmpty() ? "" : " (" + causes + ")";
    }

    /** Those of the periods before the delivery, and of later ones that it could still serve, bear on the order too. */
    private String otherAdjustments(int end) {
        Forecast dated = forecast;
        if (dated == null || !carriesOver()) {
            return "";
        }
        int last = Math.max(end, lead + Math.min(horizon.life(), Problem.PLAN_DAYS));
        String others = byPeriod(
                0, last, offset -> offset >= lead && offset < end ? "" : Words.adjusted(dated.adjustments(offset)));
        return others.isEmpty() ? "" : " Also " + others + ".";
    }

    /** Periods running that have the same text are named together. */
    private String byPeriod(int from, int to, IntFunction<String> texts) {
        var all = new StringJoiner("; ");
        int first = from;
        for (int next = from + 1; next <= to; next++) {
            String text = texts.apply(first);
            if (next == to || !texts.apply(next).equals(text)) {
                if (!text.isEmpty()) {
                    all.add(span(first, next) + ", " + text);
                }
                first = next;
            }
        }
        return all.toString();
    }

    private String supply() {
        if (horizon.shelf().backlog() && left <= -0.5) {
            return figure(-left * terms.step()) + unit() + " should be in backlog by then";
        }
        if (left < 0.05) {
            return "no earlier stock should be left for it";
        }
        return figure(left * terms.step())
                + unit()
                + (lead == 0 ? " in stock can serve it" : " of earlier stock should be left for it");
    }

    private String unit() {
        return terms.unit() == null ? "" : " " + terms.unit();
    }

    private String limit(int order) {
        OrderTerms lots = horizon.terms();
        if (order == lots.largest()) {
            return ", the most allowed";
        }
        return order == lots.smallest() && order > 1 ? ", the least allowed" : "";
    }

    private static String figure(double value) {
        if (value >= 10) {
            return Long.toString(Math.round(value));
        }
        double scale = value >= 1 ? 10 : value >= 0.01 ? 100 : 1000;
        return Decimals.plain(Math.rint(value * scale) / scale);
    }
}
