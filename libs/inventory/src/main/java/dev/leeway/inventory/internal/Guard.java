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

    private static final double FAR_BELOW = 0.25;
    private static final double FEW = 3;
    private static final int FEWEST_DAYS = 14;
    private static final int FEWEST_LONGER_PERIODS = 4;

    private Guard() {}

    /**
     * Whole sentences; none if the order can go unread.
     *
     * @param covered the periods that the order is to last
     * @param left the units of earlier stock that should be left when it arrives, less any backlog
     */
    public static List<String> doubts(Item item, Evidence evidence, int quantity, int covered, double left) {
        List<String> doubts = new ArrayList<>();
        Period period = item.period();
        int slash = item.name().indexOf('/');
        if (evidence.unreported() > 0) {
            doubts.add((slash > 0
                            ? "Location " + item.name().substring(0, slash) + " has sent no sales"
                            : "No sales have been sent")
                    + " for " + Words.periods(evidence.unreported(), period) + ".");
        } else if (evidence.unsold() > 0) {
            doubts.add("It has sold nothing for " + Words.periods(evidence.unsold(), period)
                    + ". Check whether it is still on sale.");
        }
        boolean thin = evidence.periods() < (period == Period.DAY ? FEWEST_DAYS : FEWEST_LONGER_PERIODS);
        if (thin && !evidence.vouched() && (evidence.periods() > 0 || evidence.most() == 0)) {
            doubts.add(
                    evidence.periods() == 0
                            ? "It has never sold. Name an item that it is like, or give a forecast."
                            : "It has sales of only " + Words.periods(evidence.periods(), period) + ".");
        }
        double record = evidence.most() * covered + Math.max(0, -left);
        if (quantity > item.terms().covering((int) Math.min(1e9, Math.ceil(FAR_ABOVE * record + FEW)))) {
            doubts.add("It is far more than has ever sold: at most " + Words.number(evidence.most()) + " in a "
                    + period.label() + ".");
        }
        if (quantity < item.terms().largest() && quantity + Math.max(0, left) + FEW < FAR_BELOW * evidence.least()) {
            doubts.add("It is far less than usual: at least " + Words.number(evidence.least()) + " sold "
                    + (period == Period.DAY ? "on that weekday " : "") + "in each of the last four "
                    + (period == Period.MONTH ? "months." : "weeks."));
        }
        return doubts;
    }
}
