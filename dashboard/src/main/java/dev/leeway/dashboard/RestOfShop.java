package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.events.Names;
import dev.leeway.events.internal.Inputs;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Dish;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.SupplierWords;
import dev.leeway.inventory.internal.supply.SupplierChecks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the items of a registration to the live items with which they share a supplier or a recipe. */
final class RestOfShop {
    private final List<Listed> offers;
    private final ItemRegistration.Existing existing;
    private final Map<String, Item> present = new HashMap<>();
    private final Set<String> offered = new HashSet<>();
    private final List<Listed> others = new ArrayList<>();

    /** {@code existing} is what becomes of the offers that are live already. */
    RestOfShop(List<Listed> offers, List<Listed> live, ItemRegistration.Existing existing) {
        this.offers = offers;
        this.existing = existing;
        offers.forEach(each -> offered.add(site(each)));
        for (Listed each : live) {
            if (offered.contains(site(each))) {
                present.put(site(each), each.item());
            } else {
                others.add(each);
            }
        }
    }

    /** The offers, each with its supplier's terms: those that the item file lists, or else those that are live. */
    List<Listed> settled(List<Supplier> listed, Consumer<String> warn) {
        Map<String, Supplier> known = new HashMap<>();
        Stream.concat(
                        listed.stream(),
                        others.stream()
                                .flatMap(each -> Stream.ofNullable(each.item().supplier())))
                .forEach(supplier -> known.putIfAbsent(key(supplier), supplier));
        List<Listed> settled =
                offers.stream().map(offer -> withTerms(offer, known)).toList();
        List<Listed> after = settled.stream()
                .map(offer -> existing == ItemRegistration.Existing.KEEP
                        ? offer.with(present.getOrDefault(site(offer), offer.item()))
                        : offer)
                .toList();
        checkSuppliers(after);
        checkDishes(after);
        List<String> names =
                known.values().stream().map(Supplier::name).sorted().toList();
        after.stream()
                .flatMap(each -> Stream.ofNullable(each.item().supplier()))
                .distinct()
                .filter(supplier -> !known.containsKey(key(supplier)))
                .forEach(supplier -> Closest.slipFor(supplier.name(), names)
                        .ifPresent(near -> warn.accept(
                                Words.quote(supplier.name()) + " is a new supplier, without terms. If you mean "
                                        + Words.quote(near) + ", spell it so.")));
        return settled;
    }

    private static Listed withTerms(Listed offer, Map<String, Supplier> known) {
        Supplier own = offer.item().supplier();
        return own == null || !own.equals(Supplier.named(own.name()))
                ? offer
                : offer.with(offer.item().toBuilder()
                        .supplier(known.getOrDefault(key(own), own))
                        .build());
    }

    private void checkSuppliers(List<Listed> after) {
        Map<String, Supplier> suppliers = new HashMap<>();
        List<Item> items = new ArrayList<>();
        for (Listed each : after) {
            Supplier supplier = each.item().supplier();
            if (supplier != null) {
                suppliers.putIfAbsent(key(supplier), supplier);
                items.add(ItemEdit.deliveredTo(
                        each.location(),
                        each.item().toBuilder().name(name(each)).build()));
            }
        }
        List<Item> staying = others.stream()
                .map(Listed::item)
                .filter(item -> suppliers.containsKey(key(item.supplier())))
                .toList();
        requireSameTerms(
                staying, suppliers, "Register all its live items together, or give it the terms that they have");
        if (existing == ItemRegistration.Existing.KEEP) {
            requireSameTerms(
                    items, suppliers, "Change the items that are live too, or give it the terms that they have");
        } else if (existing == ItemRegistration.Existing.MERGE && after.size() > 1) {
            // An item that was moved to a supplier by hand stays there, with the terms that it has.
            requireSameTerms(
                    after.stream()
                            .flatMap(each -> Stream.ofNullable(present.get(site(each)))
                                    .filter(was -> !key(was.supplier())
                                            .equals(key(each.item().supplier()))))
                            .toList(),
                    suppliers,
                    "Give them that supplier in the file, or give `existing=replace` if they are to leave it");
        }
        items.addAll(staying);
        SupplierChecks.check(items);
    }

    private static void requireSameTerms(List<Item> items, Map<String, Supplier> suppliers, String remedy) {
        for (Item item : items) {
            Supplier has = item.supplier();
            Supplier given = suppliers.get(key(has));
            if (has != null && given != null && !has.equals(given)) {
                List<String> names = items.stream()
                        .filter(each -> has.equals(each.supplier()))
                        .map(Item::name)
                        .toList();
                throw new BadInputException(
                        "supplier " + given.name(),
                        "some of its items would have " + SupplierWords.of(given) + ", while " + Inputs.named(names)
                                + " would keep " + SupplierWords.of(has),
                        remedy);
            }
        }
    }

    /** A live item takes its own sales, so they would not reach the ingredients. */
    private void checkDishes(List<Listed> after) {
        Map<String, Listed> live = new HashMap<>();
        Stream.concat(others.stream(), after.stream()).forEach(each -> live.put(Words.folded(name(each)), each));
        for (Listed ingredient : Stream.concat(after.stream(), others.stream()).toList()) {
            for (Dish dish : ingredient.item().dishes()) {
                Listed item = live.get(Words.folded(ItemFile.name(ingredient.location(), dish.name())));
                if (item != null && (offered.contains(site(item)) || offered.contains(site(ingredient)))) {
                    throw new BadInputException(
                            Names.label(site(item)),
                            "it would be both an item that is ordered and a dish that takes " + ingredient.product(),
                            offered.contains(site(item))
                                    ? "Leave it out, or register " + ingredient.product() + " again without that recipe"
                                    : "Retire it first, or leave out its recipe");
                }
            }
        }
    }

    private static String key(@Nullable Supplier supplier) {
        return supplier == null ? "" : Words.folded(supplier.name());
    }

    private static String name(Listed item) {
        return ItemFile.name(item.location(), item.product());
    }

    private static String site(Listed item) {
        return Names.item(item.location(), item.product());
    }
}
