package dev.leeway.inventory.horizon;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.TradingDay;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** {@link Shelf#step} by way of the reference, for an item that a shelf does not support. It rounds to whole units. */
final class ReferenceStep {
    private ReferenceStep() {}

    static void step(Item item, Shelf shelf, int[] state, int order, int demand, int[] next, Shelf.Flow flow) {
        double[] onOrder = new double[shelf.leadTime()];
        // Today's delivery is on hand already.
        Arrays.setAll(onOrder, wait -> wait == 0 ? 0 : state[shelf.ages() - 1 + wait]);
        List<Double> onHand =
                Arrays.stream(state, 0, shelf.ages()).asDoubleStream().boxed().toList();
        var stock = new Stock(onHand, Arrays.stream(onOrder).boxed().toList(), state[shelf.places()]);
        // A horizon's periods have no dates.
        TradingDay day = TradingDay.of(item, stock, order, SalesDay.of(LocalDate.EPOCH, demand));
        System.arraycopy(shelf.state(day.stock()), 0, next, 0, next.length);
        flow.held = (int) Math.round(day.stock().totalOnHand());
        flow.wasted = (int) Math.round(day.ledger().wasted());
        flow.lacking = (int) Math.round(
                shelf.backlog() ? day.stock().backlog() : demand - day.ledger().served());
    }
}
