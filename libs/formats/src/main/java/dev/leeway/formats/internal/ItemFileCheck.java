package dev.leeway.formats.internal;

import dev.leeway.core.Decimals;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.ItemFields;
import dev.leeway.inventory.internal.SupplierWords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Says how an item file is read: its suppliers, its recipes, and what each item has of its own. */
public final class ItemFileCheck {
    private static final int MOST_SHOWN = 50;

    private ItemFileCheck() {}

    public static Report of(Source source, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        ItemFile file = ItemFile.read(source, options).reporting(warnings::add);
        file.checkSuppliers();
        Map<String, String> readAs = new LinkedHashMap<>();
        Item shared = file.item("", "");
        readAs.put("all items", terms(Item.named("").build(), shared));
        file.suppliers().forEach(supplier -> readAs.put("supplier " + supplier.name(), SupplierWords.of(supplier)));
        file.items().stream().limit(MOST_SHOWN).forEach(item -> readAs.put("item " + item.name(), terms(shared, item)));
        file.recipes().entrySet().stream()
                .limit(MOST_SHOWN)
                .forEach(dish -> readAs.put(
                        "dish " + dish.getKey(),
                        dish.getValue().entrySet().stream()
                                .map(part -> Decimals.plain(part.getValue()) + " " + part.getKey())
                                .collect(Collectors.joining(", "))));
        readAs.values().removeIf(String::isEmpty);
        return new Report(source.name(), "items", file.items().size(), null, null, Map.of(), readAs, warnings);
    }

    private static String terms(Item usual, Item item) {
        return ItemFields.ALL.stream()
                .filter(field -> !Objects.equals(field.of(usual), field.of(item)))
                .map(field -> field.key() + " " + (field.typed(item).isEmpty() ? "none" : field.typed(item)))
                .collect(Collectors.joining("; "));
    }
}
