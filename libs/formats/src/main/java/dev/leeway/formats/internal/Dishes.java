package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.internal.DishAdjustments;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Turns what the files say of dishes into what holds for their ingredients. */
final class Dishes {
    private final ItemFile file;
    private final BiConsumer<String, String> doubt;
    private final Map<String, Map<String, Double>> recipes = new HashMap<>();
    private final Map<String, IngredientSales> ingredients = new HashMap<>();

    /** {@code doubt} takes a problem and a name that has it. */
    Dishes(ItemFile file, BiConsumer<String, String> doubt) {
        this.file = file;
        this.doubt = doubt;
        file.recipes().forEach((dish, recipe) -> recipes.put(Words.folded(dish), recipe));
    }

    boolean has(String name) {
        return recipes.containsKey(Words.folded(name));
    }

    /** Without the dishes. An ingredient keeps the spelling of its own sales. */
    List<ItemSales> resolve(List<ItemSales> sales, UnaryOperator<String> placeOf) {
        if (recipes.isEmpty()) {
            return sales;
        }
        Map<String, String> spelt = new HashMap<>();
        sales.forEach(each -> spelt.putIfAbsent(Words.folded(each.item()), each.item()));
        Map<String, ItemSales> resolved = new LinkedHashMap<>();
        for (ItemSales each : sales) {
            String place = placeOf.apply(each.location());
            if (!has(each.item())) {
                resolved.put(key(place, each.item()), each);
            }
            recipes.getOrDefault(Words.folded(each.item()), Map.of())
                    .forEach((name, amount) -> ingredients
                            .computeIfAbsent(
                                    key(place, name),
                                    _ -> new IngredientSales(
                                            each.location(), spelt.getOrDefault(Words.folded(name), name)))
                            .addDish(each, amount));
        }
        for (String key : new TreeSet<>(ingredients.keySet())) {
            IngredientSales ingredient = Objects.requireNonNull(ingredients.get(key));
            ItemSales own = resolved.get(key);
            if (own != null) {
                ingredient.addOwn(own);
            }
            ItemSales total = ingredient.total();
            resolved.put(key, total);
            ingredient
                    .unheeded(total)
                    .forEach(name -> doubt.accept(
                            "a coming promotion or closure is not in an ingredient's forecast if it concerns only"
                                    + " a part of its use, so give an adjustment for",
                            name.equals(total.item()) ? name : name + " (of " + total.item() + ")"));
        }
        if (!sales.isEmpty()) {
            checkSpelling(spelt);
        }
        return resolved.values().stream()
                .collect(Collectors.groupingBy(ItemSales::location, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private void checkSpelling(Map<String, String> sold) {
        List<String> others =
                sold.values().stream().filter(name -> !has(name)).sorted().toList();
        file.dishes().stream()
                .filter(dish -> !sold.containsKey(Words.folded(dish)))
                .forEach(dish ->
                        doubt.accept("these dishes have no sales, so check their spelling", nearly(dish, others)));
        Set<String> listed = new HashSet<>();
        file.items()
                .forEach(item -> listed.add(
                        Words.folded(item.name().substring(item.name().indexOf('/') + 1))));
        recipes.values().stream()
                .flatMap(recipe -> recipe.keySet().stream())
                .distinct()
                .sorted()
                .filter(name -> !sold.containsKey(Words.folded(name)) && !listed.contains(Words.folded(name)))
                .forEach(name -> doubt.accept(
                        "these ingredients have no terms or sales of their own, and are ordered on the terms of all"
                                + " items, so check their spelling or list them under items",
                        nearly(name, others)));
    }

    private static String nearly(String name, List<String> sold) {
        return name
                + Closest.slipFor(name, sold)
                        .map(near -> " (the sales have " + Words.quote(near) + ")")
                        .orElse("");
    }

    /** For what cannot be passed on to the ingredients, such as "a forecast". */
    void refuse(String place, String item, String what) {
        if (has(item)) {
            throw new BadInputException(
                    place,
                    Words.quote(item) + " is a dish, which is not ordered and cannot have " + what,
                    "Give the dish an adjustment, or give this for its ingredients: "
                            + Assortment.named(recipes.getOrDefault(Words.folded(item), Map.of())
                                    .keySet()));
        }
    }

    /** By an ingredient's name, what the rows about dishes come to. An extra scales by the amount, a factor by the share. */
    Map<String, List<Adjustment>> adjustments(List<AdjustmentFile.Entry> rows, ItemIndex<Listed> items) {
        Map<String, List<Adjustment>> all = new LinkedHashMap<>();
        Map<String, List<AdjustmentFile.Entry>> factors = new LinkedHashMap<>();
        for (AdjustmentFile.Entry row : rows) {
            Adjustment given = row.adjustment();
            boolean scales = given.closed() || given.factor() != 1;
            List<Listed> users = usedIn(row, items);
            if (scales && users.stream().allMatch(each -> share(each.item().name(), row.item()) == 0)) {
                throw new BadInputException(
                        row.place(),
                        Words.quote(row.item()) + " has not sold lately, so a factor or a closure changes nothing",
                        "Give the dishes that you expect as an extra");
            }
            for (Listed each : users) {
                String name = each.item().name();
                if (scales) {
                    factors.computeIfAbsent(name, _ -> new ArrayList<>()).add(row);
                }
                if (given.extra() > 0) {
                    all.computeIfAbsent(name, _ -> new ArrayList<>())
                            .add(at(row, () -> DishAdjustments.extra(given, each.dish(row.item()))));
                }
            }
        }
        factors.forEach(
                (name, own) -> all.computeIfAbsent(name, _ -> new ArrayList<>()).addAll(factors(name, own)));
        return all;
    }

    private List<Listed> usedIn(AdjustmentFile.Entry row, ItemIndex<Listed> items) {
        List<String> names = List.copyOf(
                recipes.getOrDefault(Words.folded(row.item()), Map.of()).keySet());
        List<Listed> found = names.stream()
                .flatMap(name -> items.find(row.location(), name).stream())
                .toList();
        // An extra must reach every ingredient, wherever it reaches one.
        List<String> places = found.isEmpty()
                ? List.of(row.location())
                : found.stream().map(Listed::location).distinct().toList();
        if (found.isEmpty() || row.adjustment().extra() > 0) {
            places.forEach(place -> names.forEach(
                    name -> items.require(new Selection(row.place() + ", for " + row.item(), place, name))));
        }
        return found;
    }

    private static Adjustment at(AdjustmentFile.Entry row, Supplier<Adjustment> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(row.place());
        }
    }

    /** The changes of two dishes add up, where two factors of one item would multiply. So days that share some get one. */
    private List<Adjustment> factors(String ingredient, List<AdjustmentFile.Entry> rows) {
        var edges = new TreeSet<LocalDate>();
        rows.forEach(row -> edges.addAll(
                List.of(row.adjustment().from(), row.adjustment().to().plusDays(1))));
        List<Adjustment> factors = new ArrayList<>();
        for (LocalDate from : edges.headSet(edges.last())) {
            List<AdjustmentFile.Entry> current = rows.stream()
                    .filter(row -> !from.isBefore(row.adjustment().from())
                            && !from.isAfter(row.adjustment().to()))
                    .toList();
            Map<String, Double> byDish = new LinkedHashMap<>();
            current.forEach(row -> byDish.merge(
                    Words.folded(row.item()),
                    row.adjustment().closed() ? 0 : row.adjustment().factor(),
                    (one, other) -> one * other));
            double change = byDish.entrySet().stream()
                    .mapToDouble(dish -> share(ingredient, dish.getKey()) * (dish.getValue() - 1))
                    .sum();
            if (change != 0) {
                String note = current.stream()
                        .map(row -> DishAdjustments.note(row.item(), row.adjustment()))
                        .distinct()
                        .collect(Collectors.joining("; "));
                LocalDate to = Objects.requireNonNull(edges.higher(from)).minusDays(1);
                factors.add(at(
                        current.getLast(),
                        () -> new Adjustment(
                                from, to, Math.max(0, 1 + change), 0, false, DishAdjustments.shortened(note))));
            }
        }
        return factors;
    }

    private double share(String ingredient, String dish) {
        IngredientSales sales = ingredients.get(Words.folded(ingredient));
        return sales == null ? 0 : sales.shareOf(dish);
    }

    private static String key(String location, String item) {
        return Words.folded(ItemFile.name(location, item));
    }
}
