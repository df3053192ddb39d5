package dev.leeway.inventory.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What somebody reported of one business day.
 *
 * @param time when it was first reported; of two counts of one day the later holds
 * @param units one figure, or for a count one for each age
 * @param restFollows of a delivery: whether what is still due comes the next day
 * @param lifeLeft of a delivery: the periods in which it can be sold, if fewer than the shelf life
 * @param offSchedule of a delivery: whether it was due on another day, and so comes on top of what is due on this one
 */
public record ItemFact(
        UUID id,
        String by,
        Instant time,
        LocalDate date,
        Kind kind,
        List<Double> units,
        boolean restFollows,
        @Nullable Integer lifeLeft,
        boolean offSchedule) {
    /** It owes nothing to the order of arrival. */
    static final Comparator<ItemFact> BUSINESS_ORDER =
            Comparator.comparing(ItemFact::kind).thenComparing(ItemFact::time).thenComparing(ItemFact::id);

    /** In the order in which they happen on a day, before its sales. */
    public enum Kind {
        COUNT,
        DELIVERY,
        WASTE
    }

    public ItemFact {
        units = List.copyOf(units);
    }

    public ItemFact(
            UUID id, String by, Instant time, LocalDate date, Kind kind, List<Double> units, boolean restFollows) {
        this(id, by, time, date, kind, units, restFollows, null);
    }

    public ItemFact(
            UUID id,
            String by,
            Instant time,
            LocalDate date,
            Kind kind,
            List<Double> units,
            boolean restFollows,
            @Nullable Integer lifeLeft) {
        this(id, by, time, date, kind, units, restFollows, lifeLeft, false);
    }

    public double total() {
        return units.stream().reduce(0.0, Double::sum);
    }
}
