package dev.leeway.scheduler;

import dev.leeway.events.Names;
import dev.leeway.events.Review;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.internal.Doubts;
import dev.leeway.inventory.internal.ItemFact;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.Words;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates between the events that report on an item, the model's facts, and the words of the record. */
final class ItemFacts {
    private ItemFacts() {}

    static ItemFact of(ItemReports.OfDay report, UUID id, String by, Instant time, LocalDate date) {
        return switch (report) {
            case ItemReports.Delivery delivery ->
                new ItemFact(
                        id,
                        by,
                        time,
                        date,
                        ItemFact.Kind.DELIVERY,
                        List.of(delivery.quantity()),
                        delivery.restFollows(),
                        delivery.lifeLeft());
            case ItemReports.StockCount count ->
                new ItemFact(id, by, time, date, ItemFact.Kind.COUNT, count.onHand(), false);
            case ItemReports.Waste waste ->
                new ItemFact(id, by, time, date, ItemFact.Kind.WASTE, List.of(waste.quantity()), false);
            default -> throw new IllegalStateException("Not a report on a day: " + report);
        };
    }

    /** The id of the fact that reports an item's line of a purchase order as delivered. */
    static UUID receipt(UUID order, String site) {
        return UUID.nameUUIDFromBytes((order + "\n" + site).getBytes(StandardCharsets.UTF_8));
    }

    /** The id of the fact that goes with a receipt on another day: that nothing came on the day when it was due. */
    static UUID absence(UUID receipt) {
        return UUID.nameUUIDFromBytes(("absent\n" + receipt).getBytes(StandardCharsets.UTF_8));
    }

    static OrderReview of(ItemReports.Reviewed review, UUID id, Item terms) {
        Double amount = review.amount();
        Review signed = review.review();
        return new OrderReview(
                id,
                signed.by(),
                signed.time(),
                review.date(),
                amount == null ? review.quantity() : Integer.valueOf(Doubts.steps(amount, terms)),
                signed.reason());
    }

    /** The event that reports this fact, with its day. */
    static ItemReports.OfDay report(ItemFact fact, @Nullable String location, String item) {
        return switch (fact.kind()) {
            case COUNT -> new ItemReports.StockCount(Names.LIVE, location, item, fact.date(), fact.units());
            case DELIVERY ->
                new ItemReports.Delivery(
                        Names.LIVE, location, item, fact.date(), fact.total(), fact.restFollows(), fact.lifeLeft());
            case WASTE -> new ItemReports.Waste(Names.LIVE, location, item, fact.date(), fact.total());
        };
    }

    static ItemInputs.Sale report(SalesDay sale, @Nullable String location, String item) {
        return new ItemInputs.Sale(
                Names.LIVE,
                location,
                item,
                null,
                sale.date(),
                sale.quantity(),
                sale.soldOut(),
                sale.closed(),
                sale.holiday(),
                sale.promotion());
    }

    static String summary(ItemFact fact, Item terms) {
        String day = Words.day(fact.date());
        return switch (fact.kind()) {
            case COUNT ->
                "Counted "
                        + fact.units().stream()
                                .map(units -> Words.measured(terms, units))
                                .collect(Collectors.joining(" + "))
                        + " on the morning of " + day;
            case DELIVERY ->
                "Delivery of " + Words.units(terms, fact.total()) + " on " + day
                        + (fact.lifeLeft() == null
                                ? ""
                                : ", with " + Words.periods(fact.lifeLeft(), terms.period()) + " of life left")
                        + (fact.restFollows() ? "; the rest follows" : "");
            case WASTE -> Words.units(terms, fact.total()) + " thrown away on " + day;
        };
    }

    static String summary(SalesDay sale, Item terms) {
        return (sale.quantity() < 0 ? "Took back " : "Sold ") + Words.units(terms, Math.abs(sale.quantity())) + " on "
                + Words.day(sale.date())
                + (sale.soldOut() ? ", sold out" : "")
                + (sale.promotion() ? ", on promotion" : "")
                + (sale.holiday() ? ", a holiday" : "")
                + (sale.closed() ? ", closed" : "");
    }

    static String summary(OrderReview review, int quantity, Item terms) {
        String order = " the order of " + Words.day(review.date());
        return review.quantity() == null
                ? "Accepted" + order + ": " + Words.units(terms, terms.amount(quantity))
                : "Overrode" + order + " with " + Words.units(terms, terms.amount(quantity));
    }
}
