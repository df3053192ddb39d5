package dev.leeway.events.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Json;
import java.util.Locale;

/** Refuses what JSON can carry and PostgreSQL cannot store: NUL, and half of a character such as an emoji. */
public final class BrokenText {
    private static final int LONGEST_QUOTE = 40;

    private BrokenText() {}

    public static void refuse(String field, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isBroken(text, i)) {
                throw new BadInputException(
                        field,
                        quoted(text) + (text.charAt(i) == 0 ? " holds a NUL character" : " holds half of a character"),
                        text.charAt(i) == 0 ? "Leave it out" : "Send the text whole, or cut it between characters");
            }
        }
    }

    /** Looks at every text in it, and names the one at fault by its path. */
    public static void refuse(JsonNode json) {
        refuse("", json);
    }

    /** The same for well-formed JSON, which is parsed only if it has an escape or the first byte of a surrogate. */
    public static void refuse(byte[] json) {
        for (int i = 0; i + 1 < json.length; i++) {
            if ((json[i] == '\\' && json[i + 1] == 'u') || json[i] == (byte) 0xED) {
                refuse(Json.read(json, JsonNode.class));
                return;
            }
        }
    }

    private static void refuse(String path, JsonNode json) {
        if (json.isTextual()) {
            refuse(path, json.textValue());
        } else if (json.isArray()) {
            for (int i = 0; i < json.size(); i++) {
                refuse(path + "[" + i + "]", json.get(i));
            }
        }
        for (var field : json.properties()) {
            refuse(path.isEmpty() ? "JSON" : path, field.getKey());
            refuse(path.isEmpty() ? field.getKey() : path + "." + field.getKey(), field.getValue());
        }
    }

    /** The start of a text for a message, with escapes for what cannot be shown. */
    public static String quoted(String text) {
        String start = text.substring(
                0, text.offsetByCodePoints(0, Math.min(LONGEST_QUOTE, text.codePointCount(0, text.length()))));
        var quote = new StringBuilder("\"");
        for (int i = 0; i < start.length(); i++) {
            char each = start.charAt(i);
            boolean escaped = Character.isISOControl(each) || isBroken(start, i);
            quote.append(escaped ? "\\" + String.format(Locale.ROOT, "u%04x", (int) each) : each);
        }
        return quote + (start.length() < text.length() ? "...\"" : "\"");
    }

    private static boolean isBroken(String text, int at) {
        char each = text.charAt(at);
        if (Character.isHighSurrogate(each)) {
            return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
        }
        return each == 0
                || (Character.isLowSurrogate(each) && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1))));
    }
}
