package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The terms that were typed into a form. A blank field changes nothing, and "none" brings back the default. */
public final class TypedTerms {
    private final Map<ItemField, @Nullable Object> values = new LinkedHashMap<>();
    private final Period typedPeriod;

    /** {@code form} gives the text of a field by its name. */
    public TypedTerms(Function<String, @Nullable String> form) {
        typedPeriod = Words.choice(Objects.requireNonNullElse(form.apply("period"), ""), List.of(Period.values()))
                .orElse(Period.DAY);
        for (ItemField field : ItemFields.ALL) {
            String text =
                    Objects.requireNonNullElse(form.apply(field.name()), "").strip();
            if (!text.isEmpty()) {
                values.put(
                        field,
                        meansDefault(field, text)
                                ? field.usual()
                                : new Typed(field.label(typedPeriod), text).as(field));
            }
        }
    }

    /** An item holds "never expires" as a shelf life of 0, and a client may send back what it was given. */
    private static boolean meansDefault(ItemField field, String text) {
        return text.equalsIgnoreCase("none")
                || (field.usual() instanceof Integer usual && text.equals(usual.toString()));
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Of the fields that were given. */
    public List<String> names() {
        return values.keySet().stream().map(ItemField::name).toList();
    }

    public Item applyTo(Item item) {
        var edit = new ItemEdit(item);
        values.forEach(edit::set);
        Item changed = edit.apply(field -> field.label(period(item)));
        values.forEach((field, value) -> {
            if (field.kind() == ItemField.Kind.CHOICE && !Objects.equals(value, field.of(changed))) {
                throw new BadInputException(field.label() + ": this would have no effect. " + field.hint());
            }
        });
        return changed;
    }

    private Period period(Item item) {
        return names().contains("period") ? typedPeriod : item.period();
    }

    private record Typed(String place, String text) implements Cell {
        private static final Pattern GAP = Pattern.compile("[\\s,;\\[\\]]+");

        @Override
        public double number() {
            try {
                return new BigDecimal(text).doubleValue();
            } catch (NumberFormatException e) {
                throw fault(Words.quote(text) + " cannot be read", "Give a number, such as 12 or 0.5");
            }
        }

        @Override
        public List<Cell> list() {
            return GAP.splitAsStream(text)
                    .filter(word -> !word.isEmpty())
                    .<Cell>map(word -> new Typed(place, word))
                    .toList();
        }

        @Override
        public <T> T checked(Supplier<T> step) {
            try {
                return step.get();
            } catch (BadInputException e) {
                throw e.at(place);
            }
        }
    }
}
