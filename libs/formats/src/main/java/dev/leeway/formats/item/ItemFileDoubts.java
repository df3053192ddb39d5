package dev.leeway.formats.item;

import dev.leeway.core.Closest;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Cell;
import dev.leeway.formats.internal.Recipes;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of what an item file may say, but most likely does not mean. */
record ItemFileDoubts(Warnings warnings) {
    private static final int MOST_COMPARED = 300;
    private static final Pattern DIVISIBLE =
            Pattern.compile("(?i)kgs?|kilos?|kilogramm?e?s?|l|ltr|lit(re|er)s?|lbs?|pounds?|t|tonnes?|gal|gallons?");

    /** Warns if so, since its terms have no effect. */
    boolean isDish(String name, Recipes recipes) {
        if (recipes.isDish(name)) {
            warnings.count(
                    "dish",
                    () -> Words.quote(name) + " has a recipe, so its ingredients are ordered and its own terms are not"
                            + " used. Remove it from the items, or remove its recipe.");
        }
        return recipes.isDish(name);
    }

    void ofLeadTime(Cell own, Item item) {
        Supplier supplier = item.supplier();
        if (supplier != null && supplier.deliveries().stream().anyMatch(each -> each.leadTime() != item.leadTime())) {
            warnings.count(
                    "lead time",
                    () -> own.place() + ": the deliveries of " + supplier.name() + " overrule the leadTime of "
                            + item.name() + ". Leave it out.");
        }
    }

    /** {@code withShared} also has the terms at the top, which hold for the items that are not listed. */
    void ofItems(List<Item> withShared, List<Item> items, List<Supplier> suppliers) {
        Set<Supplier> used = withShared.stream()
                .flatMap(item -> Stream.ofNullable(item.supplier()))
                .collect(Collectors.toSet());
        suppliers.stream()
                .filter(supplier -> !used.contains(supplier))
                .forEach(supplier -> warnings.count(
                        "unused",
                        () -> "the supplier " + Words.quote(supplier.name()) + " has no items. Give them 'supplier: "
                                + supplier.name() + "'."));
        if (suppliers.isEmpty()) {
            ofSpellings(used.stream()
                    .map(Supplier::name)
                    .sorted()
                    .limit(MOST_COMPARED)
                    .toList());
        }
        items.stream()
                .filter(item -> item.step() == 1
                        && item.unit() != null
                        && DIVISIBLE.matcher(item.unit()).matches())
                .forEach(item -> warnings.count(
                        "whole",
                        () -> item.name() + " is measured in " + item.unit() + " and has no step, so it is ordered in"
                                + " whole " + item.unit() + ". For less, give one such as 'step: 0.1'."));
    }

    /** Without a list of suppliers, a slip makes a new one. "Farm 1" and "Farm 2" are no slip. */
    private void ofSpellings(List<String> suppliers) {
        for (int at = 1; at < suppliers.size(); at++) {
            String name = suppliers.get(at);
            Closest.slipFor(name, suppliers.subList(0, at))
                    .filter(near -> near.replaceAll("\\D", "").equals(name.replaceAll("\\D", "")))
                    .ifPresent(near -> warnings.count(
                            "spelling",
                            () -> Words.quote(near) + " and " + Words.quote(name) + " are taken for two suppliers."
                                    + " If they are one, spell it one way; if not, list both under suppliers."));
        }
    }

    /** An ingredient need not be listed, so only one that is nearly another name is doubted. */
    void ofIngredients(Recipes recipes, List<String> items) {
        List<String> names = Stream.concat(items.stream(), recipes.dishes().stream())
                .distinct()
                .toList();
        Set<String> known = names.stream().map(Words::folded).collect(Collectors.toSet());
        for (String ingredient : recipes.ingredients()) {
            if (!known.contains(Words.folded(ingredient))) {
                Closest.slipFor(ingredient, names)
                        .ifPresent(near -> warnings.add("the ingredient " + Words.quote(ingredient)
                                + " is ordered as an item of its own. If it means " + Words.quote(near)
                                + ", correct the recipe; if not, list it under items."));
            }
        }
    }
}
