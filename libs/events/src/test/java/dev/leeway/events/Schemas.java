package dev.leeway.events;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The JSON Schemas that follow from the events' records, as the last part of the AsyncAPI file holds them. */
final class Schemas {
    static final String HEADING = "  schemas:\n";

    private final Map<String, String> written = new TreeMap<>();

    private Schemas() {}

    static String yaml() {
        var schemas = new Schemas();
        for (EventType type : EventType.values()) {
            schemas.describe(type.payload());
        }
        return HEADING + String.join("", schemas.written.values());
    }

    static String reference(Class<?> record) {
        return "#/components/schemas/" + name(record);
    }

    private static String name(Class<?> record) {
        return record.getName()
                .replaceFirst("dev\\.leeway\\.(events\\.(\\w+\\.)?)?", "")
                .replace('$', '.');
    }

    private String describe(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == Map.class
                    ? "type: object, additionalProperties: {" + describe(arguments[1]) + "}"
                    : "type: array, items: {" + describe(arguments[0]) + "}";
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            write(plain);
            return "$ref: '" + reference(plain) + "'";
        }
        if (plain.isEnum()) {
            return "enum: " + Json.text(plain.getEnumConstants());
        }
        if (plain.isArray()) {
            return plain == byte[].class
                    ? "type: string, contentEncoding: base64"
                    : "type: array, items: {" + describe(plain.componentType()) + "}";
        }
        return switch (plain.getSimpleName()) {
            case "int", "long", "Integer", "Long" -> "type: integer";
            case "float", "double", "Float", "Double" -> "type: number";
            case "boolean", "Boolean" -> "type: boolean";
            case "Instant" -> "type: string, format: date-time";
            case "LocalDate" -> "type: string, format: date";
            case "Duration" -> "type: string, format: duration";
            case "String", "LocalTime", "ZoneId", "MonthDay" -> "type: string";
            case "UUID" -> "type: string, format: uuid";
            case "JsonNode" -> "type: object";
            default -> throw new AssertionError(plain + " is not plain data, so it cannot travel in an event");
        };
    }

    private void write(Class<?> record) {
        if (written.putIfAbsent(name(record), "") != null) {
            return;
        }
        List<String> required = Stream.of(record.getRecordComponents())
                .filter(RecordRules::isRequired)
                .map(RecordComponent::getName)
                .toList();
        var text = new StringBuilder(
                "    " + name(record) + ":\n      type: object\n      required: " + required + "\n      properties:\n");
        for (RecordComponent component : record.getRecordComponents()) {
            String schema = describe(component.getGenericType());
            Object otherwise = RecordRules.defaultOf(component);
            if (otherwise != null) {
                schema += ", default: " + Json.text(otherwise);
            }
            boolean nullable = otherwise == null
                    && !RecordRules.isRequired(component)
                    && !component.getType().isPrimitive();
            text.append("        " + component.getName() + ": {"
                    + (nullable ? "anyOf: [{" + schema + "}, {type: 'null'}]" : schema) + "}\n");
        }
        written.put(name(record), text.toString());
    }
}
