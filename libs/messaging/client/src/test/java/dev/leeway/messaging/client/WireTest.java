package dev.leeway.messaging.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Topic;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WireTest {
    @Test
    void textThatCannotBeStoredIsRefusedByName() {
        assertThatThrownBy(() -> decode(sale("\"bun\\ud83d\"", "null"), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("item", "bun\\ud83d", "half of a character");
        assertThatThrownBy(() -> decode(sale("\"bun\"", "\"\\ude00x\""), Map.of()))
                .hasMessageContainingAll("location", "half of a character");
        assertThatThrownBy(() -> decode(sale("\"b\\u0000n\"", "null"), Map.of()))
                .hasMessageContainingAll("item", "NUL");
        assertThatThrownBy(() -> decode(sale("\"" + "é".repeat(201) + "\"", "null"), Map.of()))
                .hasMessageContainingAll("item", "1 to 200");
        assertThatThrownBy(() -> decode(sale("\"bun\"", "null"), Map.of(Wire.AUTHOR, "A\0n")))
                .hasMessageContainingAll("ce_author", "NUL");
    }

    @Test
    void wholeCharactersPassEscapedOrNot() {
        assertThat(decode(sale("\"\\ud83e\\udd50\"", "\"\ud83e\udd50 \ud55c\""), Map.of())
                        .payload()
                        .site())
                .isEqualTo("items/\ud83e\udd50 \ud55c/\ud83e\udd50");
    }

    @Test
    void theLongestKeyFitsAnIndexOfPostgres() {
        String key = Names.key("t".repeat(80), "\ud55c".repeat(800));

        assertThat(key.getBytes(StandardCharsets.UTF_8).length).isLessThan(2600);
        assertThatThrownBy(() -> Names.key(Names.LIVE, "\ud55c".repeat(801))).hasMessageContaining("site");
    }

    @Test
    void theAuthorTravelsInAHeader() {
        Event sent = decode(sale("\"bun\"", "null"), Map.of()).by("Zoë (planner)");
        Letter letter = Json.read(Json.text(Letter.of(sent)), Letter.class);

        assertThat(decode(letter.json(), Wire.headers(letter))).isEqualTo(sent);
    }

    private static String sale(String item, String location) {
        return "{\"timeline\":\"live\",\"item\":" + item + ",\"location\":" + location
                + ",\"date\":\"2026-03-01\",\"quantity\":1}";
    }

    private static Event decode(String json, Map<String, String> headers) {
        return Wire.decode(Topic.SALES.id(), headers, json.getBytes(StandardCharsets.UTF_8), _ -> new byte[0]);
    }
}
