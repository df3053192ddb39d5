package dev.leeway.events.internal;

import dev.leeway.core.Decimals;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a planner sets for a live item: its terms, its method and its routine.
 *
 * @param method null where format v1 did not keep it
 */
public record ItemSetup(Item terms, @Nullable Method method, ItemInputs.Routine routine) {
    public static final String METHOD = "Method";

    /** The name of an item's place in the recipes, which only an item file gives. */
    public static final String DISHES = "dishes";

    /** The settings beside the terms, by their names in the API's form. */
    private static final List<Setting> SETTINGS = List.of(
            new Setting(DISHES, "Used in", ItemSetup::dishes),
            new Setting("method", METHOD, setup -> setup.method == null ? "unknown" : setup.method.label()),
            new Setting(
                    "timeZone", "Time zone", setup -> setup.routine.timeZone().getId()),
            new Setting(
                    "cutOff", "End of the day", setup -> setup.routine.cutOff().toString()),
            new Setting(
                    "graceMinutes",
                    "Wait for late sales",
                    setup -> setup.routine.grace().toMinutes() + " minutes"),
            new Setting(
                    "unreportedIsDone",
                    "Unreported delivery",
                    setup -> setup.routine.unreportedIsDone() ? "counts as done" : "counts as not done"));

    private static final List<Setting> ALL = Stream.concat(
                    ItemFields.ALL.stream()
                            .map(field -> new Setting(field.name(), field::label, setup -> field.inWords(setup.terms))),
                    SETTINGS.stream())
            .toList();

    private record Setting(String name, Function<Period, String> label, Function<ItemSetup, String> words) {
        Setting(String name, String label, Function<ItemSetup, String> words) {
            this(name, _ -> label, words);
        }
    }

    private String dishes() {
        return terms.dishes().isEmpty()
                ? "no dish"
                : terms.dishes().stream()
                        .map(dish -> dish.name() + " (" + Decimals.plain(dish.amount()) + ")")
                        .sorted()
                        .collect(Collectors.joining(", "));
    }

    /** Of every term and setting. */
    public static List<String> names() {
        return ALL.stream().map(Setting::name).toList();
    }

    /** The names of what has the same value in both. */
    public List<String> sameAs(ItemSetup other) {
        return ALL.stream()
                .filter(each -> each.words.apply(this).equals(each.words.apply(other)))
                .map(Setting::name)
                .toList();
    }

    public List<ItemFields.Change> changesTo(ItemSetup after) {
        return ALL.stream()
                .map(each -> new ItemFields.Change(
                        each.label.apply(after.terms.period()), each.words.apply(this), each.words.apply(after)))
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }

    /** This setup, but with the values that {@code present} has under these names. */
    public ItemSetup keeping(Collection<String> names, ItemSetup present) {
        var edit = new ItemEdit(terms);
        ItemFields.ALL.stream()
                .filter(field -> names.contains(field.name()))
                .forEach(field -> edit.set(field, field.of(present.terms)));
        Function<String, ItemSetup> source = name -> names.contains(name) ? present : this;
        return new ItemSetup(
                edit.apply(ItemField::name).toBuilder()
                        .dishes(source.apply(DISHES).terms.dishes())
                        .build(),
                source.apply("method").method,
                new ItemInputs.Routine(
                        source.apply("timeZone").routine.timeZone(),
                        source.apply("cutOff").routine.cutOff(),
                        source.apply("graceMinutes").routine.grace(),
                        source.apply("unreportedIsDone").routine.unreportedIsDone()));
    }
}
