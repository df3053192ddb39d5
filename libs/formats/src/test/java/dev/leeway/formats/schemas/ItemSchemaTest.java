package dev.leeway.formats.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.Decimals;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds the terms in schemas/item.schema.json to their table. -Drewrite=true writes them. */
class ItemSchemaTest {
    private static final int WIDTH = 120;

    @Test
    void theSchemaSaysOfEachTermWhatTheTableSays() throws IOException {
        JsonNode schema = Format.ITEM.schemaText();
        for (ItemField field : ItemFields.ALL) {
            String section = field.section().isEmpty() ? "" : "/properties/" + field.section();
            schema.withObject(section + "/properties").set(field.keyInSection(), property(field));
        }
        Path file = Format.ROOT.resolve("schemas/item.schema.json");
        String text = print(schema, "", 0) + "\n";
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(file, text);
        }
        assertThat(Files.readString(file)).as("Renew it with -Drewrite=true").isEqualTo(text);
    }

    private static ObjectNode property(ItemField field) throws IOException {
        ObjectNode property = Format.YAML.createObjectNode();
        String otherwise = field.unset() == null ? "" : " Default: " + field.unset() + ".";
        String choices = field.choices().entrySet().stream()
                .map(choice -> " " + choice.getKey() + ": " + choice.getValue() + ".")
                .collect(Collectors.joining());
        property.put("description", field.label() + ". " + field.hint() + choices + otherwise);
        property.setAll((ObjectNode) Format.YAML.readTree(
                switch (field.kind()) {
                    case WHOLE -> "type: integer";
                    case NUMBER, MONEY -> "type: number";
                    case SHARE -> "allOf: [$ref: '#/definitions/" + (field.most() == null ? "share" : "part") + "']";
                    case CHOICE ->
                        field.name().equals("issuing")
                                ? "anyOf: [{enum: " + field.choices().keySet()
                                        + "}, {$ref: '#/definitions/mixedIssuing'}]"
                                : "enum: " + field.choices().keySet();
                    case WEEKDAYS -> oneOrMany("weekday", ", minItems: 1");
                    case DAYS -> oneOrMany("day", "");
                    case TEXT -> "type: [string, number]";
                    case DATE -> "{type: string, pattern: '[0-9]'}";
                }));
        if (field.kind() == ItemField.Kind.SHARE) {
            return property;
        }
        put(property, "minimum", field.least());
        put(property, "exclusiveMinimum", field.above());
        put(property, "maximum", field.most());
        put(property, "default", field.unset() == null ? field.usual() : null);
        return property;
    }

    private static String oneOrMany(String definition, String more) {
        String one = "{$ref: '#/definitions/" + definition + "'}";
        return "anyOf: [" + one + ", {type: array, items: " + one + more + "}]";
    }

    private static void put(ObjectNode property, String keyword, @Nullable Object value) throws IOException {
        if (value != null) {
            String text = value instanceof Double number ? Decimals.plain(number) : value.toString();
            property.set(keyword, Format.YAML.readTree(text));
        }
    }

    /** On one line if it fits after {@code taken} characters. */
    private static String print(JsonNode node, String indent, int taken) {
        if (!node.isContainerNode()) {
            return node.toString();
        }
        String open = node.isArray() ? "[" : "{";
        String close = node.isArray() ? "]" : "}";
        String inner = indent + "  ";
        String line = entries(node, inner).collect(Collectors.joining(", ", open, close));
        return !line.contains("\n") && taken + line.length() < WIDTH
                ? line
                : entries(node, inner)
                        .collect(Collectors.joining(",\n" + inner, open + "\n" + inner, "\n" + indent + close));
    }

    private static Stream<String> entries(JsonNode node, String indent) {
        return node.isArray()
                ? node.valueStream().map(each -> print(each, indent, indent.length()))
                : node.propertyStream().map(each -> {
                    String key = "\"" + each.getKey() + "\": ";
                    return key + print(each.getValue(), indent, indent.length() + key.length());
                });
    }
}
