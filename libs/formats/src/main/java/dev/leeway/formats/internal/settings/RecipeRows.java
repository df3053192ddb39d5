package dev.leeway.formats.internal.settings;

import static dev.leeway.formats.internal.settings.ItemSettings.RECIPES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The table of recipes, which has a row for each ingredient of each dish. */
final class RecipeRows {
    private static final String DISH = "dish";
    private static final String INGREDIENT = "ingredient";
    private static final String AMOUNT = "amount";

    private RecipeRows() {}

    static ArrayNode of(JsonNode recipes) {
        ArrayNode rows = Documents.NODES.arrayNode();
        recipes.forEachEntry((dish, recipe) -> {
            recipe.forEachEntry((ingredient, amount) ->
                    rows.addObject().put(DISH, dish).put(INGREDIENT, ingredient).set(AMOUNT, amount));
            if (!recipe.isObject() || recipe.isEmpty()) {
                rows.addObject()
                        .put(DISH, dish)
                        .put(INGREDIENT, recipe.isArray() ? recipe.toString() : recipe.asText());
            }
        });
        return rows;
    }

    /** As a file has them. Only the rows themselves can hold an ingredient twice. */
    static JsonNode byDish(ArrayNode rows) {
        ObjectNode recipes = Documents.NODES.objectNode();
        Map<String, String> spelt = new HashMap<>();
        for (JsonNode row : rows) {
            String dish = row.path(DISH).asText();
            ObjectNode recipe = recipes.withObjectProperty(spelt.computeIfAbsent(Words.folded(dish), _ -> dish));
            JsonNode amount = row.has(AMOUNT) ? row.get(AMOUNT) : Documents.NODES.textNode("");
            if (recipe.replace(row.path(INGREDIENT).asText(), amount) != null) {
                return rows;
            }
        }
        return recipes;
    }

    /** Takes them out of the document, whose items can be read without them. */
    static List<Mistake> check(ObjectNode document) {
        if (!(document.get(RECIPES) instanceof ArrayNode rows)) {
            return List.of();
        }
        document.remove(RECIPES);
        List<Mistake> found = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        ArrayNode sound = Documents.NODES.arrayNode();
        for (int at = 0; at < rows.size(); at++) {
            Optional<Mistake> mistake = in(rows.get(at), seen);
            if (mistake.isPresent()) {
                found.add(mistake.get().under(path(at)));
            } else {
                sound.add(rows.get(at));
            }
        }
        try {
            ItemMistakes.read(YamlText.of(Documents.NODES.objectNode().set(RECIPES, byDish(sound))));
        } catch (BadInputException together) {
            found.add(placed(together, rows));
        }
        return found;
    }

    private static Optional<Mistake> in(JsonNode row, Set<List<String>> seen) {
        for (String key : List.of(DISH, INGREDIENT, AMOUNT)) {
            if (row.path(key).isMissingNode()
                    || (row.path(key).isTextual() && row.path(key).asText().isBlank())) {
                return Optional.of(new Mistake(List.of(key), Mistake.EMPTY));
            }
        }
        if (!seen.add(List.of(
                Words.folded(row.path(DISH).asText()),
                Words.folded(row.path(INGREDIENT).asText())))) {
            return Optional.of(new Mistake(List.of(INGREDIENT), "The dish has it already. Add the amounts up."));
        }
        ObjectNode file = Documents.NODES.objectNode();
        file.putObject(RECIPES).putObject(DISH).set(INGREDIENT, row.get(AMOUNT));
        return ItemMistakes.in(file).map(mistake -> new Mistake(List.of(AMOUNT), mistake.message()));
    }

    /** Names may hold dots and colons, so the place in a complaint is matched against each row's. */
    private static Mistake placed(BadInputException fault, ArrayNode rows) {
        String message = String.valueOf(fault.getMessage());
        for (int at = 0; at < rows.size(); at++) {
            String place = ", " + RECIPES + "." + rows.get(at).path(DISH).asText() + "."
                    + rows.get(at).path(INGREDIENT).asText() + ": ";
            if (message.contains(place)) {
                String problem = message.substring(message.indexOf(place) + place.length());
                return new Mistake(List.of(INGREDIENT), Character.toUpperCase(problem.charAt(0)) + problem.substring(1))
                        .under(path(at));
            }
        }
        return new Mistake(List.of(RECIPES), Mistake.of(fault, Map.of()).message());
    }

    private static List<String> path(int at) {
        return List.of(RECIPES, String.valueOf(at));
    }
}
