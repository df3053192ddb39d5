package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.internal.ItemFields;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Settles what a registration changes of an item that has been registered before, and says so. */
record ItemChange(Site site, OpenDays before, SalesTerms present, ItemInputs.Registered offer) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("EEE d MMM, HH:mm", Locale.ENGLISH);

    static ItemSetup offered(ItemInputs.Registered offer) {
        return new ItemSetup(offer.terms(), offer.method(), offer.routine());
    }

    ItemSetup presentSetup() {
        return new ItemSetup(present.terms(), present.method(), before.routine());
    }

    void requireAsSeen() {
        Long seen = offer.amendment().expectedRevision();
        if (seen != null && seen != before.revision()) {
            throw new BadInputException(
                    "Somebody has changed " + present.name()
                            + " since this form was opened. Open it again to see how it stands now, and then make your change.");
        }
    }

    /** The terms and settings that hold from now on. */
    ItemSetup merged() {
        ItemSetup offered = offered(offer);
        ItemSetup merged = offered.keeping(offer.amendment().keep(), presentSetup());
        if (offer.amendment().scope() == ItemInputs.Amendment.Scope.SHARED
                && offer.amendment().keep().containsAll(ItemSetup.names())) {
            site.warn("It is live already, and keeps its terms and settings.");
        } else if (offer.amendment().scope() == ItemInputs.Amendment.Scope.SHARED) {
            List<String> unchanged = new ArrayList<>(offered.sameAs(lastShared()));
            if (supplierName(offered).equals(supplierName(presentSetup()))) {
                // A supplier's terms are those of all its items, and never one item's own.
                unchanged.remove("supplier");
            }
            ItemSetup withOwn = merged.keeping(unchanged, presentSetup());
            List<ItemFields.Change> own = known(merged.changesTo(withOwn), withOwn);
            if (!own.isEmpty()) {
                site.warn("It keeps what was set for it alone. "
                        + list(own, change -> change.label() + ": " + change.after()));
            }
            merged = withOwn;
        }
        List<ItemFields.Change> changes = known(presentSetup().changesTo(merged), presentSetup());
        if (!changes.isEmpty()) {
            site.warn("It has been registered before, and this changes it. "
                    + list(changes, change -> change.label() + ": from " + change.before() + " to " + change.after()));
        }
        return merged;
    }

    private static String supplierName(ItemSetup setup) {
        return ItemFields.named("supplier").typed(setup.terms());
    }

    /** Format v1 kept only the terms of each registration, so the first stands in, with the present settings. */
    ItemSetup lastShared() {
        return Objects.requireNonNullElseGet(
                present.shared(),
                () -> new ItemSetup(site.terms(0, SalesTerms.class).terms(), null, before.routine()));
    }

    /** A day never closes because its end was moved into the past: it keeps the closing time that it had. */
    OpenDays.@Nullable Postponed postponement(ItemInputs.Routine routine) {
        LocalDate today =
                Collections.max(List.of(before.next(), before.routine().dayOf(site.now())));
        if (!before.open() || routine.equals(before.routine())) {
            return before.open() ? before.postponed() : null;
        }
        long closing = before.next()
                .datesUntil(today)
                .filter(day -> !before.startOf(day.plusDays(1)).equals(before.startOf(day)))
                .filter(day -> before.closingTime(day).isAfter(site.now()))
                .filter(day -> !routine.endOf(day).plus(routine.grace()).isAfter(site.now()))
                .count();
        if (closing > 0) {
            site.warn("This closes "
                    + (closing == 1 ? "a " + before.period().label() : Words.periods(closing, before.period()))
                    + " at once, from " + Words.period(before.next(), before.period()) + " on.");
        }
        if (routine.endOf(today).isAfter(site.now())
                || before.startOf(today.plusDays(1)).equals(before.startOf(today))) {
            return null;
        }
        Instant until = before.closingTime(today);
        site.warn("The new end of the day has passed already, so " + Words.day(today) + " stays open until "
                + TIME.format(until.atZone(routine.timeZone())) + ".");
        return new OpenDays.Postponed(today, until);
    }

    private static List<ItemFields.Change> known(List<ItemFields.Change> changes, ItemSetup setup) {
        return changes.stream()
                .filter(change -> setup.method() != null || !change.label().equals(ItemSetup.METHOD))
                .toList();
    }

    private static String list(List<ItemFields.Change> changes, Function<ItemFields.Change, String> words) {
        return changes.stream().map(words).collect(Collectors.joining(". ", "", "."));
    }
}
