package dev.leeway.dashboard;

import dev.leeway.formats.Words;
import dev.leeway.formats.internal.IngredientSales;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.inventory.Dish;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rows of one location's export that are about the dishes of its items. */
final class ExportedDishes {
    private final Map<String, String> names = new TreeMap<>();
    private final Map<String, List<ItemSales>> rows = new HashMap<>();

    ExportedDishes(List<SalesExport.Live> items) {
        items.forEach(item -> item.dishes().forEach(dish -> names.put(Words.folded(dish.name()), dish.name())));
    }

    Collection<String> names() {
        return names.values();
    }

    /** Returns whether these are a dish's. */
    boolean take(ItemSales sales) {
        String name = Words.folded(sales.item());
        return names.containsKey(name)
                && rows.computeIfAbsent(name, _ -> new ArrayList<>()).add(sales);
    }

    boolean reach(SalesExport.Live item) {
        return item.dishes().stream().anyMatch(dish -> !rowsOf(dish).isEmpty());
    }

    boolean areAllListed(SalesExport.Live item) {
        return item.dishes().stream().noneMatch(dish -> rowsOf(dish).isEmpty());
    }

    /** What an item has sold by itself and in its dishes. */
    ItemSales total(SalesExport.Live item, List<ItemSales> own) {
        var sales = new IngredientSales(item.location(), item.item());
        own.forEach(sales::addOwn);
        item.dishes().forEach(dish -> rowsOf(dish).forEach(each -> sales.addDish(each, dish.amount())));
        return sales.total();
    }

    private List<ItemSales> rowsOf(Dish dish) {
        return rows.getOrDefault(Words.folded(dish.name()), List.of());
    }
}
