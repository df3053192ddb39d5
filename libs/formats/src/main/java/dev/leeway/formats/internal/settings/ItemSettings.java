package dev.leeway.formats.internal.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.Cell;
import dev.leeway.formats.internal.OverrideTable;
import dev.leeway.formats.internal.Suppliers;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.table.Table;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import java.time.DayOfWeek;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An item file for the page's table. In its document, {@code items} and {@code suppliers} are lists whose entries have a {@code name}, and {@code recipes} is one of {@link RecipeRows}. */
public final class ItemSettings {
    static final String ITEMS = "items";
    static final String SUPPLIERS = "suppliers";
    static final String RECIPES = "recipes";
    static final String NAME = "name";

    private static final List<String> KEYS = Stream.concat(
                    ItemFields.ALL.stream()
                            .flatMap(field -> Stream.of(
                                    field.key(), Documents.path(field.key()).getFirst())),
                    Stream.of(NAME, ITEMS, "stock", "onOrder", "backlog", "horizon", "demand", SUPPLIERS, RECIPES))
            .toList();

    private ItemSettings() {}

    /** @param text the item file, which is written whether or not it has mistakes */
    public record Checked(String text, List<Mistake> mistakes) {}

    /** A file with mistakes opens too, so that they can be put right in the form. */
    public static ObjectNode open(Source source) {
        ObjectNode document = Documents.open(source, "items", KEYS);
        if (!document.has(NAME)) {
            // The reader would take the file's name, which the document loses.
            document.put(NAME, source.name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", ""));
        }
        JsonNode items = document.path(ITEMS);
        if (items.isContainerNode()) {
            ArrayNode rows = document.putArray(ITEMS);
            if (items.isArray()) {
                items.forEach(each -> rows.add(row(each.asText(), each, KEYS)));
            } else {
                items.properties().forEach(each -> rows.add(row(each.getKey(), each.getValue(), KEYS)));
            }
            rows.forEach(ItemSettings::splitIssuing);
        }
        splitIssuing(document);
        if (document.get(SUPPLIERS) instanceof ObjectNode suppliers) {
            ArrayNode rows = document.putArray(SUPPLIERS);
            suppliers.forEachEntry((name, terms) -> rows.add(row(name, terms, Suppliers.KEYS)));
        }
        if (document.get(RECIPES) instanceof ObjectNode recipes) {
            document.set(RECIPES, RecipeRows.of(recipes));
        }
        return document;
    }

    /** The form has a list for the rule, and a field of its own for a share. */
    private static void splitIssuing(JsonNode node) {
        if (node instanceof ObjectNode terms
                && !terms.has("lifoShare")
                && Documents.keysOf(terms.path("issuing")).equals(List.of("lifo"))) {
            terms.set("lifoShare", terms.remove("issuing").get("lifo"));
        }
    }

    private static ObjectNode row(String name, JsonNode terms, List<String> keys) {
        ObjectNode row = Documents.NODES.objectNode().put(NAME, name);
        if (terms instanceof ObjectNode mapping) {
            row.setAll(Documents.respelt(mapping, keys));
        } else if (!terms.asText().equals(name) && !terms.equals(Documents.NODES.textNode(""))) {
            // Under a key that the reader refuses, the stray value is shown and not dropped.
            row.set("value", terms);
        }
        return row;
    }

    /** The rows of a spreadsheet of terms, as entries for {@code items}. */
    public static Loaded<ArrayNode> rows(Source spreadsheet, ReadOptions options) {
        Table table = OverrideTable.open(spreadsheet, options);
        ArrayNode rows = Documents.NODES.arrayNode();
        for (OverrideTable.Entry entry : OverrideTable.read(table)) {
            boolean looksPlaced = entry.location().isEmpty() && entry.item().contains("/");
            ObjectNode row = rows.addObject()
                    .put(NAME, (looksPlaced ? "/" : "") + ItemFile.name(entry.location(), entry.item()));
            new TreeMap<>(entry.cells()).forEach((column, cell) -> put(row, column, cell));
        }
        return new Loaded<>(rows, table.warnings().list());
    }

    private static void put(ObjectNode row, String column, Cell cell) {
        for (ItemField field : ItemFields.ALL) {
            if (field.column().equals(column)) {
                (field.section().isEmpty() ? row : row.withObjectProperty(field.section()))
                        .set(field.keyInSection(), node(cell.as(field)));
                return;
            }
        }
        switch (column) {
            case "stock", "onOrder" -> row.set(column, node(cell.amounts()));
            case "backlog" -> row.set(column, node(cell.amount()));
            case "horizon" -> row.set(column, node(cell.text()));
            case "distribution" -> row.withObjectProperty("demand").set(column, node(cell.text()));
            case "cv" -> row.withObjectProperty("demand").set(column, node(cell.amount()));
            case "means", "sds" -> row.withObjectProperty("demand").set(column, node(cell.amounts()));
            default -> throw new IllegalStateException("The item file has no key for the column " + column);
        }
    }

    private static JsonNode node(Object value) {
        return switch (value) {
            case List<?> list ->
                Documents.NODES
                        .arrayNode()
                        .addAll(list.stream().map(ItemSettings::node).toList());
            case Double number -> Documents.NODES.textNode(Decimals.plain(number));
            case DayOfWeek day -> Documents.NODES.textNode(Labels.of(day).substring(0, 3));
            default -> Documents.NODES.textNode(value.toString());
        };
    }

    public static Checked check(ObjectNode document) {
        ObjectNode file = document.deepCopy();
        for (String section : List.of(SUPPLIERS, ITEMS, RECIPES)) {
            if (file.remove(section) instanceof ArrayNode rows) {
                if (!rows.isEmpty()) {
                    file.set(section, section.equals(RECIPES) ? RecipeRows.byDish(rows) : byName(rows));
                }
            } else if (document.has(section)) {
                file.set(section, document.get(section));
            }
        }
        String text = YamlText.of(file);
        return new Checked(text, ItemMistakes.in(document, text));
    }

    /** One line for each, as the manual writes them. Only a list can hold a name twice. */
    private static JsonNode byName(ArrayNode rows) {
        ObjectNode named = Documents.NODES.objectNode();
        for (JsonNode row : rows) {
            String name = row.path(NAME).asText();
            if (!(row.deepCopy() instanceof ObjectNode terms) || named.has(name)) {
                return rows;
            }
            terms.remove(NAME);
            named.set(name, terms);
        }
        return named;
    }
}
