package dev.leeway.formats.internal;

import dev.leeway.formats.Words;
import dev.leeway.inventory.Dish;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item at its location, with all that the files say of it.
 *
 * @param location empty if there are none
 * @param sales one for each of its periods; empty if only a forecast or a {@code like} names it
 * @param next the start of the period after its sales, or else after those that it borrows, or else of its forecast's
 *     first; null if it has none of them
 */
public record Listed(
        String location,
        String product,
        Item item,
        List<SalesDay> sales,
        Ahead ahead,
        @Nullable LocalDate next) {
    /** The start of its period that holds a date. Its weeks begin on the weekday of its sales. */
    public LocalDate periodOf(LocalDate date) {
        return next == null ? item.period().startOf(date) : item.period().startOf(date, next);
    }

    /** One of those that take this item. */
    public Dish dish(String name) {
        return item.dishes().stream()
                .filter(dish -> Words.folded(dish.name()).equals(Words.folded(name)))
                .findFirst()
                .orElseThrow();
    }

    public Listed with(Item terms) {
        return new Listed(location, product, terms, sales, ahead, next);
    }

    Listed with(Ahead other) {
        return new Listed(location, product, item, sales, other, next);
    }
}
