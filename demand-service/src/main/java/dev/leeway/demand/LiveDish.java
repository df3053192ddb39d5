package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.orders.IngredientSet;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemEvent;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.Dish;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.DishAdjustments;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.messaging.store.Site;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A dish at one location. It has the site of an item of its name, with nothing in it but the recipe that its live
 * ingredients have told it, and passes its sales on to them.
 */
record LiveDish(Site site, Recipe recipe) {
    record Recipe(Map<String, Double> amounts) {
        static final Recipe NONE = new Recipe(Map.of());
    }

    /** A till may spell a dish in other letter case than its recipe does, so that is kept in lower case too. */
    static Optional<LiveDish> of(Site site, ItemEvent event) {
        Recipe recipe = stored(site);
        if (recipe.amounts.isEmpty()) {
            String other = Names.item(Objects.requireNonNullElse(event.location(), ""), lowerCase(event.item()));
            recipe = site.readOf(List.of(other), Book.RECIPE, 0, Recipe.class).getOrDefault(other, Recipe.NONE);
        }
        return recipe.amounts.isEmpty() ? Optional.empty() : Optional.of(new LiveDish(site, recipe));
    }

    /** Has an ingredient tell the dishes that it was in, and those that it is in now. Null stands for not being live. */
    static void tell(Site site, ItemEvent ingredient, @Nullable Item before, @Nullable Item now, UUID id) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        amounts(before).keySet().forEach(dish -> amounts.put(dish, 0.0));
        amounts.putAll(amounts(now));
        amounts.forEach((dish, amount) -> site.publish(
                new IngredientSet(site.timeline(), ingredient.location(), dish, ingredient.item(), amount),
                site.name(),
                id));
    }

    private static Map<String, Double> amounts(@Nullable Item terms) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (Dish dish : terms == null ? List.<Dish>of() : terms.dishes()) {
            amounts.put(dish.name(), dish.amount());
            amounts.put(lowerCase(dish.name()), dish.amount());
        }
        return amounts;
    }

    static void hear(Site site, IngredientSet news) {
        Map<String, Double> amounts = new TreeMap<>(stored(site).amounts);
        amounts.put(news.ingredient(), news.amount());
        amounts.values().removeIf(amount -> amount == 0);
        site.write(Book.RECIPE, 0, new Recipe(amounts));
        if (news.amount() > 0 && OpenDays.of(site).filter(OpenDays::open).isPresent()) {
            site.warn("It is a live item, so its sales do not reach " + news.ingredient()
                    + ". Retire it to order its ingredients in its place.");
        }
    }

    static void warnOfBecomingAnItem(Site site) {
        Recipe recipe = stored(site);
        if (!recipe.amounts.isEmpty()) {
            site.warn("It has been a dish. While it is live, its sales do not reach "
                    + String.join(", ", recipe.amounts.keySet()) + ".");
        }
    }

    void take(Event event) {
        switch (event.payload()) {
            case ItemInputs.Sale sale -> sell(sale, event.id());
            case ItemAhead.Adjusted adjusted
            when DishAdjustments.isOnlyFirm(adjusted.adjustment()) ->
                recipe.amounts.forEach((ingredient, amount) -> site.publish(
                        new ItemAhead.Adjusted(
                                adjusted.timeline(),
                                adjusted.location(),
                                ingredient,
                                Objects.requireNonNullElse(adjusted.id(), event.id()),
                                DishAdjustments.extra(adjusted.adjustment(), new Dish(adjusted.item(), amount))),
                        event.id()));
            case ItemAhead.AdjustmentWithdrawn withdrawn ->
                recipe.amounts
                        .keySet()
                        .forEach(ingredient -> site.publish(
                                new ItemAhead.AdjustmentWithdrawn(
                                        withdrawn.timeline(),
                                        withdrawn.location(),
                                        ingredient,
                                        withdrawn.id(),
                                        withdrawn.reason()),
                                event.id()));
            // A feed marks all that it sells, and an ingredient's other dishes may have more to come.
            case ItemInputs.SalesEnded _ when site.author().isEmpty() -> {}
            default ->
                throw new BadInputException(
                        Names.label(site.name()),
                        "it is a dish, which takes only sales and firm extras",
                        "Do this for its ingredients: " + String.join(", ", recipe.amounts.keySet()));
        }
    }

    /** The ids follow from the sale's, so each ingredient counts it once. */
    private void sell(ItemInputs.Sale sale, UUID id) {
        if (sale.soldOut() || sale.promotion()) {
            site.warn("Its units count for " + String.join(", ", recipe.amounts.keySet())
                    + ". If those were sold out or on promotion too, report that for them.");
        }
        recipe.amounts.forEach((ingredient, amount) -> site.publish(
                new ItemInputs.Sale(
                        sale.timeline(),
                        sale.location(),
                        ingredient,
                        sale.time(),
                        sale.date(),
                        Shelves.tidy(sale.quantity() * amount),
                        false,
                        sale.closed(),
                        sale.holiday(),
                        false),
                site.name(),
                id));
    }

    private static Recipe stored(Site site) {
        return site.read(Book.RECIPE, 0, Recipe.class).orElse(Recipe.NONE);
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
