package dev.leeway.inventory.desk;

import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.internal.Words;
import java.time.LocalDate;
import java.util.function.IntFunction;

/** Says in a sentence why an order is what it is. */
public final class Reason {

    private final Horizon horizon;
    private final IntFunction<String> names;
    private final int usable;

    private Reason(Horizon horizon, IntFunction<String> names) {
        this.horizon = horizon;
        this.names = names;
        usable = horizon.usableStart();
    }

    static Reason inDays(Horizon horizon, LocalDate today) {
        return new Reason(horizon, day -> Words.day(today.plusDays(day)));
    }

    public static Reason inPeriods(Horizon horizon) {
        return new Reason(horizon, period -> "period " + (period + 1));
    }

    /** Explains the first period's order. */
    public String of(int order) {
        if (horizon.leadTime() >= horizon.clip(Integer.MAX_VALUE)) {
            return "No order: it would arrive after the last period.";
        }
        if (!horizon.takesOrder(0)) {
            return "No order: " + names.apply(0) + " is not an order day.";
        }
        int lead = horizon.leadTime();
        double before = usable - horizon.mean(0, lead);
        int end = lead + horizon.gap(0);
        while (horizon.batched()
                && order > 0
                && end < horizon.clip(lead + horizon.life())
                && horizon.mean(lead, end + 1) <= Math.max(0, before) + order) {
            end++;
        }
        String days = names.apply(lead) + (end > lead + 1 ? " to " + names.apply(end - 1) : "");
        return (order == 0 ? "No order: " : "Order " + order + limit(order) + ": ") + days + " should sell "
                + figure(horizon.mean(lead, end)) + " ± " + figure(Math.sqrt(horizon.variance(lead, end))) + ", and "
                + supply(before) + ".";
    }

    private String supply(double before) {
        if (horizon.shelf().backlog() && before <= -0.5) {
            return figure(-before) + " should be in backlog by then";
        }
        if (before < 0.05) {
            return "no earlier stock should be left for it";
        }
        return figure(before)
                + (horizon.leadTime() == 0 ? " in stock can serve it" : " of earlier stock should be left for it");
    }

    private String limit(int order) {
        OrderTerms terms = horizon.terms();
        if (order == terms.largest()) {
            return ", the most allowed";
        }
        return order == terms.smallest() && order > 1 ? ", the least allowed" : "";
    }

    private static String figure(double value) {
        double tenths = Math.rint(value * 10) / 10;
        return value >= 10 || tenths == Math.rint(tenths) ? Long.toString(Math.round(value)) : Double.toString(tenths);
    }
}
