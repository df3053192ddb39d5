package dev.leeway.formats.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.formats.ReadOptions.DecimalMark;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Numbers;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The numbers of a farm file by paths such as tasks.gearbox.cost, in which an id names an entry of a list, and * all. */
final class FarmKeys {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String ALL = "*";

    private final ObjectNode document;

    FarmKeys(Source file) {
        document = (ObjectNode) tree(YamlFile.read(file));
    }

    /** The file as it now stands. As JSON, it is YAML too. */
    ObjectNode document() {
        return document;
    }

    private static JsonNode tree(YamlValue value) {
        if (value.isMapping()) {
            ObjectNode mapping = NODES.objectNode();
            value.entries().forEach((key, each) -> mapping.set(key, tree(each)));
            return mapping;
        }
        if (value.isList()) {
            ArrayNode list = NODES.arrayNode();
            value.list().forEach(each -> list.add(tree(each)));
            return list;
        }
        return value.isNull() ? NODES.nullNode() : NODES.textNode(value.text());
    }

    /** A key that the file leaves out is added, and the file's reader then says whether it is one. */
    void set(String path, FarmVariants.Change change) {
        if (set(document, path, change, false) == 0) {
            throw new BadInputException(
                    "no entry of the farm file has this key. Check its spelling, or name an entry.");
        }
    }

    /** Multiplies every rate of failure, and shortens every lifetime to match. */
    void scaleFailures(double factor) {
        if (!(factor > 0)) {
            throw new BadInputException("this is a factor on all rates. Give one above 0, such as 1.2 or +20%.");
        }
        set(document, "tasks.*.perTurbineYear", new FarmVariants.Change(factor, true), false);
        set(document, "tasks.*.perAssetYear", new FarmVariants.Change(factor, true), false);
        set(document, "tasks.*.weibull.scaleYears", new FarmVariants.Change(1 / factor, true), false);
    }

    /** Returns how many numbers were set. Under a *, an entry that lacks the key is passed over. */
    private int set(JsonNode node, String path, FarmVariants.Change change, boolean underAll) {
        Map<String, JsonNode> children = children(node);
        if (path.equals(ALL) || path.startsWith(ALL + ".")) {
            return List.copyOf(children.keySet()).stream()
                    .mapToInt(name -> into(node, name, path.substring(ALL.length()), change, true))
                    .sum();
        }
        // Ids may hold dots, so the longest name that fits is taken.
        Optional<String> found = children.keySet().stream()
                .filter(name -> (path + ".").regionMatches(true, 0, name + ".", 0, name.length() + 1))
                .max(Comparator.comparingInt(String::length));
        if (found.isPresent()) {
            return into(node, found.get(), path.substring(found.get().length()), change, underAll);
        }
        if (underAll) {
            return 0;
        }
        List<String> names = new ArrayList<>(children.keySet());
        if (node.equals(document)) {
            names.addAll(List.of("fleet", FarmVariants.FAILURE_RATES, FarmVariants.INFLATION));
        }
        String step = path.split("\\.", 2)[0];
        boolean slip = Closest.slipFor(step, names).isPresent();
        boolean ownNames = node.equals(document.get("fixedCosts"));
        if (!(node instanceof ObjectNode mapping) || !step.equals(path) || slip || ownNames || change.relative()) {
            boolean leftOut = change.relative() && !slip && node.isObject() && step.equals(path);
            throw new BadInputException(Words.quote(step) + " is not in the farm file. " + Closest.remedy(step, names)
                    + (leftOut ? ". For a key that the file leaves out, give a value and not a change." : "."));
        }
        mapping.put(path, Decimals.plain(change.number()));
        return 1;
    }

    /** {@code rest} is empty, or starts with a dot. */
    private int into(JsonNode parent, String name, String rest, FarmVariants.Change change, boolean underAll) {
        JsonNode child = children(parent).getOrDefault(name, NODES.nullNode());
        if (child.isContainerNode() && !rest.isEmpty()) {
            return set(child, rest.substring(1), change, underAll);
        }
        if (!rest.isEmpty() || !(parent instanceof ObjectNode mapping) || child.isContainerNode()) {
            if (underAll) {
                return 0;
            }
            List<String> inside = List.copyOf(children(child).keySet());
            throw new BadInputException(
                    inside.isEmpty()
                            ? Words.quote(name) + (rest.isEmpty() ? " is not a number" : " has no keys")
                                    + " in the farm file. Vary another key."
                            : Words.quote(name) + " is not a number. Add one of its keys, as in " + name + "."
                                    + inside.getLast() + ".");
        }
        if (child.isNull() && underAll) {
            return 0;
        }
        if (name.equalsIgnoreCase("id") || name.equalsIgnoreCase("name")) {
            throw new BadInputException(Words.quote(name) + " is not a number. Vary another key.");
        }
        mapping.put(name, changed(name, child.asText(""), change));
        return 1;
    }

    /** The file's unit stays, as in 2 years. A share is the exception: 0.4 in place of 50% is not 0.4%. */
    private static String changed(String name, String old, FarmVariants.Change change) {
        String unit = old.replaceFirst("^[^\\p{L}%]*(?:[eE][+-]?\\d+)?", "");
        double number =
                Numbers.parse(old.substring(0, old.length() - unit.length()).strip(), DecimalMark.POINT);
        if (change.relative() && Double.isNaN(number)) {
            throw new BadInputException(Words.quote(name) + " is " + Words.quote(old)
                    + " in the farm file, which is not a plain number. Give a value and not a change.");
        }
        boolean keepsUnit = !Double.isNaN(number) && !unit.isEmpty() && (change.relative() || !unit.equals("%"));
        return Decimals.plain(change.applyTo(number)) + (keepsUnit ? (unit.equals("%") ? "" : " ") + unit : "");
    }

    /** A mapping's values by key, or a list's entries by id. */
    private static Map<String, JsonNode> children(JsonNode node) {
        Map<String, JsonNode> children = new LinkedHashMap<>();
        node.properties().forEach(entry -> children.put(entry.getKey(), entry.getValue()));
        if (node.isArray()) {
            node.forEach(entry -> entry.properties().stream()
                    .filter(field -> field.getKey().equalsIgnoreCase("id"))
                    .forEach(field -> children.put(field.getValue().asText(), entry)));
        }
        return children;
    }
}
