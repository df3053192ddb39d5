package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.forecast.Evidence;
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

    private static final double FAR_BELOW = 0.35;
    private static final double FEW = 3;
    private static final int FEWEST_DAYS = 14;
    private static final int FEWEST_LONGER_PERIODS = 4;

    /** For so long it is news that an item has stopped selling. After that only an order for it is. */
    private static final int NEWS_DAYS = 56;

    private static final int NEWS_LONGER_PERIODS = 10;

    private static final String ADJUSTED = ". Check its adjustments.";

    private Guard() {}

    /**
     * Whole sentences; none if the order can go unread.
     *
     * @param covered the periods that the order is to last
     * @param left the units of earlier stock that should be left when it arrives, less any backlog
     * @param adjusted whether the evidence has room for adjustments, so that its figures are no sales to quote
     */
    public static List<String> doubts(
            Item item, Evidence evidence, int quantity, int covered, double left, boolean adjusted) {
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
        boolean thin = evidence.periods() < (period == Period.DAY ? FEWEST_DAYS : FEWEST_LONGER_PERIODS);
        if (thin && !evidence.vouched() && (evidence.periods() > 0 || evidence.most() == 0)) {
            doubts.add(
                    evidence.most() == 0
                            ? "It has never sold. Name an item that it is like, or give a forecast."
                            : "It has sales of only " + Words.periods(evidence.periods(), period) + ".");
        }
        double owed = Math.max(0, -left);
        if (exceeds(item, quantity, FAR_ABOVE * evidence.most() * covered + owed)) {
            doubts.add("It is far more than has ever sold"
                    + (adjusted
                            ? ADJUSTED
                            : ": at most " + Words.number(evidence.most()) + " in a " + period.label() + "."));
        } else if (exceeds(item, quantity, FAR_ABOVE_GOOD * evidence.high() * covered + owed)) {
            doubts.add("It is far more than usual"
                    + (adjusted
                            ? ADJUSTED
                            : ": a very good " + period.label() + " sells " + Words.number(evidence.high()) + "."));
        }
        if (quantity < item.terms().largest()
                && quantity + Math.max(0, left) + FEW - 1 < FAR_BELOW * evidence.least()) {
            String least = ": at least " + Words.number(evidence.least()) + " sold "
                    + (period == Period.DAY ? "on that weekday " : "") + "in each of the last four "
                    + (period == Period.MONTH ? "months." : "weeks.");
            doubts.add("It is far less than usual" + (adjusted ? ADJUSTED : least));
        }
        return doubts;
    }

    /** Rounding up to what the supplier takes is no excess. */
    private static boolean exceeds(Item item, int quantity, double limit) {
        return quantity > item.terms().covering((int) Math.min(1e9, Math.ceil(limit + FEW)));
    }
}
