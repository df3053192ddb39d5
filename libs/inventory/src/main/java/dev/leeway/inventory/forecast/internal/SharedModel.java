package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What has been learnt from a shop's items together, from the sales before {@code asOf}.
 *
 * @param items how many it was learnt from
 * @param parts one for each kind of period that items are counted in
 * @param lent the histories that items borrow, by the name of the borrower
 */
public record SharedModel(LocalDate asOf, int items, List<Part> parts, Map<String, Sales> lent) {
    public static final SharedModel NONE = new SharedModel(LocalDate.EPOCH, 0, List.of(), Map.of());

    /** The pools are keyed "/" for all items, "/bun" for a product and "Soho/" for a location. */
    public record Part(
            Period period,
            Map<String, Pool> pools,
            @Nullable Corrections corrections) {}
}
