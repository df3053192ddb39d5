package dev.leeway.formats.internal;

import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.inventory.Supplier;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The suppliers of an item file. */
public final class Suppliers {
    public static final List<String> KEYS =
            List.of("deliveries", "cutOff", "closed", "fee", "minimumValue", "capacity", "shared");

    private static final String NONE = "none";
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(:00)?");

    private final Map<String, Supplier> byName = new LinkedHashMap<>();
    private final boolean listed;

    /** Without a section, each name that an item gives is a supplier without terms. */
    public Suppliers(@Nullable YamlValue section) {
        listed = section != null;
        if (section != null) {
            section.entries().forEach((name, terms) -> {
                if (name.equalsIgnoreCase(NONE)) {
                    throw terms.fault("'none' stands for no supplier", "Give it another name");
                }
                if (byName.put(Words.folded(name), terms.checked(() -> read(name, terms))) != null) {
                    throw terms.fault(Words.quote(name) + " is listed twice", "Keep one of them");
                }
            });
        }
    }

    /** Those under {@code suppliers}. */
    public List<Supplier> listed() {
        return listed ? List.copyOf(byName.values()) : List.of();
    }

    /** Null for "none", by which one item does without the supplier of all others. */
    public @Nullable Supplier named(Cell cell) {
        String name = cell.text().strip();
        if (name.equalsIgnoreCase(NONE)) {
            return null;
        }
        if (listed && !byName.containsKey(Words.folded(name))) {
            throw cell.fault(
                    Words.quote(name) + " is not among the suppliers",
                    Closest.remedy(name, listed().stream().map(Supplier::name).toList()));
        }
        return byName.computeIfAbsent(Words.folded(name), _ -> cell.checked(() -> Supplier.named(name)));
    }

    private static Supplier read(String name, YamlValue value) {
        if (value.isNull()) {
            return Supplier.named(name);
        }
        YamlMap terms = value.mapping(KEYS);
        Double capacity = terms.find("capacity").map(Suppliers::capacity).orElse(null);
        boolean shared = terms.flag("shared", false);
        if (shared && capacity == null) {
            throw terms.get("shared").fault("there is no capacity to share", "Give one, or leave shared out");
        }
        return new Supplier(
                name,
                terms.find("deliveries").map(Suppliers::deliveries).orElse(List.of()),
                terms.find("cutOff").map(Suppliers::time).orElse(null),
                terms.find("closed").map(Suppliers::dates).orElse(List.of()),
                terms.find("fee").map(fee -> new Cell.InYaml(fee).amount()).orElse(0.0),
                terms.find("minimumValue")
                        .map(least -> new Cell.InYaml(least).amount())
                        .orElse(0.0),
                capacity,
                shared);
    }

    private static double capacity(YamlValue value) {
        if (value.number() <= 0) {
            throw value.fault(Words.quote(value.text()) + " holds nothing", "Give more, or leave it out for no limit");
        }
        return value.number();
    }

    private static List<Supplier.Delivery> deliveries(YamlValue value) {
        if (!value.isMapping() || value.entries().isEmpty()) {
            throw value.fault(
                    "it does not say on which day each order arrives",
                    "Give each order day with its delivery day, such as {mon: tue, fri: mon}");
        }
        List<Supplier.Delivery> week = new ArrayList<>();
        value.entries().forEach((ordered, arrives) -> {
            DayOfWeek day = weekday(ordered, arrives);
            if (week.stream().anyMatch(earlier -> earlier.ordered() == day)) {
                throw arrives.fault(Words.quote(ordered) + " is an order day already", "Give each one delivery day");
            }
            week.add(new Supplier.Delivery(day, weekday(arrives.text(), arrives)));
        });
        return week;
    }

    /** A number is refused: in {mon: 1} it could as well be a lead time. */
    private static DayOfWeek weekday(String text, YamlValue place) {
        return Weekdays.named(text)
                .filter(_ -> text.chars().noneMatch(Character::isDigit))
                .orElseThrow(() -> place.fault(Words.quote(text) + " is not a weekday", "Name it, such as mon"));
    }

    private static LocalTime time(YamlValue value) {
        Matcher parts = TIME.matcher(value.text());
        if (!parts.matches()) {
            throw value.fault(Words.quote(value.text()) + " is not a time of day", "Write it as 11:00 or 16:30");
        }
        return LocalTime.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    private static List<LocalDate> dates(YamlValue value) {
        return new Cell.InYaml(value).list().stream().map(Cell::date).toList();
    }
}
