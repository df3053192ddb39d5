package dev.leeway.events.views;

import dev.leeway.core.Default;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * One day in an item's book of orders. It has an outcome once it is closed.
 *
 * @param forecastMean of the day's own demand, as expected that morning
 */
public record DayEntry(
        ItemDecisions.Ordered order,
        double forecastMean,
        double forecastSd,
        @Nullable Outcome outcome) {

    /**
     * What happened, with late sales included.
     *
     * @param stock at the day's start, with the deliveries as they really came
     * @param booked the order as it was booked
     * @param counted whether that stock was counted, and so owes nothing to earlier days
     * @param ledger with what was reported of the day
     * @param countDifference how many more units were counted than the books held
     * @param discarded the part of the ledger's waste that was reported, and did not expire
     * @param unrecorded the units that were sold or thrown away beyond what the books held; the ledger has them as bought
     */
    public record Outcome(
            SalesDay sales,
            Stock stock,
            int booked,
            boolean counted,
            boolean silent,
            Ledger ledger,
            @Default("0") double countDifference,
            @Default("0") double discarded,
            @Default("0") double unrecorded) {
        public Outcome(SalesDay sales, Stock stock, int booked, boolean counted, boolean silent, Ledger ledger) {
            this(sales, stock, booked, counted, silent, ledger, 0, 0, 0);
        }
    }

    public DayEntry with(Outcome happened) {
        return new DayEntry(order, forecastMean, forecastSd, happened);
    }
}
