package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.Forecast;
import java.util.ArrayList;
import java.util.List;

/**
 * Says why a person should look at an order before it is sent. It judges by what the item has really sold and by what
 * the planner has said, and never by the forecast, so it also catches the forecaster's mistakes.
 */
public final class Guard {
    /** An order is far above the record at so many times it, and {@link #FEW} more. */
    private static final double FAR_ABOVE = 1.5;

    /** The record may be a spike or a typing error, so a very good period sets a limit too. */
    private static final double FAR_ABOVE_GOOD = 2.5;

    private static final double FAR_ABOVE_SLUMP = 2;
    private static final double FAR_BELOW = 0.35;
    private static final double FEW = 3;
    private static final int OFTEN_OFF = 3;
    private static final int FEWEST_DAYS = 14;
    private static final int FEWEST_LONGER_PERIODS = 4;

    /** For so long it is news that an item has stopped selling. After that only an order for it is. */
    private static final int NEWS_DAYS = 56;

    private static final int NEWS_LONGER_PERIODS = 10;

    /** A larger factor may be mistyped, so it raises the limits no further. */
    private static final double MOST_FACTOR = 1.5;

    private Guard() {}

    /**
     * Whole sentences; none if the order can go unread.
     *
     * @param forecast of which only the evidence and the planner's adjustments are read
     * @param covered the periods that the order is to last
     * @param left the units of earlier stock that should be left when it arrives, less any backlog
     */
    public static List<String> doubts(Item item, Forecast forecast, int quantity, int covered, double left) {
        Evidence evidence = forecast.evidence();
        if (evidence == null) {
            return List.of();
        }
        List<String> doubts = ofData(item, evidence, quantity);
        Period period = item.period();
        int lead = OrderDays.leadTime(item, forecast.from());
        double few = FEW * item.step();
        int end = lead + Math.max(covered, OrderDays.served(item, forecast.from()));
        double room = 1;
        double onTop = Math.max(0, -left);
        boolean adjusted = false;
        for (int offset = lead; offset < end; offset++) {
            List<Adjustment> adjustments = forecast.adjustments(offset);
            room = Math.max(room, Math.min(MOST_FACTOR, AdjustmentTotals.factor(adjustments)));
            onTop += AdjustmentTotals.extra(adjustments);
            adjusted |= !adjustments.isEmpty();
        }
        String advice = adjusted ? " Check its adjustments." : "";
        double scale = room * covered;
        if (exceeds(item, quantity, FAR_ABOVE * Math.max(evidence.most(), evidence.foreseen()) * scale + onTop)) {
            doubts.add("It is far more than has ever sold: at most " + Words.number(evidence.most()) + " in a "
                    + period.label() + "." + advice);
        } else if (exceeds(
                item, quantity, FAR_ABOVE_GOOD * Math.max(evidence.high(), evidence.foreseen()) * scale + onTop)) {
            doubts.add("It is far more than usual: a very good " + period.label() + " sells "
                    + Words.number(evidence.high()) + "." + advice);
        } else if (evidence.slumped() > 0
                && exceeds(item, quantity, FAR_ABOVE_SLUMP * evidence.slumped() * scale + onTop)) {
            doubts.add("Sales have fallen sharply in the last " + Words.periods(2, period) + ". At that rate its first "
                    + period.label() + " would sell about " + Words.number(Math.rint(evidence.slumped())) + ".");
        }
        // Goods that keep can be meant for the days after.
        if (item.shelfLife() == 1 && evidence.daysOff() >= OFTEN_OFF && exceeds(item, quantity, 2 * few + onTop)) {
            doubts.add("It sold nothing on that weekday in " + evidence.daysOff()
                    + " of the last 4 weeks. If it is closed again, mark the day.");
        }
        double least = evidence.least() * Math.min(1, AdjustmentTotals.factor(forecast.adjustments(lead)));
        if (quantity < item.terms().largest()
                && item.amount(quantity) + Math.max(0, left) + few - item.step() < FAR_BELOW * least) {
            doubts.add("It is far less than usual: at least " + Words.number(evidence.least()) + " sold "
                    + (period == Period.DAY ? "on that weekday " : "") + "in each of the last four "
                    + (period == Period.MONTH ? "months." : "weeks.") + advice);
        } else if (quantity == 0 && left <= 0 && evidence.dueBack() > 3 * few) {
            doubts.add("It came back on sale at this time last year, and sold " + Words.number(evidence.dueBack())
                    + ". If it does again, give your own forecast for its first " + period.label() + "s.");
        }
        return doubts;
    }

    /** Of sales that are stale, have stopped or are too few. */
    private static List<String> ofData(Item item, Evidence evidence, int quantity) {
        List<String> doubts = new ArrayList<>();
        Period period = item.period();
        int slash = item.name().indexOf('/');
        if (evidence.unreported() > 0) {
            doubts.add((slash > 0
                            ? "Location " + item.name().substring(0, slash) + " has sent no sales"
                            : "No sales have been sent")
                    + " for " + Words.periods(evidence.unreported(), period) + ".");
        } else if (evidence.unsold() > 0
                && (quantity > 0 || evidence.unsold() <= (period == Period.DAY ? NEWS_DAYS : NEWS_LONGER_PERIODS))) {
            doubts.add("It has sold nothing for " + Words.periods(evidence.unsold(), period)
                    + ". Check whether it is still on sale.");
        }
        if (evidence.closedBefore() && evidence.unreported() == 0 && quantity > 0) {
            doubts.add("It was closed at this time in both of the last two years. If it closes again, mark the days.");
        }
        boolean thin = evidence.periods() < (period == Period.DAY ? FEWEST_DAYS : FEWEST_LONGER_PERIODS);
        if (thin && !evidence.vouched() && (evidence.periods() > 0 || evidence.most() == 0)) {
            doubts.add(
                    evidence.most() == 0
                            ? "It has never sold. Name an item that it is like, or give a forecast."
                            : "It has sales of only " + Words.periods(evidence.periods(), period) + ".");
        }
        return doubts;
    }

    /** Rounding up to what the supplier takes is no excess. */
    private static boolean exceeds(Item item, int quantity, double limit) {
        return quantity > item.terms().covering((int) Math.min(1e9, Math.ceil(limit / item.step() + FEW)));
    }
}
