package dev.leeway.inventory.horizon;

import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;

/**
 * The rules of one period on whole units: a fast form of {@link dev.leeway.inventory.desk.TradingDay}, the reference.
 *
 * <p>A state is an int array: the units on hand by periods left, today's delivery in the last of those places; then the
 * later deliveries, soonest first; then the backlog. An order joins the last place before the backlog.
 *
 * @param ages the places for stock on hand; 1 if nothing expires
 */
public record Shelf(int ages, boolean expires, int leadTime, boolean lifo, boolean backlog) {

    /** What one period did. */
    public static final class Flow {
        public int held;
        public int wasted;
        /** Lost, or in backlog at the end. */
        public int lacking;
    }

    /** Leaves out the ages that cannot expire within {@code periods}, since they all behave alike. */
    static Shelf of(Item item, int periods) {
        boolean outlasts = !item.endless() && item.shelfLife() > periods;
        boolean expires = item.expires()
                && (!outlasts || item.stock().onHand().stream().limit(periods).anyMatch(units -> units >= 0.5));
        int ages = !expires ? 1 : outlasts ? periods + 1 : item.shelfLife();
        return new Shelf(
                ages,
                expires,
                item.leadTime(),
                item.issuing() == Issuing.LIFO && ages > 1,
                item.unmet() == Unmet.BACKLOG);
    }

    /** The places that hold stock; the backlog comes after them. */
    public int places() {
        return ages + leadTime;
    }

    /** Whether the position says all that matters for an order, as it does when neither stock nor demand ever lapses. */
    public boolean positionSuffices() {
        return !expires && backlog;
    }

    /** Rounds running totals, so that fractions spread over many ages are not lost. */
    public int[] state(Stock stock) {
        double[] units = new double[places()];
        for (int age = 0; age < stock.onHand().size(); age++) {
            units[Math.min(age, ages - 1)] += stock.onHand().get(age);
        }
        for (int wait = 0; wait < stock.onOrder().size(); wait++) {
            units[ages - 1 + Math.min(wait, Math.max(0, leadTime - 1))] +=
                    stock.onOrder().get(wait);
        }
        int[] state = new int[places() + 1];
        double total = 0;
        for (int place = 0; place < units.length; place++) {
            state[place] = (int) (Math.round(total + units[place]) - Math.round(total));
            total += units[place];
        }
        state[places()] = (int) Math.round(stock.backlog());
        return state;
    }

    /** On hand and on order, less backlog. */
    public int position(int[] state) {
        int position = -state[places()];
        for (int place = 0; place < places(); place++) {
            position += state[place];
        }
        return position;
    }

    /** What can serve this period's demand once the backlog is served; negative if even that cannot be. */
    public int available(int[] state, int order) {
        int available = (leadTime == 0 ? order : 0) - state[places()];
        for (int age = 0; age < ages; age++) {
            available += state[age];
        }
        return available;
    }

    /** Places an order, meets a demand, and writes the next period's state to {@code next}, which may be the same. */
    public void step(int[] state, int order, int demand, int[] next, Flow flow) {
        int places = places();
        System.arraycopy(state, 0, next, 0, places + 1);
        next[places - 1] += order;
        int need = demand + next[places];
        int left = 0;
        for (int i = 0; i < ages; i++) {
            int age = lifo ? ages - 1 - i : i;
            int taken = Math.min(need, next[age]);
            next[age] -= taken;
            need -= taken;
            left += next[age];
        }
        int oldest = next[0];
        for (int place = 1; place < places; place++) {
            next[place - 1] = next[place];
        }
        next[places - 1] = 0;
        next[0] += expires ? 0 : oldest;
        next[places] = backlog ? need : 0;
        flow.wasted = expires ? oldest : 0;
        flow.held = left - flow.wasted;
        flow.lacking = need;
    }
}
