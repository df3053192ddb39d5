package dev.leeway.events.orders;

import dev.leeway.events.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * A live item tells a dish how much of it one takes, so that the dish's sales reach it.
 *
 * @param item the dish
 * @param amount 0 once it takes none, or the ingredient is retired
 */
public record IngredientSet(String timeline, @Nullable String location, String item, String ingredient, double amount)
        implements ItemEvent {
    public IngredientSet {
        Amounts.require("amount", amount, 0, 1_000_000_000);
    }
}
