package dev.leeway.inventory.internal;

import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.ForecastDay;
import java.util.ArrayList;
import java.util.List;

/** Says, in a few words each, why a planner should look at an item today. */
public final class Attention {
    /** Stock this many standard deviations from the forecast will hardly match it. */
    private static final double UNLIKELY_SDS = 1;

    private Attention() {}

    public static List<String> of(ItemState state) {
        List<String> found = new ArrayList<>();
        Order order = state.orderInForce().orElse(null);
        if (order != null && order.review() == null && order.decision().needsReview()) {
            found.add("Needs review");
        }
        if (order != null && order.outdatedBy() != null) {
            found.add("Facts have changed");
        }
        if (order != null && order.review() == null && order.decision().fallback()) {
            found.add("Fallback order");
        }
        if (state.plans().drifted()) {
            found.add("Demand has shifted");
        }
        Morning morning = state.morning();
        Double received = state.day().received();
        if (received != null && received < morning.due()) {
            found.add("Short delivery");
        }
        boolean counted = state.day().latest(ItemFact.Kind.COUNT).isPresent();
        if (morning.unrecorded() > 0 || (state.yesterday().unrecorded() > 0 && !counted)) {
            found.add("Count the stock");
        }
        if (state.yesterday().sold() < 0) {
            found.add("More returned than sold");
        }
        ForecastDay today = state.forecast().day(0);
        Stock stock = morning.book().stock();
        if (state.day().terms().expires()
                && !stock.onHand().isEmpty()
                && stock.onHand().getFirst() > today.mean() + UNLIKELY_SDS * today.sd()) {
            found.add("Waste likely");
        }
        if (stock.totalOnHand() + morning.book().due() < today.mean() - UNLIKELY_SDS * today.sd()) {
            found.add("Shortage likely");
        }
        return found;
    }
}
