package dev.leeway.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContractTest {
    private static final Path FILE = Path.of(System.getProperty("leeway.root"), "docs/asyncapi.yaml");

    @Test
    void theSchemasAreThoseOfTheRecords() throws IOException {
        String file = Files.readString(FILE);
        String expected = file.substring(0, file.indexOf(Schemas.HEADING)) + Schemas.yaml();
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(FILE, expected);
        }
        assertThat(FILE)
                .as("if the change is meant, and old events still open, run this test with -Drewrite=true")
                .hasContent(expected);
    }

    @Test
    void everyTopicListsExactlyItsEvents() throws IOException {
        JsonNode contract = new YAMLMapper().readTree(FILE.toFile());
        Set<String> described = new TreeSet<>();
        contract.path("channels")
                .forEach(channel -> channel.path("messages").forEach(link -> {
                    JsonNode message = contract.at(link.path("$ref").asText().substring(1));
                    described.add(channel.path("address").asText() + " "
                            + message.path("name").asText() + " "
                            + message.at("/payload/$ref").asText());
                }));
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(Stream.of(EventType.values())
                        .flatMap(type -> type.topics().stream()
                                .map(topic -> topic.id() + " " + type.id() + " " + Schemas.reference(type.payload())))
                        .toList());
        assertThat(contract.path("channels").findValuesAsText("address"))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Topic.values()).map(Topic::id).toList());
    }
}
