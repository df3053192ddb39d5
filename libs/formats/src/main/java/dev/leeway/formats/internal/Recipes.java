package dev.leeway.formats.internal;

import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.inventory.Dish;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The recipes of an item file, with those that nest resolved into what is ordered. */
public final class Recipes {
    private static final int DEEPEST = 50;
    private static final int MOST_USES = 1_000_000;

    // All by folded names.
    private final Map<String, YamlValue> written = new LinkedHashMap<>();
    private final Map<String, String> spelling = new HashMap<>();
    private final Map<String, Map<String, BigDecimal>> resolved = new HashMap<>();
    private final Map<String, List<Dish>> byIngredient = new LinkedHashMap<>();
    private final Set<String> parts = new HashSet<>();
    private int uses;

    public Recipes(@Nullable YamlValue section) {
        if (section == null) {
            return;
        }
        section.entries().forEach((dish, recipe) -> {
            if (dish.isBlank() || !recipe.isMapping() || recipe.entries().isEmpty()) {
                throw recipe.fault(
                        dish.isBlank() ? "the dish has no name" : "it has no ingredients with their amounts",
                        "Write it as 'ham roll: {ham: 0.05, roll: 1}'");
            }
            if (written.put(Words.folded(dish), recipe) != null) {
                throw recipe.fault(Words.quote(dish) + " has a recipe already", "Keep one of them");
            }
            spelling.put(Words.folded(dish), dish);
        });
        written.forEach((dish, recipe) -> resolve(dish, recipe, List.of())
                .forEach((ingredient, amount) -> byIngredient
                        .computeIfAbsent(ingredient, _ -> new ArrayList<>())
                        .add(recipe.checked(() -> new Dish(spelt(dish), amount.doubleValue())))));
    }

    public boolean isDish(String name) {
        return !written.isEmpty() && written.containsKey(Words.folded(name));
    }

    public List<String> dishes() {
        return written.keySet().stream().map(this::spelt).toList();
    }

    /** Those that no other recipe uses, and so must be sold to be of any use. */
    public List<String> outermost() {
        return written.keySet().stream()
                .filter(dish -> !parts.contains(dish))
                .map(this::spelt)
                .toList();
    }

    /** What the recipes use, and has none of its own. */
    public List<String> ingredients() {
        return byIngredient.keySet().stream().map(this::spelt).toList();
    }

    /** How much of each ingredient one of a dish takes; empty for anything else. */
    public Map<String, Double> ingredientsOf(String dish) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        resolved.getOrDefault(Words.folded(dish), Map.of())
                .forEach((ingredient, amount) -> amounts.put(spelt(ingredient), amount.doubleValue()));
        return amounts;
    }

    public List<Dish> using(String ingredient) {
        return byIngredient.isEmpty() ? List.of() : byIngredient.getOrDefault(Words.folded(ingredient), List.of());
    }

    private Map<String, BigDecimal> resolve(String dish, YamlValue recipe, List<String> within) {
        Map<String, BigDecimal> known = resolved.get(dish);
        if (known != null) {
            return known;
        }
        List<String> path = Stream.concat(within.stream(), Stream.of(dish)).toList();
        if (path.size() > DEEPEST || uses > MOST_USES) {
            throw recipe.fault("the recipes nest too deeply", "Give this one the ingredients that are ordered");
        }
        Map<String, BigDecimal> amounts = new LinkedHashMap<>();
        Map<String, String> seen = new HashMap<>();
        recipe.entries().forEach((name, value) -> {
            String part = Words.folded(name);
            if (seen.put(part, name) != null) {
                throw value.fault(Words.quote(name) + " is in this recipe twice", "Add the amounts up");
            }
            if (path.contains(part)) {
                throw cycle(path.subList(path.indexOf(part), path.size()), value);
            }
            BigDecimal amount = amount(name, value);
            spelling.putIfAbsent(part, name);
            parts.add(part);
            YamlValue inner = written.get(part);
            Map<String, BigDecimal> each = inner == null ? Map.of(part, BigDecimal.ONE) : resolve(part, inner, path);
            uses += each.size();
            each.forEach((ingredient, units) ->
                    amounts.merge(ingredient, units.multiply(amount, MathContext.DECIMAL64), BigDecimal::add));
        });
        resolved.put(dish, amounts);
        return amounts;
    }

    private RuntimeException cycle(List<String> dishes, YamlValue place) {
        return place.fault(
                "the recipes form a cycle: " + spelt(dishes.getFirst()) + " takes "
                        + Stream.concat(dishes.stream().skip(1), Stream.of(dishes.getFirst()))
                                .map(this::spelt)
                                .collect(Collectors.joining(", which takes ")),
                "Remove one of these ingredients, or give it another name than the dish");
    }

    private static BigDecimal amount(String name, YamlValue value) {
        // YAML reads {ham: 0,05} as 0 of ham, and an ingredient 05.
        if (name.isBlank() || (value.isNull() && name.matches("\\d+"))) {
            throw value.fault(Words.quote(name) + " is not an ingredient", "Name it, and write decimals with a point");
        }
        double amount = value.number();
        if (!(amount > 0 && amount <= 1e9)) {
            throw value.fault(
                    Words.quote(value.text()) + " is not an amount above 0",
                    "Give what one of the dish takes, with a point for decimals, such as 0.05");
        }
        return BigDecimal.valueOf(amount);
    }

    private String spelt(String folded) {
        return spelling.getOrDefault(folded, folded);
    }
}
