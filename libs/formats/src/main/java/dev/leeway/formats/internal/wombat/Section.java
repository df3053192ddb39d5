package dev.leeway.formats.internal.wombat;

import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlValue;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;

/** A mapping in one of WOMBAT's files. It may have any keys, and remembers which were asked for. */
final class Section {
    private static final double MOST = 1e12;

    private final YamlValue whole;
    private final SequencedMap<String, YamlValue> values;
    private final Set<String> asked = new HashSet<>();
    private final SequencedMap<String, String> doubts = new LinkedHashMap<>();

    Section(YamlValue whole) {
        this.whole = whole;
        this.values = whole.entries();
        values.forEach((key, value) -> {
            // YAML reads {scale: 2,5} as a scale of 2 and a key 5.
            if (value.isNull() && key.matches("\\d[\\d.]*")) {
                throw value.fault(
                        "a comma before " + Words.quote(key) + " cuts a number in two",
                        "Write decimals with a point, and thousands without a mark");
            }
        });
    }

    Optional<YamlValue> find(String key) {
        asked.add(key);
        return Optional.ofNullable(values.get(key)).filter(value -> !value.isNull());
    }

    YamlValue get(String key) {
        return find(key)
                .orElseThrow(() -> whole.fault(
                        "'" + key + "' is missing",
                        Closest.slipFor(key, unread().keySet())
                                .map(slip -> "Correct " + Words.quote(slip))
                                .orElse("Add it, as WOMBAT needs it too")));
    }

    double number(String key, double least, double most) {
        YamlValue value = get(key);
        double number = value.number();
        if (!(number >= least && number <= most)) {
            throw value.fault(
                    Decimals.plain(number) + " is out of range",
                    "Give " + Decimals.plain(least) + (most == MOST ? " or more" : " to " + Decimals.plain(most)));
        }
        return number;
    }

    /** A number that cannot be negative. */
    double amount(String key) {
        return number(key, 0, MOST);
    }

    double amount(String key, double otherwise) {
        YamlValue value = values.get(key);
        if (value != null && value.isNull()) {
            doubts.put(value.place(), "it is empty, and was taken as " + Decimals.plain(otherwise));
        }
        return find(key).isPresent() ? amount(key) : otherwise;
    }

    /** A number of which WOMBAT drops the decimals. */
    int whole(String key, double least, double most) {
        double number = number(key, least, most);
        if (number != (int) number) {
            doubts.put(get(key).place(), Decimals.plain(number) + " was cut to " + (int) number + ", as in WOMBAT");
        }
        return (int) number;
    }

    boolean flag(String key) {
        return find(key).map(YamlValue::flag).orElse(false);
    }

    /** None, one or a list. */
    List<YamlValue> all(String key) {
        return find(key)
                .map(value -> value.isList() ? value.list() : List.of(value))
                .orElse(List.of());
    }

    /** For keys that are only labels, or that a warning about the whole project covers. */
    void passOver(String... keys) {
        asked.addAll(List.of(keys));
    }

    SequencedMap<String, YamlValue> unread() {
        var unread = new LinkedHashMap<>(values);
        unread.keySet().removeAll(asked);
        return unread;
    }

    /** Remarks by place, on values that were not taken as they stand. */
    SequencedMap<String, String> doubts() {
        return doubts;
    }

    String place() {
        return whole.place();
    }
}
