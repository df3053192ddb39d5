package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Amounts;
import dev.leeway.events.Names;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemInputs.Amendment.Scope;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.formats.internal.Assortment;
import dev.leeway.formats.internal.Lenders;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.internal.TypedTerms;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import dev.leeway.planning.orders.Refusals;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

    /** For one item that is not live yet: the units on its shelf on the first morning. */
    @RestForm
    @Nullable
    String onHand;

    /** What becomes of the items among several that have been registered before: merge, keep or replace. */
    @RestForm
    @Nullable
    String existing;

    /** For one item: its revision as it was shown. The change is refused if somebody has changed the item since. */
    @RestForm
    @Nullable
    String expectedRevision;

    enum Existing {
        MERGE,
        KEEP,
        REPLACE
    }

    /** {@code live} finds an item that has been registered, by its site; {@code all} gives those that an item may be like. */
    List<ItemInputs.Registered> items(
            Function<String, ItemView> live, Supplier<List<Listed>> all, List<String> warnings) {
        String place = Objects.requireNonNullElse(location, "").strip();
        String named = Objects.requireNonNullElse(name, "").strip();
        TypedTerms typed = TermsForm.read();
        if (named.isEmpty()
                || hasSales()
                || Stream.of(item, items).anyMatch(file -> Forms.file(file).isPresent())) {
            ItemFile file = itemFile(warnings);
            List<Listed> offers = offers(file, place, named, typed, all, warnings);
            if (offers.stream()
                    .anyMatch(each -> each.item().supplier() != null
                            || !each.item().dishes().isEmpty())) {
                offers = new RestOfShop(offers, all.get(), existing()).settled(file.suppliers(), warnings::add);
            }
            if (offers.size() > 1) {
                refuseForSeveral("onHand", onHand, "Count each item's stock once they are live");
                refuseForSeveral("expectedRevision", expectedRevision, "Leave it out");
            }
            ItemInputs.Routine routine = routine(ItemInputs.Routine.USUAL);
            ItemInputs.Amendment amendment = amendment(offers.size(), unsaidSettings());
            return offers.stream()
                    .map(offer -> register(offer, ItemForm.method(method), routine, amendment))
                    .toList();
        }
        ItemView present = live.apply(Names.item(place, named));
        if (Forms.isGiven(onHand) && present.standing().phase() != Standing.Phase.RETIRED) {
            throw new BadInputException(
                    "onHand", named + " is live, and keeps its stock", "Report a stock count instead");
        }
        Listed was = LiveItems.listed(present);
        Item terms = typed.applyTo(present.terms());
        // One field may change another, as a fill rate replaces a chance of not running out.
        Stream<String> unsaidTerms = Stream.concat(
                Stream.of(ItemSetup.DISHES),
                ItemFields.ALL.stream()
                        .filter(field -> Objects.equals(field.of(terms), field.of(present.terms())))
                        .map(ItemField::name)
                        .filter(term -> !typed.names().contains(term)));
        if (!Objects.equals(terms.like(), present.terms().like())) {
            new Lenders(all.get())
                    .check(terms.toBuilder().name(was.item().name()).build(), true);
        }
        var changed = new Listed(place, named, terms, List.of(), Ahead.NOTHING, was.next());
        boolean concernsOthers = present.standing().phase() == Standing.Phase.RETIRED
                ? terms.supplier() != null || !terms.dishes().isEmpty()
                : terms.supplier() != null && !typed.isEmpty();
        return List.of(register(
                concernsOthers
                        ? new RestOfShop(List.of(changed), all.get(), Existing.REPLACE)
                                .settled(List.of(), warnings::add)
                                .getFirst()
                        : changed,
                ItemForm.method(Forms.isGiven(method) ? method : present.method()),
                routine(present.routine()),
                amendment(
                        1, Stream.concat(unsaidTerms, unsaidSettings().stream()).toList())));
    }

    private List<Listed> offers(
            ItemFile file,
            String place,
            String named,
            TypedTerms typed,
            Supplier<List<Listed>> all,
            List<String> warnings) {
        if (hasSales()) {
            return new Assortment(file)
                    .sales(sales(warnings))
                    .at(place)
                    .changed(typed::applyTo)
                    .beside(all)
                    .join()
                    .reporting(warnings::add);
        }
        if (named.isEmpty()) {
            warnings.addAll(file.warningsWithoutSales());
        }
        List<ItemFile.Placed> placed = named.isEmpty()
                ? file.placed(place)
                : List.of(new ItemFile.Placed(place, named, file.item(place, named)));
        List<Listed> offers = placed.stream()
                .map(each -> new Listed(
                        each.location(), each.item(), typed.applyTo(each.terms()), List.of(), Ahead.NOTHING, null))
                .toList();
        if (offers.stream().allMatch(each -> each.item().like() == null)) {
            return offers;
        }
        var lenders = new Lenders(all.get());
        return offers.stream().map(lenders::aligned).toList();
    }

    private ItemInputs.Registered register(
            Listed offer, Method chosen, ItemInputs.Routine routine, ItemInputs.Amendment amendment) {
        Item terms = ItemEdit.deliveredTo(offer.location(), withOpeningStock(offer.item()));
        Refusals.check(terms, chosen);
        boolean sold = !offer.sales().isEmpty();
        return new ItemInputs.Registered(
                Names.LIVE,
                offer.location().isEmpty() ? null : offer.location(),
                offer.product(),
                terms,
                chosen,
                offer.periodOf(Forms.value("from", from, LocalDate.class, routine.dayOf(Instant.now()))),
                sold ? offer.sales() : null,
                sold ? offer.ahead() : null,
                routine,
                null,
                amendment);
    }

    private Item withOpeningStock(Item terms) {
        if (!Forms.isGiven(onHand)) {
            return terms;
        }
        double units = Forms.required("onHand", onHand, Double.class);
        Amounts.require("onHand", units, 0, 100_000_000);
        List<Double> byAge = Stock.byAge(List.of(units), terms.shelfLife());
        return terms.toBuilder()
                .stock(new Stock(byAge, terms.stock().onOrder(), terms.stock().backlog()))
                .build();
    }

    private ItemInputs.Amendment amendment(int count, List<String> unsaid) {
        Long seen = Forms.isGiven(expectedRevision)
                ? Forms.required("expectedRevision", expectedRevision, Long.class)
                : null;
        return switch (existing()) {
            case MERGE -> new ItemInputs.Amendment(count == 1 ? Scope.OWN : Scope.SHARED, unsaid, seen);
            case KEEP -> new ItemInputs.Amendment(Scope.SHARED, ItemSetup.names(), seen);
            case REPLACE -> new ItemInputs.Amendment(Scope.OVERRULING, unsaid, seen);
        };
    }

    private Existing existing() {
        String choice = Objects.requireNonNullElse(existing, "").toUpperCase(Locale.ROOT);
        return Forms.value("existing", choice, Existing.class, Existing.MERGE);
    }

    /** An item that has been registered before keeps these. */
    private List<String> unsaidSettings() {
        Map<String, @Nullable String> settings = new TreeMap<>();
        settings.put("method", method);
        settings.put("timeZone", timeZone);
        settings.put("cutOff", cutOff);
        settings.put("graceMinutes", graceMinutes);
        settings.put("unreportedIsDone", unreportedIsDone);
        return settings.keySet().stream()
                .filter(field -> !Forms.isGiven(settings.get(field)))
                .toList();
    }

    private static void refuseForSeveral(String field, @Nullable String value, String remedy) {
        if (Forms.isGiven(value)) {
            throw new BadInputException(field, "it is for one item, and the files hold several", remedy);
        }
    }

    private ItemInputs.Routine routine(ItemInputs.Routine otherwise) {
        return new ItemInputs.Routine(
                Forms.value("timeZone", timeZone, ZoneId.class, otherwise.timeZone()),
                Forms.value("cutOff", cutOff, LocalTime.class, otherwise.cutOff()),
                Duration.ofMinutes(Forms.value("graceMinutes", graceMinutes, Integer.class, (int)
                        otherwise.grace().toMinutes())),
                Forms.value("unreportedIsDone", unreportedIsDone, Boolean.class, otherwise.unreportedIsDone()));
    }
}
