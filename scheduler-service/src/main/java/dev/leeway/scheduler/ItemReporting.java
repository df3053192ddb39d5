package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Facts;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.orders.Purchases;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.internal.ItemFact;
import dev.leeway.inventory.internal.ItemInput;
import dev.leeway.inventory.internal.Order;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.StockBook;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Passes what people report, correct and withdraw on to a live item's step, and puts it on record. */
record ItemReporting(Site site, RunningItem item) {
    /** Who sent a report that names nobody. */
    static final String UNSIGNED = "a feed";

    void take(Event event) {
        long number = item.lifecycle.record(event.payload());
        switch (event.payload()) {
            case ItemReports.Reviewed review -> review(review, event.id());
            case ItemReports.OfDay report -> {
                // Kafka's times are in milliseconds, and of two counts in one of them the second must hold.
                Instant time = site.causedAt().plusNanos(number % 1_000_000);
                ItemFact fact = ItemFacts.of(report, event.id(), author(), time, dayOf(report));
                note("report", ItemFacts.summary(fact, terms()), () -> report(fact), "");
            }
            case Purchases.LineReceived line -> receive(line);
            case Facts.Corrected correction -> correct(correction, event.id());
            case Facts.Withdrawn withdrawal -> withdraw(withdrawal, event.id());
            default ->
                throw new BadInputException(
                        site.name(),
                        "an item takes no " + EventType.of(event.payload()).id(),
                        "Name a farm");
        }
    }

    void note(ItemPeriods.SaleBooked booked) {
        String summary = ItemFacts.summary(booked.sale(), terms());
        Records.fact(
                site,
                booked.fact(),
                ItemFacts.report(booked.sale(), item.location, item.item),
                author(),
                site.causedAt(),
                summary);
        Records.change(site, "sale", author(), summary, null, null, "");
    }

    private void report(ItemFact fact) {
        item.take(new ItemInput.Reported(fact));
        Period period = item.state.day().terms().period();
        LocalDate start = period.startOf(fact.date(), item.state.today());
        if (fact.kind() == ItemFact.Kind.COUNT && !start.equals(fact.date())) {
            site.warn("It is taken as the stock at the start of " + Words.period(start, period)
                    + ", before its delivery. Add what has sold since, and leave out what has come.");
        }
        Records.fact(
                site,
                fact.id(),
                ItemFacts.report(fact, item.location, item.item),
                fact.by(),
                fact.time(),
                ItemFacts.summary(fact, terms()));
    }

    private void receive(Purchases.LineReceived line) {
        UUID id = ItemFacts.receipt(line.order(), site.name());
        var delivery = new ItemReports.Delivery(
                line.timeline(),
                line.location(),
                line.item(),
                line.date(),
                line.amount(),
                line.restFollows(),
                line.lifeLeft());
        Optional<ItemFact> earlier = item.facts().find(id);
        LocalDate date = line.date() != null
                ? dayOf(delivery)
                : earlier.map(ItemFact::date).orElseGet(() -> Collections.min(List.of(line.due(), dayOf(delivery))));
        ItemFact fact = ItemFacts.of(
                delivery,
                id,
                earlier.map(ItemFact::by).orElse(author()),
                earlier.map(ItemFact::time).orElse(site.causedAt()),
                date);
        String summary = ItemFacts.summary(fact, terms());
        String before = earlier.map(was -> ItemFacts.summary(was, terms())).orElse(null);
        if (before == null) {
            note("report", summary, () -> reportAgainst(line.due(), fact), "");
            Records.restored(site, id);
        } else if (!before.equals(summary)) {
            reportAgainst(line.due(), fact);
            Records.change(site, "correction", author(), "Corrected a report", before, summary, "");
        }
    }

    /** A delivery on another day than it was due takes nothing from what that day expects, and must not count on both. */
    private void reportAgainst(LocalDate due, ItemFact fact) {
        UUID absence = ItemFacts.absence(fact.id());
        if (item.state.day().offsetOf(due) == item.state.day().offsetOf(fact.date())) {
            forget(absence);
            report(fact);
            return;
        }
        item.take(new ItemInput.Reported(
                new ItemFact(absence, fact.by(), fact.time(), due, fact.kind(), List.of(0.0), false)));
        report(new ItemFact(
                fact.id(),
                fact.by(),
                fact.time(),
                fact.date(),
                fact.kind(),
                fact.units(),
                false,
                fact.lifeLeft(),
                true));
        site.warn("It was due on " + Words.day(due) + ", and is booked on " + Words.day(fact.date()) + " instead."
                + (fact.restFollows() ? " Report the rest on the item when it comes." : ""));
    }

    private void forget(UUID fact) {
        if (item.facts().find(fact).isPresent()) {
            item.take(new ItemInput.Withdrawn(fact));
        }
    }

    private Item terms() {
        return item.state.day().terms();
    }

    private void review(ItemReports.Reviewed event, UUID id) {
        OrderReview review = ItemFacts.of(event, id, terms());
        String before = order();
        item.take(new ItemInput.Reviewed(review, event.expectedQuantity()));
        item.supplier.reviewed();
        String summary = ItemFacts.summary(
                review, item.state.orderInForce().orElseThrow().quantity(), terms());
        Records.fact(site, id, event, review.by(), review.time(), summary);
        Records.change(site, "review", review.by(), summary, before, order(), review.reason());
    }

    private void correct(Facts.Corrected correction, UUID id) {
        Records.Fact old = standing(correction.fact());
        Payload now = Json.read(correction.report(), old.report().getClass());
        if (!now.site().equals(site.name()) || !now.timeline().equals(site.timeline())) {
            throw new BadInputException(
                    "report",
                    "it is about " + now.site() + ", and the fact about " + site.name(),
                    "Withdraw the fact, and report it there");
        }
        String summary;
        if (now instanceof ItemInputs.Sale sale) {
            SalesDay sold = sale.on(item.routine);
            summary = ItemFacts.summary(sold, terms());
            correctSale((ItemInputs.Sale) old.report(), sold, id);
            Records.fact(
                    site, old.id(), ItemFacts.report(sold, item.location, item.item), old.by(), old.time(), summary);
        } else if (now instanceof ItemReports.OfDay report) {
            ItemFact was = item.facts().require(old.id());
            ItemFact fact = ItemFacts.of(
                    report, old.id(), was.by(), was.time(), report.date() == null ? was.date() : dayOf(report));
            summary = ItemFacts.summary(fact, terms());
            Optional<ItemFact> absence = item.facts().find(ItemFacts.absence(old.id()));
            if (absence.isPresent()) {
                reportAgainst(absence.get().date(), fact);
            } else {
                report(fact);
            }
        } else {
            throw new BadInputException(
                    "report", "a review is not corrected", "Review the order again, or withdraw the review");
        }
        Records.change(site, "correction", author(), "Corrected a report", old.summary(), summary, correction.reason());
    }

    private void withdraw(Facts.Withdrawn withdrawal, UUID id) {
        Records.Fact old = standing(withdrawal.fact());
        note(
                "withdrawal",
                "Withdrew: " + old.summary(),
                () -> {
                    if (old.report() instanceof ItemInputs.Sale sale) {
                        correctSale(sale, null, id);
                    } else {
                        item.take(new ItemInput.Withdrawn(old.id()));
                        if (old.report() instanceof ItemReports.Reviewed) {
                            item.supplier.reviewed();
                        } else {
                            forget(ItemFacts.absence(old.id()));
                        }
                    }
                },
                withdrawal.reason());
        Records.withdrawn(site, old.id());
    }

    /** Sales are demand-service's, and come back from there as their day's total. */
    private void correctSale(ItemInputs.Sale was, @Nullable SalesDay now, UUID id) {
        SalesDay booked = was.on(item.routine);
        Stream.concat(Stream.of(booked), Stream.ofNullable(now))
                .forEach(sale -> item.facts().requireOnTheBooks(sale.date()));
        site.publish(new ItemInputs.SaleCorrected(site.timeline(), item.location, item.item, booked, now), id);
    }

    private Records.Fact standing(UUID id) {
        Records.Fact fact = Records.find(site, id)
                .orElseThrow(() -> new BadInputException(
                        "fact", item.item + " has no fact " + id, "Name one as the API lists it"));
        if (fact.withdrawn()) {
            throw new BadInputException(
                    "'" + fact.summary() + "' has been withdrawn already. Report it anew if it did happen.");
        }
        return fact;
    }

    /** Records a change with what it did to today's stock and order. */
    private void note(String kind, String summary, Runnable change, String reason) {
        String before = stock() + ". " + order();
        change.run();
        String after = stock() + ". " + order();
        boolean same = before.equals(after);
        Records.change(site, kind, author(), summary, same ? null : before, same ? null : after, reason);
    }

    private String stock() {
        StockBook book = item.state.morning().book();
        return Words.measured(terms(), book.stock().totalOnHand()) + " on hand, " + Words.measured(terms(), book.due())
                + " arriving";
    }

    private String order() {
        return item.state
                .orderInForce()
                .map(order -> (order.stage() == Order.Stage.DRAFT ? "Draft order of " : "Order of ")
                        + Words.amount(terms(), order.quantity()))
                .orElse("No order");
    }

    /**
     * The day that a report is about: the one it names, or else the one on which it was sent. A day that is held open
     * for a day or more takes all that names no other, and so does one that was opened ahead of its time.
     */
    private LocalDate dayOf(ItemReports.OfDay report) {
        LocalDate today = item.state.today();
        boolean heldOpen = item.routine.grace().toDays() > 0;
        LocalDate date = report.date();
        if (date == null) {
            LocalDate sent = item.routine.dayOf(Collections.min(List.of(site.causedAt(), site.now())));
            boolean overtaken = item.openedAt != null
                    && site.causedAt().isBefore(item.openedAt)
                    && item.facts().isOnTheBooks(sent);
            return heldOpen || (sent.isBefore(today) && !overtaken) ? today : sent;
        }
        LocalDate latest =
                Collections.max(List.of(item.state.day().after(1), heldOpen ? today : item.routine.dayOf(site.now())));
        if (date.isAfter(latest)) {
            throw new BadInputException(
                    "date", Words.date(date) + " is still to come", "Give a day up to " + Words.date(latest));
        }
        return date;
    }

    private String author() {
        return site.author().orElse(UNSIGNED);
    }
}
