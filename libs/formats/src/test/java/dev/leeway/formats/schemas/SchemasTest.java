package dev.leeway.formats.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds schemas/ to the readers. The samples in the test's resources must use every key. */
class SchemasTest {
    private static final Pattern KEYS = Pattern.compile("with keys from ([\\w, ]+)");

    /** Complaints about one field in the light of another, or of the world, which a schema cannot make. */
    private static final Pattern BEYOND_A_SCHEMA = Pattern.compile(String.join(
            "|",
            "no such file",
            "time zone",
            "no holidays are known",
            "one of from and until",
            "is not defined in this file",
            "by rising wind",
            "]: (maxHoursPerVisit|co2KgPerKm): ",
            "\\.hours: \\S+ is out of range. Give 0.01 to",
            "but (shelfLife|leadTime|unmet)",
            "No whole number of packs",
            "the waste cost is -",
            "the standard deviation of demand",
            "spread",
            "probabilities (sum|for)",
            "an empirical law",
            "which is not a (whole number|multiple)",
            "(values|samples)\\S*: \\S+ is not a whole number",
            "is not a measure",
            "the markdown (has no|is for)",
            "for the markdown alone",
            "shares do not add up",
            "is not among the suppliers",
            "no capacity to share",
            "has no row",
            "has no 'upstream'",
            "has no power curve",
            "km from the (middle|farm)",
            "neither a kind of asset",
            "the farm's place is unknown",
            "towed to port, and there is none",
            "goes home after each shift",
            "(window|portCall.hours): \\S+ is out of range",
            "no positions to measure to",
            "the layout has no turbine"));

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheTablesThatSamplesName() throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "wind,power\n3,0\n12,8000\n");
        Files.writeString(folder.resolve("prices.csv"), "time,price\n2025-01-01T00:00Z,80\n2025-01-01T01:00Z,70\n");
        Files.writeString(folder.resolve("layout.csv"), "id,type,upstream\nOSS,substation,\nA1,turbine,OSS\n");
    }

    @Test
    void everyExampleCaseAndStarterIsValid() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String place : List.of("examples", "cases", "cli/src/main/resources")) {
            try (Stream<Path> all = Files.walk(Format.ROOT.resolve(place))) {
                all.filter(file -> file.toString().endsWith(".yaml")).forEach(files::add);
            }
        }

        assertThat(files).hasSizeGreaterThanOrEqualTo(8);
        for (Path file : files) {
            String text = Files.readString(file);
            // A starter's optional lines must work too.
            for (String form : List.of(text, text.replaceAll("(?m)^( *)#(?=\\w|  )", "$1"))) {
                JsonNode document = Format.YAML.readTree(form);
                Format format = document.has("vessels") ? Format.FARM : Format.ITEM;
                assertThat(format.schema().validate(document)).as("%s", file).isEmpty();
                assertThat(format.readersComplaint(form.equals(text) ? file : write(form)))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void readerAndSchemaKnowTheSameKeys(Format format) throws IOException {
        Set<Set<String>> inReader = new HashSet<>();
        Set<String> used = new HashSet<>();
        for (JsonNode sample : format.samples()) {
            for (JsonPointer place : places(sample, JsonPointer.empty())) {
                JsonNode value = sample.at(place);
                value.fieldNames().forEachRemaining(used::add);
                // Given a word in place of a mapping, the reader lists the keys. An entry of 'items' has fewer.
                if (value.isObject() && !place.toString().startsWith("/items/")) {
                    format.readersComplaint(write(with(sample, place, new TextNode("word"))))
                            .map(KEYS::matcher)
                            .filter(Matcher::find)
                            .ifPresent(keys -> inReader.add(Set.of(keys.group(1).split(", "))));
                }
            }
        }
        List<Set<String>> inSchema = closedMappings(format).stream()
                .map(properties ->
                        properties.propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet()))
                .toList();
        assertThat(inReader).containsExactlyInAnyOrderElementsOf(inSchema);
        inSchema.forEach(keys -> assertThat(used).as("the samples' keys").containsAll(keys));
    }

    @ParameterizedTest
    @EnumSource
    void everyKeyIsDescribed(Format format) throws IOException {
        assertThat(closedMappings(format).stream().flatMap(JsonNode::propertyStream))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(key.getValue().path("description").asText())
                        .as(key.getKey())
                        .endsWith("."));
    }

    @ParameterizedTest
    @EnumSource
    void readerAndSchemaRefuseTheSameMistakes(Format format) throws IOException {
        Schema schema = format.schema();
        List<JsonNode> edges = edges(format);
        List<String> disagreements = new ArrayList<>();
        int refused = 0;
        for (JsonNode sample : format.samples()) {
            assertThat(schema.validate(sample)).isEmpty();
            assertThat(format.readersComplaint(write(sample))).isEmpty();
            for (JsonPointer place : places(sample, JsonPointer.empty())) {
                for (JsonNode value : replacements(sample.at(place), edges)) {
                    JsonNode changed = with(sample, place, value);
                    boolean valid = schema.validate(changed).isEmpty();
                    Optional<String> complaint = format.readersComplaint(write(changed));
                    if (valid
                            ? complaint
                                    .filter(BEYOND_A_SCHEMA.asPredicate().negate())
                                    .isPresent()
                            : complaint.isEmpty()) {
                        disagreements.add(
                                place + " = " + value + ": " + complaint.orElse("only the schema refuses it"));
                    }
                    refused += valid ? 0 : 1;
                }
            }
        }
        assertThat(disagreements).isEmpty();
        assertThat(refused).isGreaterThan(500);
    }

    /** Nothing, each wrong type, a misspelt key, and for a number both sides of every limit. */
    private static List<JsonNode> replacements(JsonNode value, List<JsonNode> edges) throws IOException {
        List<JsonNode> values = new ArrayList<>(List.of(Format.YAML.missingNode()));
        Format.YAML.readTree("[word, -1.5, [], {}]").forEach(values::add);
        if (value instanceof ObjectNode mapping) {
            values.add(mapping.deepCopy().put("shelflive", 1));
        }
        if (value.isNumber()) {
            values.addAll(edges);
        }
        return values;
    }

    private static List<JsonNode> edges(Format format) throws IOException {
        JsonNode schema = format.schemaText();
        return Stream.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")
                .flatMap(keyword -> schema.findValues(keyword).stream()
                        .map(JsonNode::asDouble)
                        .flatMap(limit -> Stream.of(limit, beyond(limit, keyword.endsWith("aximum")))))
                .distinct()
                .<JsonNode>map(edge -> edge % 1 == 0 ? new LongNode(edge.longValue()) : new DoubleNode(edge))
                .toList();
    }

    private static double beyond(double limit, boolean above) {
        double step = limit % 1 == 0 ? 1 : limit / 10;
        return above ? limit + step : limit - step;
    }

    /** The {@code properties} of each mapping that takes no others. */
    private static List<JsonNode> closedMappings(Format format) throws IOException {
        JsonNode schema = format.schemaText();
        return places(schema, JsonPointer.empty()).stream()
                .map(schema::at)
                .filter(node -> !node.path("additionalProperties").asBoolean(true))
                .map(node -> node.path("properties"))
                .toList();
    }

    private static List<JsonPointer> places(JsonNode node, JsonPointer here) {
        List<JsonPointer> places = new ArrayList<>(List.of(here));
        node.forEachEntry((key, value) -> places.addAll(places(value, here.appendProperty(key))));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            places.addAll(places(node.get(i), here.appendIndex(i)));
        }
        return places;
    }

    /** A copy with one value replaced, or removed if the new one is missing. */
    private static JsonNode with(JsonNode document, JsonPointer place, JsonNode value) {
        if (place.matches()) {
            return value;
        }
        JsonNode copy = document.deepCopy();
        switch (copy.at(place.head())) {
            case ObjectNode parent
            when value.isMissingNode() -> parent.remove(place.last().getMatchingProperty());
            case ObjectNode parent -> parent.set(place.last().getMatchingProperty(), value);
            case ArrayNode parent
            when value.isMissingNode() -> parent.remove(place.last().getMatchingIndex());
            case JsonNode parent -> ((ArrayNode) parent).set(place.last().getMatchingIndex(), value);
        }
        return copy;
    }

    private Path write(Object document) throws IOException {
        Path file = folder.resolve("file.yaml");
        // Far quicker than writing over it, which some file systems flush.
        Files.deleteIfExists(file);
        return Files.writeString(file, document.toString());
    }
}
