package dev.leeway.events.views;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all locations together get of one product from one supplier on one day, in units. */
public record ProductTotal(
        String supplier,
        String product,
        @Nullable String unit,
        LocalDate deliveryDate,
        double amount,
        List<AtLocation> locations) {
    /** @param location null in a business with one */
    public record AtLocation(@Nullable String location, double amount) {}
}
