package dev.leeway.dashboard;

import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.formats.internal.TypedTerms;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.planning.orders.Refusals;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The form that registers or changes live items. */
public class ItemRegistration extends ItemForm {
    /** Without sales: the one item that is meant. Without an item file either, it is live and keeps its terms. */
    @RestForm
    @Nullable
    String name;

    /** For the items whose sales name none. */
    @RestForm
    @Nullable
    String location;

    @RestForm
    @Nullable
    String method;

    /** The first day to order for; by default today. */
    @RestForm
    @Nullable
    String from;

    @RestForm
    @Nullable
    String timeZone;

    @RestForm
    @Nullable
    String cutOff;

    @RestForm
    @Nullable
    String graceMinutes;

    @RestForm
    @Nullable
    String unreportedIsDone;

    /** {@code presentTerms} gives those of a live item, by its site. */
    List<ItemInputs.Registered> items(Function<String, Item> presentTerms, List<String> warnings) {
        String place = Objects.requireNonNullElse(location, "").strip();
        String named = Objects.requireNonNullElse(name, "").strip();
        ItemInputs.Routine routine = routine();
        LocalDate first = Forms.value("from", from, LocalDate.class, routine.dayOf(Instant.now()));
        TypedTerms typed = TermsForm.read();
        var shared = new Shared(ItemForm.method(method), first, routine);
        if (!named.isEmpty()
                && Forms.file(item).isEmpty()
                && Forms.file(sales).isEmpty()
                && Forms.file(items).isEmpty()) {
            return List.of(
                    shared.register(place, named, typed.applyTo(presentTerms.apply(Names.item(place, named))), null));
        }
        ItemFile file = itemFile(warnings);
        List<ItemSales> sold = sales(warnings);
        if (!sold.isEmpty()) {
            return sold.stream()
                    .map(each -> {
                        String at = each.location().isEmpty() ? place : each.location();
                        return shared.register(at, each.item(), typed.applyTo(file.item(at, each.item())), each);
                    })
                    .toList();
        }
        if (!named.isEmpty()) {
            return List.of(shared.register(place, named, typed.applyTo(file.item(place, named)), null));
        }
        warnings.addAll(file.warningsWithoutSales());
        return file.placed(place).stream()
                .map(each -> shared.register(each.location(), each.item(), typed.applyTo(each.terms()), null))
                .toList();
    }

    /** What all items of one request have in common. */
    private record Shared(Method method, LocalDate from, ItemInputs.Routine routine) {
        ItemInputs.Registered register(String location, String name, Item terms, @Nullable ItemSales sales) {
            Refusals.check(terms, method);
            return new ItemInputs.Registered(
                    Names.LIVE,
                    location.isEmpty() ? null : location,
                    name,
                    terms,
                    method,
                    from,
                    sales == null ? null : sales.days(),
                    sales == null ? null : new Ahead(sales.calendar(), List.of()).from(from),
                    routine,
                    null);
        }
    }

    private ItemInputs.Routine routine() {
        ItemInputs.Routine usual = ItemInputs.Routine.USUAL;
        return new ItemInputs.Routine(
                Forms.value("timeZone", timeZone, ZoneId.class, usual.timeZone()),
                Forms.value("cutOff", cutOff, LocalTime.class, usual.cutOff()),
                Duration.ofMinutes(Forms.value("graceMinutes", graceMinutes, Integer.class, (int)
                        usual.grace().toMinutes())),
                Forms.value("unreportedIsDone", unreportedIsDone, Boolean.class, usual.unreportedIsDone()));
    }
}
