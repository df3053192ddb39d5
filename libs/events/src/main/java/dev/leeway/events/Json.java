package dev.leeway.events;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.leeway.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one JSON mapping for events, stored state and the API. Unknown fields are ignored, so versions can mix. */
public final class Json {
    private static final ObjectMapper MAPPER = configure(new ObjectMapper());

    private Json() {}

    public static ObjectMapper configure(ObjectMapper mapper) {
        return mapper.registerModule(new JavaTimeModule())
                .setAccessorNaming(new RecordRules.ComponentsOnly())
                .setAnnotationIntrospector(
                        AnnotationIntrospector.pair(new RecordRules.Required(), new JacksonAnnotationIntrospector()))
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    public static String text(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] bytes(Object value) {
        return text(value).getBytes(StandardCharsets.UTF_8);
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return read(json.getBytes(StandardCharsets.UTF_8), type);
    }

    /** Throws a {@link BadInputException} that names the field at fault. */
    public static <T> T read(byte[] json, Class<T> type) {
        try {
            return present(MAPPER.readValue(json, type));
        } catch (IOException e) {
            throw explain(e);
        }
    }

    public static <T> T read(JsonNode json, Class<T> type) {
        try {
            return present(MAPPER.treeToValue(json, type));
        } catch (IOException e) {
            throw explain(e);
        }
    }

    public static <T> List<T> readList(String json, Class<T> type) {
        try {
            return present(MAPPER.readerForListOf(type).<List<T>>readValue(json));
        } catch (IOException e) {
            throw explain(e);
        }
    }

    private static <T> T present(@Nullable T value) {
        if (value == null) {
            throw new BadInputException("The JSON is null. Send an object.");
        }
        return value;
    }

    /** Puts Jackson's complaint in the sender's terms. */
    public static BadInputException explain(IOException fault) {
        if (!(fault instanceof JsonMappingException mapping) || fault.getCause() instanceof JsonParseException) {
            String problem =
                    fault instanceof JsonProcessingException json ? json.getOriginalMessage() : fault.getMessage();
            return new BadInputException("JSON", String.valueOf(problem), "Send one well-formed JSON object");
        }
        String path = mapping.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
        if (fault.getCause() instanceof BadInputException refusal) {
            return path.isEmpty() ? refusal : refusal.at(path);
        }
        return switch (mapping) {
            case InvalidNullException missing ->
                new BadInputException(
                        path.isEmpty() ? missing.getPropertyName().getSimpleName() : path, "it is missing", "Add it");
            case InvalidFormatException wrong ->
                new BadInputException(
                        path, "'" + wrong.getValue() + "' cannot be read", "Give " + example(wrong.getTargetType()));
            default ->
                new BadInputException(
                        path.isEmpty() ? "JSON" : path, "it has the wrong shape", "Compare it with the event's schema");
        };
    }

    private static String example(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + text(type.getEnumConstants());
        }
        return switch (type.getSimpleName()) {
            case "Instant" -> "a time with its offset, such as 2026-03-01T07:00:00Z";
            case "LocalDate" -> "a date such as 2026-03-01";
            case "LocalTime" -> "a time of day such as 22:00";
            case "ZoneId" -> "a time zone such as Europe/Madrid";
            case "UUID" -> "an id as the API lists it";
            case "Duration" -> "a duration such as PT15M";
            case "boolean", "Boolean" -> "true or false";
            case "int", "long", "Integer", "Long" -> "a whole number";
            default -> "a number";
        };
    }
}
