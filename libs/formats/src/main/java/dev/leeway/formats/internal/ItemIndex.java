package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.item.ItemFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds items by location and name, however these are spelt. */
public final class ItemIndex<T> {
    private final List<T> all;
    private final Function<T, String> location;
    private final Function<T, String> product;
    private final Map<String, List<T>> byLocation = new HashMap<>();
    private final Map<String, List<T>> byProduct = new HashMap<>();
    private final Map<String, List<T>> byDish = new HashMap<>();
    private final Map<String, List<T>> byName = new HashMap<>();

    public ItemIndex(List<T> all, Function<T, String> location, Function<T, String> product) {
        this.all = all;
        this.location = location;
        this.product = product;
        for (T each : all) {
            add(byLocation, location.apply(each), each);
            add(byProduct, product.apply(each), each);
            add(byName, ItemFile.name(location.apply(each), product.apply(each)), each);
        }
    }

    /** It also knows their dishes. */
    public static ItemIndex<Listed> of(List<Listed> items) {
        var index = new ItemIndex<>(items, Listed::location, Listed::product);
        items.forEach(each -> each.item().dishes().forEach(dish -> index.add(index.byDish, dish.name(), each)));
        return index;
    }

    /** The items that a dish takes, at one location or at all. */
    public List<T> ingredientsOf(String place, String dish) {
        return byDish.getOrDefault(Words.folded(dish), List.of()).stream()
                .filter(each ->
                        place.isEmpty() || Words.folded(location.apply(each)).equals(Words.folded(place)))
                .toList();
    }

    private void add(Map<String, List<T>> index, String name, T item) {
        index.computeIfAbsent(Words.folded(name), _ -> new ArrayList<>()).add(item);
    }

    /** An empty location or item means all. Without a location, the item may also be written as Soho/bun. */
    public List<T> find(String place, String item) {
        if (item.isEmpty()) {
            return place.isEmpty() ? all : byLocation.getOrDefault(Words.folded(place), List.of());
        }
        List<T> named = byName.getOrDefault(Words.folded(ItemFile.name(place, item)), List.of());
        return place.isEmpty() ? byProduct.getOrDefault(Words.folded(item), named) : named;
    }

    /** Refuses a row that matches no item. */
    public List<T> require(Selection row) {
        List<T> found = find(row.location(), row.item());
        if (!found.isEmpty()) {
            return found;
        }
        List<T> ingredients = ingredientsOf(row.location(), row.item());
        if (!ingredients.isEmpty()) {
            throw new BadInputException(
                    row.place(),
                    Words.quote(row.item()) + " is a dish, which is not ordered",
                    "Give it a firm extra, or give this for its ingredients: "
                            + Assortment.named(names(ingredients, product)));
        }
        if (all.isEmpty()) {
            throw new BadInputException(row.place(), "there are no items yet", "Add some first");
        }
        List<T> there = find(row.location(), "");
        if (there.isEmpty()) {
            List<String> places = names(all, location);
            throw new BadInputException(
                    row.place(),
                    Words.quote(row.location()) + " is not a location",
                    places.isEmpty()
                            ? "The items have none, so leave it empty"
                            : Closest.remedy(row.location(), places));
        }
        throw new BadInputException(
                row.place(),
                Words.quote(row.item()) + " is not an item"
                        + (row.location().isEmpty() ? "" : " at " + Words.quote(row.location())),
                Closest.remedy(row.item(), names(there, product)));
    }

    private List<String> names(List<T> items, Function<T, String> name) {
        return items.stream()
                .map(name)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
    }
}
