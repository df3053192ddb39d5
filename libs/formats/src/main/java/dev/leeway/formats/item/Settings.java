package dev.leeway.formats.item;

import dev.leeway.formats.Warnings;
import dev.leeway.formats.internal.Cell;
import dev.leeway.formats.internal.Suppliers;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.ItemFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** An item's fields as written, by their flat names. Later ones override earlier ones, field by field. */
record Settings(Map<String, Cell> cells) {
    static final Settings NONE = new Settings(Map.of());

    /** A field that is given drops those that say the same thing another way. */
    private static final List<Set<String>> RIVALS = List.of(
            Set.of("fillRate", "inStock"),
            Set.of("issuing", "lifoShare"),
            Set.of("cv", "sds"),
            Set.of("means", "probabilities", "samples"));

    Settings overriddenBy(Settings other) {
        Map<String, Cell> merged = new HashMap<>(cells);
        for (Set<String> rivals : RIVALS) {
            if (rivals.stream().anyMatch(other.cells::containsKey)) {
                merged.keySet().removeAll(rivals);
            }
        }
        merged.putAll(other.cells);
        return new Settings(merged);
    }

    Optional<Cell> find(String field) {
        return Optional.ofNullable(cells.get(field));
    }

    Item item(String name, Suppliers suppliers, Warnings warnings) {
        var edit = new ItemEdit(Item.named(name).build());
        ItemFields.ALL.forEach(field -> find(field.column())
                .ifPresent(cell ->
                        edit.set(field, field.name().equals("supplier") ? suppliers.named(cell) : cell.as(field))));
        Item bare = edit.apply(field -> find(field.column()).orElseThrow().place());
        Item.Builder item = bare.toBuilder();
        set(item, "stock", cell -> item.stock(new Stock(byAge(cell, bare, warnings), List.of(), 0)));
        List<Double> onHand = item.build().stock().onHand();
        set(item, "onOrder", cell -> item.stock(new Stock(onHand, cell.amounts(), 0)));
        List<Double> onOrder = item.build().stock().onOrder();
        set(item, "backlog", cell -> item.stock(new Stock(onHand, onOrder, cell.amount())));
        var demand = new DemandSettings(this, bare.step(), warnings);
        return item.demand(demand.periods()).endless(demand.endless()).build();
    }

    /** Builds after each field, so that a complaint points at the line that caused it. */
    private void set(Item.Builder item, String field, Consumer<Cell> setter) {
        find(field)
                .ifPresent(cell -> cell.checked(() -> {
                    setter.accept(cell);
                    return item.build();
                }));
    }

    /** The last entry came yesterday, unless the list has every age, today's delivery included. */
    private static List<Double> byAge(Cell cell, Item item, Warnings warnings) {
        List<Double> given = cell.amounts();
        double total = given.stream().reduce(0.0, Double::sum);
        if (!item.expires()) {
            return List.of(total);
        }
        List<Double> aged = Stock.byAge(given, item.shelfLife());
        if (aged.size() > given.size() && total > 0) {
            warnings.count(
                    "short stock",
                    () -> cell.place()
                            + (given.size() == 1
                                    ? ": the stock of " + item.name() + " is taken to have come yesterday."
                                    : ": the last entry for " + item.name()
                                            + " is taken to have come yesterday, and nothing to be older than the first.")
                            + " To say otherwise, list all " + (item.shelfLife() - 1) + " ages, oldest first.");
        }
        return aged;
    }
}
