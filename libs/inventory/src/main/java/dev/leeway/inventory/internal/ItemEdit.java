package dev.leeway.inventory.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Labels;
import dev.leeway.inventory.Item;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** New values for some of an item's terms. They are applied together, since one may be valid only with another. */
public final class ItemEdit {
    private final Item base;
    private final Map<ItemField, @Nullable Object> given = new LinkedHashMap<>();

    public ItemEdit(Item base) {
        this.base = base;
    }

    /** The value has the type that the field's kind says. */
    public ItemEdit set(ItemField field, @Nullable Object value) {
        given.put(field, value);
        return this;
    }

    /** The changed item. A refusal stands at the {@code place} of the last field that has a part in it. */
    public Item apply(Function<ItemField, String> place) {
        try {
            return build();
        } catch (BadInputException refusal) {
            throw last(field -> refusalWithout(field).isEmpty())
                    .or(() -> last(field -> !refusalWithout(field).equals(Optional.ofNullable(refusal.getMessage()))))
                    .map(field -> refusal.at(place.apply(field)))
                    .orElse(refusal);
        }
    }

    private Optional<ItemField> last(Predicate<ItemField> blamed) {
        return given.keySet().stream().filter(blamed).reduce((_, later) -> later);
    }

    private Item build() {
        Item.Builder item = base.toBuilder();
        given.keySet().forEach(field -> field.write(item, this));
        return item.build();
    }

    private Optional<String> refusalWithout(ItemField field) {
        var rest = new ItemEdit(base);
        rest.given.putAll(given);
        rest.given.remove(field);
        try {
            rest.build();
            return Optional.empty();
        } catch (BadInputException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** The item with its location on its supplier's orders. */
    public static Item deliveredTo(String location, Item item) {
        String place = item.supplier() == null ? "" : location;
        return place.equals(item.deliverTo())
                ? item
                : item.toBuilder().deliverTo(place).build();
    }

    Item base() {
        return base;
    }

    boolean clears(String name) {
        return given.containsKey(ItemFields.named(name)) && !sets(name);
    }

    boolean sets(String name) {
        return given.get(ItemFields.named(name)) != null;
    }

    /** The new value, or else the item's present one. */
    @Nullable
    Object value(String name) {
        ItemField field = ItemFields.named(name);
        return given.containsKey(field) ? given.get(field) : field.of(base);
    }

    int whole(String name) {
        return (Integer) present(name);
    }

    @Nullable
    String text(String name) {
        return (String) value(name);
    }

    double number(String name) {
        return (Double) present(name);
    }

    <E extends Enum<E>> E choice(String name, Class<E> type) {
        return Labels.find(type, (String) present(name)).orElseThrow();
    }

    /** The entries of a list that have this type. */
    <T> List<T> list(String name, Class<T> type) {
        return ((List<?>) present(name))
                .stream().filter(type::isInstance).map(type::cast).toList();
    }

    private Object present(String name) {
        return Objects.requireNonNull(value(name), name);
    }
}
