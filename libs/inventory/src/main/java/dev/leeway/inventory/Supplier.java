package dev.leeway.inventory;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.core.Labels;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whom items are ordered from, and on what terms. Each of its items carries a copy.
 *
 * @param deliveries its week; if empty, each item's lead time and order days hold
 * @param cutOff when a live order is committed, on the item's clock; without one, at the end of the day
 * @param closed the dates without a delivery
 * @param fee once for a delivery to a location, whatever is on it
 * @param minimumValue at unit cost; a delivery is nothing, or at least this
 * @param capacity the most {@linkplain Item#load load} in a delivery
 * @param shared whether the capacity holds for all locations together
 */
public record Supplier(
        String name,
        @Default("[]") List<Delivery> deliveries,
        @Nullable LocalTime cutOff,
        @Default("[]") List<LocalDate> closed,
        @Default("0") double fee,
        @Default("0") double minimumValue,
        @Nullable Double capacity,
        boolean shared) {
    private static final double MOST = 1e9;

    /** What is ordered on one weekday arrives on the next such day, or at once if the two are the same. */
    public record Delivery(DayOfWeek ordered, DayOfWeek arrives) {
        public int leadTime() {
            return Math.floorMod(arrives.getValue() - ordered.getValue(), 7);
        }
    }

    public Supplier {
        if (name.isBlank()) {
            throw new BadInputException("The supplier has no name. Give it one.");
        }
        deliveries = deliveries.stream()
                .sorted(Comparator.comparing(Delivery::ordered))
                .toList();
        closed = closed.stream().distinct().sorted().toList();
        for (int i = 1; i < deliveries.size(); i++) {
            if (deliveries.get(i).ordered == deliveries.get(i - 1).ordered) {
                throw new BadInputException("deliveries has " + Labels.of(deliveries.get(i).ordered)
                        + " twice. Give one delivery day for each order day.");
            }
        }
        Require.within("fee", fee, 0, MOST);
        Require.within("minimumValue", minimumValue, 0, MOST);
        if (capacity != null) {
            Require.within("capacity", capacity, 0.001, MOST);
        } else if (shared) {
            throw new BadInputException(
                    "shared is set for " + name + ", which has no capacity to share. Give one, or leave shared out.");
        }
    }

    /** One that only puts its items on one order. */
    public static Supplier named(String name) {
        return new Supplier(name, List.of(), null, List.of(), 0, 0, null, false);
    }

    /** Whether one item's order bears on another's. */
    public boolean bindsItems() {
        return fee > 0 || minimumValue > 0 || capacity != null;
    }

    public boolean hasCalendar() {
        return !deliveries.isEmpty() || !closed.isEmpty();
    }
}
