package dev.leeway.inventory.internal;

import static dev.leeway.core.Decimals.plain;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Labels;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Supplier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One of an item's terms: how files, forms and the record name it, which values it takes, and where an item has it. */
public final class ItemField {
    private static final Item USUAL = Item.named("").build();

    /** What a value is, and the Java type that holds it. */
    public enum Kind {
        /** Integer. */
        WHOLE,
        /** Double. */
        NUMBER,
        /** Double, in the user's currency. */
        MONEY,
        /** Double, above 0 and below 1, unless the field has bounds, which it may reach. */
        SHARE,
        /** String, a key of {@link #choices}. */
        CHOICE,
        /** List of DayOfWeek. */
        WEEKDAYS,
        /** List of DayOfWeek and LocalDate. */
        DAYS,
        /** String. A supplier is also given, and always held, as a Supplier. */
        TEXT,
        /** String: a date such as 2027-01-02, or a day of each year such as 01-02. */
        DATE
    }

    private final String key;
    private final Kind kind;
    private final String label;
    private final String hint;
    private final Map<String, String> choices = new LinkedHashMap<>();
    private String name;
    private String column;
    private @Nullable Double least;
    private @Nullable Double above;
    private @Nullable Double most;
    private @Nullable String unset;
    private List<String> headers = List.of();
    private boolean common;
    private boolean perPeriod;
    private Function<Item, @Nullable Object> reader = _ -> null;
    private Function<Item, @Nullable Object> implied = _ -> null;
    private BiConsumer<Item.Builder, ItemEdit> writer = (_, _) -> {};

    ItemField(String key, Kind kind, String label, String hint) {
        this.key = key;
        this.kind = kind;
        this.label = label;
        this.hint = hint;
        name = keyInSection();
        column = name;
    }

    /** For a field whose key alone would mean something else in a spreadsheet. */
    ItemField inColumn(String header) {
        column = header;
        return this;
    }

    /** What is shown for an item that has no value of its own. */
    ItemField implied(Function<Item, @Nullable Object> read) {
        implied = read;
        return this;
    }

    ItemField inForm(String formName) {
        name = formName;
        return this;
    }

    ItemField from(double value) {
        least = value;
        return this;
    }

    ItemField over(double value) {
        above = value;
        return this;
    }

    ItemField to(double value) {
        most = value;
        return this;
    }

    ItemField choice(String typed, String words) {
        choices.put(typed, words);
        return this;
    }

    /** For a field whose default is no value at all: what that means. */
    ItemField unset(String words) {
        unset = words;
        return this;
    }

    ItemField headed(String... others) {
        headers = List.of(others);
        return this;
    }

    /** For a field whose words speak of days, and mean the item's periods. */
    ItemField perPeriod() {
        perPeriod = true;
        return this;
    }

    ItemField shownFirst() {
        common = true;
        return this;
    }

    ItemField held(Function<Item, @Nullable Object> read, BiConsumer<Item.Builder, ItemEdit> write) {
        reader = read;
        writer = write;
        return this;
    }

    /** In the API's form: unitCost. */
    public String name() {
        return name;
    }

    /** In an item file: costs.unit. */
    public String key() {
        return key;
    }

    /** The mapping of the item file that holds it, or empty: costs. */
    public String section() {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    /** In its section: unit. */
    public String keyInSection() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** In a spreadsheet. No two fields have the same. */
    public String column() {
        return column;
    }

    /** What else a spreadsheet may head it with. */
    public List<String> headers() {
        return headers;
    }

    public Kind kind() {
        return kind;
    }

    public String label() {
        return label;
    }

    public String label(Period period) {
        return worded(label, period);
    }

    public String hint(Period period) {
        return worded(hint, period);
    }

    /** One of this field's texts, for an item that is counted in such periods. */
    public String worded(String text, Period period) {
        return !perPeriod || period == Period.DAY
                ? text
                : text.replaceAll("\\bday(?=s?\\b)", period.label())
                        .replace("tomorrow", "next " + period.label())
                        .replace("overnight", "for a " + period.label());
    }

    public String hint() {
        return hint;
    }

    /** What is typed, and what it means. */
    public Map<String, String> choices() {
        return Collections.unmodifiableMap(choices);
    }

    public @Nullable Double least() {
        return least;
    }

    /** A lower bound that is itself not allowed. */
    public @Nullable Double above() {
        return above;
    }

    public @Nullable Double most() {
        return most;
    }

    /** What it means to leave the field out, such as "no limit". Null if its default is an ordinary value. */
    public @Nullable String unset() {
        return unset;
    }

    /** Whether nearly every item needs it. */
    public boolean isCommon() {
        return common;
    }

    public @Nullable Object of(Item item) {
        return reader.apply(item);
    }

    /** The default. */
    public @Nullable Object usual() {
        return of(USUAL);
    }

    void write(Item.Builder item, ItemEdit values) {
        writer.accept(item, values);
    }

    /** Refuses a number that is out of bounds. */
    public void check(double value) {
        if ((least != null && value < least) || (above != null && value <= above) || (most != null && value > most)) {
            String lower = least != null ? " from " + plain(least) : above != null ? " above " + plain(above) : "";
            String upper = most == null ? "" : (least != null ? " to " : " up to ") + plain(most);
            throw new BadInputException(plain(value) + " is out of range. Give a value" + lower + upper + ".");
        }
    }

    /** The item's value as it would be typed; empty if it has none. */
    public String typed(Item item) {
        Object value = shown(item);
        return value == null || isUnset(value)
                ? ""
                : text(value, day -> Labels.of(day).substring(0, 3));
    }

    /** The item's value as it would be said. */
    public String inWords(Item item) {
        Object value = shown(item);
        if (value instanceof Supplier supplier) {
            return SupplierWords.of(supplier);
        }
        if (value == null || isUnset(value)) {
            return Objects.requireNonNullElse(unset, "none");
        }
        String text = text(value, day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH));
        return worded(choices.getOrDefault(text, text), item.period());
    }

    private @Nullable Object shown(Item item) {
        Object value = of(item);
        return value == null ? implied.apply(item) : value;
    }

    private boolean isUnset(Object value) {
        return unset != null && value.equals(usual());
    }

    private String text(Object value, Function<DayOfWeek, String> weekday) {
        return switch (value) {
            case List<?> list -> list.stream().map(each -> text(each, weekday)).collect(Collectors.joining(", "));
            case DayOfWeek day -> weekday.apply(day);
            case Supplier supplier -> supplier.name();
            case Double share when kind == Kind.SHARE -> percent(share);
            case Double number -> plain(number);
            default -> value.toString();
        };
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .round(MathContext.DECIMAL64)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }
}
