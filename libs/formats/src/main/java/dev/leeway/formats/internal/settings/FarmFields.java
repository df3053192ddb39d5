package dev.leeway.formats.internal.settings;

import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The farm form, as farm-fields.yaml describes it. */
public final class FarmFields {
    public static final List<FarmSection> SECTIONS = Documents.resource("farm-fields.yaml").list().stream()
            .map(FarmFields::section)
            .toList();

    private FarmFields() {}

    public enum FarmFieldKind {
        TEXT,
        /** What other entries call this one. */
        ID,
        WHOLE,
        NUMBER,
        MONEY,
        FLAG,
        CHOICE,
        ZONE,
        /** A number, or a list of names. */
        TURBINES,
        /** A list of [m/s, kW]. */
        CURVE,
        /** A whole number for each entry of another list. */
        COUNTS,
        /** Some entries of another list. */
        IDS,
        /** A list of names, typed with commas between. */
        NAMES,
        /** A sum of money for each name that the user chooses. */
        AMOUNTS,
        /** The rows of a layout. */
        LAYOUT
    }

    /**
     * @param list the key of the list whose entries have these fields, or null if the file itself has them
     * @param entry what one entry of the list is called
     * @param optional whether the list may be empty
     */
    public record FarmSection(
            String title, @Nullable String list, @Nullable String entry, boolean optional, List<FarmField> fields) {}

    public record FarmChoice(String value, String label) {}

    /**
     * @param key such as charter.days
     * @param unset what it means to have no value; null if one is needed, at least once its mapping is there
     * @param unless keys of the same entry, any of which makes a needed value needless
     * @param of the list that COUNTS and IDS refer to
     * @param onlyFor the entry's {@code kind} that has this field, or null for all
     * @param fold the title under which it is folded away, or null
     */
    public record FarmField(
            String key,
            String label,
            String hint,
            FarmFieldKind kind,
            List<FarmChoice> choices,
            @Nullable String unset,
            List<String> unless,
            @Nullable String of,
            @Nullable String onlyFor,
            @Nullable String fold) {}

    private static FarmSection section(YamlValue value) {
        YamlMap map = value.mapping("title", "list", "entry", "optional", "fields");
        return new FarmSection(
                map.text("title"),
                optional(map, "list"),
                optional(map, "entry"),
                map.flag("optional", false),
                map.get("fields").list().stream().map(FarmFields::field).toList());
    }

    private static FarmField field(YamlValue value) {
        YamlMap map =
                value.mapping("key", "label", "hint", "kind", "choices", "unset", "unless", "of", "onlyFor", "fold");
        return new FarmField(
                map.text("key"),
                map.text("label"),
                map.text("hint", ""),
                map.get("kind").choice(FarmFieldKind.class),
                map.find("choices").stream()
                        .flatMap(choices -> choices.entries().entrySet().stream())
                        .map(choice -> new FarmChoice(
                                choice.getKey(), choice.getValue().text()))
                        .toList(),
                optional(map, "unset"),
                map.find("unless").stream()
                        .flatMap(keys -> keys.list().stream())
                        .map(YamlValue::text)
                        .toList(),
                optional(map, "of"),
                optional(map, "onlyFor"),
                optional(map, "fold"));
    }

    private static @Nullable String optional(YamlMap map, String key) {
        return map.find(key).map(YamlValue::text).orElse(null);
    }
}
