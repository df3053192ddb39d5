package dev.leeway.planning.orders;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * One item's part in a backtest or a replay.
 *
 * @param item with an empty shelf
 * @param history the periods before the first order
 * @param days the periods to run, without gaps; at least one
 * @param ahead of the history too, whose sales it explains
 */
public record Season(Item item, List<SalesDay> history, List<SalesDay> days, Ahead ahead) {

    /** Splits consecutive periods at the one that holds {@code from}. Empty if none touches the days from there to {@code to}. */
    public static Optional<Season> of(Item item, List<SalesDay> sales, Ahead ahead, LocalDate from, LocalDate to) {
        if (sales.isEmpty()) {
            return Optional.empty();
        }
        int start = periodOf(from, item, sales, 0);
        int end = Math.max(start, periodOf(to, item, sales, 1));
        return start == end
                ? Optional.empty()
                : Optional.of(new Season(item.emptied(), sales.subList(0, start), sales.subList(start, end), ahead));
    }

    /** Its index and so many more, held within the sales. */
    private static int periodOf(LocalDate date, Item item, List<SalesDay> sales, int more) {
        LocalDate first = sales.getFirst().date();
        if (date.isBefore(first)) {
            return 0;
        }
        return date.isBefore(item.period().plus(first, sales.size()))
                ? item.period().index(first, date) + more
                : sales.size();
    }

    public LocalDate from() {
        return days.getFirst().date();
    }
}
