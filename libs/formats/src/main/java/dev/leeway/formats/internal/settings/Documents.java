package dev.leeway.formats.internal.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.BundledYaml;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlValue;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** A settings file as a JSON tree. Its values are all text, so that it can hold whatever was typed. */
final class Documents {
    static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final Pattern NAMES = Pattern.compile(", (items|suppliers|recipes(\\..*)?)$");

    private Documents() {}

    /** Refuses a file that has other keys than a name, and none of these. */
    static ObjectNode open(Source source, String kind, Collection<String> keys) {
        YamlValue root;
        try {
            root = YamlFile.read(source);
        } catch (BadInputException e) {
            throw new BadInputException(
                    String.valueOf(e.getMessage()).replace("is not valid YAML", "cannot be read as a settings file"));
        }
        if (tree(root) instanceof ObjectNode file) {
            ObjectNode document = respelt(file, keys);
            List<String> given =
                    keysOf(document).stream().filter(key -> !key.equals("name")).toList();
            if (given.isEmpty() || given.stream().anyMatch(keys::contains)) {
                return document;
            }
        }
        throw new BadInputException(
                source.name(), "it does not hold the settings of " + kind, "Open another file, or fill in the form");
    }

    static YamlValue resource(String name) {
        return BundledYaml.read(Documents.class, name);
    }

    /** A key without a value means the same as no key, and is left out. */
    static JsonNode tree(YamlValue value) {
        if (value.isMapping()) {
            ObjectNode mapping = NODES.objectNode();
            value.entries().forEach((key, inner) -> {
                // An item, a supplier or an ingredient with nothing after its name is still one.
                if (!inner.isNull() || NAMES.matcher(value.place()).find()) {
                    mapping.set(key, tree(inner));
                }
            });
            return mapping;
        }
        if (value.isList()) {
            ArrayNode list = NODES.arrayNode();
            value.list().forEach(inner -> list.add(tree(inner)));
            return list;
        }
        return NODES.textNode(value.isNull() ? "" : value.text());
    }

    /** The readers take keys in any letter case, and the forms only as these have them: shelfLife, costs.unit. */
    static ObjectNode respelt(ObjectNode mapping, Collection<String> keys) {
        ObjectNode spelt = NODES.objectNode();
        for (var entry : mapping.properties()) {
            String key = keys.stream()
                    .map(each -> each.split("\\.", 2)[0])
                    .filter(each -> each.equalsIgnoreCase(entry.getKey()) && !mapping.has(each) && !spelt.has(each))
                    .findFirst()
                    .orElse(entry.getKey());
            List<String> inner = keys.stream()
                    .filter(each -> each.startsWith(key + "."))
                    .map(each -> each.substring(key.length() + 1))
                    .toList();
            spelt.set(key, entry.getValue() instanceof ObjectNode value ? respelt(value, inner) : entry.getValue());
        }
        return spelt;
    }

    static List<String> keysOf(JsonNode mapping) {
        return mapping.propertyStream().map(entry -> entry.getKey()).toList();
    }

    static List<String> path(String key) {
        return List.of(key.split("\\."));
    }

    static JsonNode at(JsonNode document, List<String> path) {
        JsonNode found = document;
        for (String step : path) {
            found = found.isArray() && step.matches("\\d{1,9}") ? found.path(Integer.parseInt(step)) : found.path(step);
        }
        return found;
    }

    /** Also removes a mapping that this empties. A list goes as a whole. Returns whether there was such a value. */
    static boolean remove(ObjectNode mapping, List<String> path) {
        if (path.isEmpty()) {
            return false;
        }
        if (path.size() > 1 && mapping.get(path.getFirst()) instanceof ObjectNode inner) {
            boolean removed = remove(inner, path.subList(1, path.size()));
            if (!inner.isEmpty()) {
                return removed;
            }
        }
        return mapping.remove(path.getFirst()) != null;
    }
}
