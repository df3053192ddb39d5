package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.orders.IngredientSet;
import dev.leeway.events.orders.ItemEvent;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.Models;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a live item's events, and closes its periods by the clock. */
record LiveRules(Site site, SharedModels models) {
    void take(Event event) {
        if (event.payload() instanceof ItemInputs.Registered offer) {
            register(offer, event.id());
            return;
        }
        if (event.payload() instanceof Models.Ready ready) {
            adopt(ready);
            return;
        }
        if (event.payload() instanceof IngredientSet news) {
            LiveDish.hear(site, news);
            return;
        }
        if (event.payload() instanceof ItemEvent about
                && OpenDays.of(site).filter(OpenDays::open).isEmpty()) {
            Optional<LiveDish> dish = LiveDish.of(site, about);
            if (dish.isPresent()) {
                dish.get().take(event);
                return;
            }
        }
        if (event.payload() instanceof ItemInputs.SalesExported export) {
            new ExportedDays(new LiveItem(site, OpenDays.registered(site), models)).take(export, event.id());
            return;
        }
        var item = new LiveItem(site, OpenDays.running(site), models);
        switch (event.payload()) {
            case ItemInputs.Sale sale -> sell(item, sale, event.id());
            case ItemInputs.SaleCorrected correction -> correct(item, correction, event.id());
            case ItemInputs.SalesEnded mark -> {
                item.restate(event.id());
                closeUpTo(item, mark.date());
            }
            case ItemInputs.Retired retired -> {
                item.restate(event.id());
                site.publish(new ItemPeriods.Closed(site.timeline(), retired.location(), retired.item()), event.id());
                LiveDish.tell(site, retired, item.terms().terms(), null, event.id());
                item.days = item.days.closed();
            }
            default -> new AheadChanges(item).take(event);
        }
        item.save();
    }

    void wake() {
        var item = new LiveItem(site, OpenDays.running(site), models);
        item.restate(site.now());
        while (!item.days.closingTime().isAfter(site.now())) {
            item.close();
        }
        item.save();
    }

    private void register(ItemInputs.Registered offer, UUID id) {
        Optional<LiveItem> before = OpenDays.of(site).map(days -> new LiveItem(site, days, models));
        before.ifPresent(item -> item.restate(id));
        Item was = before.map(LiveRules::liveTerms).orElse(null);
        LiveItem registered = new Registering(site, before.orElse(null), offer, models).register();
        registered.save();
        if (was == null && registered.days.open()) {
            LiveDish.warnOfBecomingAnItem(site);
        }
        LiveDish.tell(site, offer, was, liveTerms(registered), id);
    }

    private static @Nullable Item liveTerms(LiveItem item) {
        return item.days.open() ? item.terms().terms() : null;
    }

    private void adopt(Models.Ready ready) {
        var item = new LiveItem(site, OpenDays.registered(site), models);
        item.days = item.days.with(item.days.learning().withModel(ready.version()));
        if (ready.redraft() && item.days.open()) {
            item.revise(List.of(), ready.version());
        }
        item.save();
    }

    private void sell(LiveItem item, ItemInputs.Sale sale, UUID id) {
        SalesDay sold = sale.on(item.days.routine());
        if (add(item, sold, 1) && site.author().isPresent()) {
            exportOf(item, sold).filter(_ -> sold.quantity() != 0).ifPresent(why -> {
                throw new BadInputException(item.terms().name(), why, "Add a corrected export, or count the stock");
            });
            site.publish(new ItemPeriods.SaleBooked(sale.timeline(), sale.location(), sale.item(), id, sold), id);
            item.restate(id);
            item.question(sold.date());
        }
    }

    private void correct(LiveItem item, ItemInputs.SaleCorrected correction, UUID id) {
        boolean takenBack = add(item, correction.was(), -1);
        SalesDay now = correction.now();
        boolean added = now != null && add(item, now, 1);
        item.restate(id);
        if (added) {
            item.question(Objects.requireNonNull(now).date());
        }
        Stream.of(takenBack ? correction.was() : null, added ? now : null)
                .filter(Objects::nonNull)
                .flatMap(sale -> exportOf(item, sale).stream())
                .forEach(why -> site.warn("The day's total stays, as " + why + "."));
    }

    /** Says so if an export holds in place of this sale. */
    private static Optional<String> exportOf(LiveItem item, SalesDay sale) {
        return item.heard(sale.date())
                .tally()
                .exportOf(sale.date())
                .map(total -> "an export gives all the sales of " + Words.day(total.date()) + " as "
                        + Words.units(item.terms().terms(), total.quantity()));
    }

    /** Returns whether the sale counts. */
    private boolean add(LiveItem item, SalesDay sold, int sign) {
        OpenDays days = item.days;
        LocalDate today = days.routine().dayOf(site.now());
        if (days.period() != Period.DAY
                && today.isBefore(days.first())
                && sold.date().isBefore(days.first())) {
            // Between a change of period and the first new one, the tills must not fill the dead letters.
            site.warn("It is not counted, as the item starts again with " + Words.period(days.first(), days.period())
                    + ".");
            return false;
        }
        days.requireInTime(site, sold.date(), days.earliest());
        if (sold.date().isAfter(today.plusDays(1))) {
            throw new BadInputException(
                    item.terms().name(),
                    "a sale on " + Words.date(sold.date()) + " is in the future",
                    "Correct its date");
        }
        item.days = days.with(sold, sign);
        if (sign > 0
                && (sold.closed()
                        || item.days.on(sold.date()).closed() > 0
                        || sold.date().isBefore(days.next()))) {
            keepOpen(item, sold.date());
        }
        return true;
    }

    /** A dish that is off the menu does not close an ingredient that sells in another, whichever is heard of first. */
    private static void keepOpen(LiveItem item, LocalDate date) {
        if (item.days.period() == Period.DAY && !item.terms().terms().dishes().isEmpty()) {
            Tally heard = item.heard(date).tally();
            if (heard.closed() > 0 && heard.quantity() > 0) {
                item.days = item.days.with(heard.takingBackClosures());
            }
        }
    }

    /** A person closes the period that holds the day. A feed, which may mark every day, closes it with its last. */
    private void closeUpTo(LiveItem item, LocalDate last) {
        OpenDays.requireBegun(last, item.days.routine().dayOf(site.now()));
        while (!(site.author().isPresent() ? item.days.next() : item.days.lastDay()).isAfter(last)) {
            OpenDays days = item.days;
            if (!days.on(days.next()).isHeard() && days.expected() >= 1) {
                site.warn("No sale " + (days.period() == Period.DAY ? "on " : "in ")
                        + Words.period(days.next(), days.period()) + " has been heard of, and about "
                        + Math.round(days.expected()) + " were expected.");
            }
            item.close();
        }
    }
}
