package dev.leeway.simulation.stock;

import java.util.List;
import java.util.stream.Stream;

/**
 * The state before a task's first order.
 *
 * @param onHand oldest first: entry i can be sold in i + 1 more periods, counting the first. At most a shelf life long.
 * @param onOrder entry i arrives i periods after the first. At most a lead time long.
 */
public record StartingStock(List<Integer> onHand, List<Integer> onOrder, int backlog) {
    public static final StartingStock EMPTY = new StartingStock(List.of(), List.of(), 0);

    public StartingStock {
        onHand = List.copyOf(onHand);
        onOrder = List.copyOf(onOrder);
        if (backlog < 0 || Stream.concat(onHand.stream(), onOrder.stream()).anyMatch(units -> units < 0)) {
            throw new IllegalArgumentException("Stock is %s, with %s on order and %d in backlog. None may be negative."
                    .formatted(onHand, onOrder, backlog));
        }
    }

    /** The units on hand that expire at the end of {@code period}, counted from 0, or before. */
    long expiringBy(int period) {
        return onHand.stream().limit(period + 1L).mapToLong(Integer::longValue).sum();
    }

    long totalOnHand() {
        return expiringBy(onHand.size());
    }

    long totalOnOrder() {
        return onOrder.stream().mapToLong(Integer::longValue).sum();
    }

    int arriving(int period) {
        return period < onOrder.size() ? onOrder.get(period) : 0;
    }
}
