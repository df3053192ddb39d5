package dev.leeway.scheduler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Book;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Review;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.DayOrder;
import dev.leeway.inventory.internal.ItemDay;
import dev.leeway.inventory.internal.ItemFact;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.Plans;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An item as format v1 stored it. Its counts and waste are in its stock already, and stay there.
 *
 * @param plans how many plans there have been; the newest lies in the journal if it is {@code planned}
 */
record ItemV1(
        long revision,
        Lifecycle.Stored course,
        @Nullable String location,
        String item,
        ItemInputs.Routine routine,
        Desk desk,
        long plans,
        boolean planned,
        @Nullable DayEntry latest,
        Receipts receipts,
        List<Held> held) {
    private static final String NOBODY = "Somebody";

    /** @param spoiled the units of the day's delivery that were thrown away */
    record Receipts(@Nullable Double received, boolean restFollows, boolean counted, double spoiled) {}

    /** A report on a later day. Without a date it is on the next. */
    record Held(String type, JsonNode report, @Nullable LocalDate date) {}

    StoredItem upgraded(Site site) {
        LocalDate today = desk.today();
        List<ItemFact> facts = new ArrayList<>();
        if (receipts.counted) {
            facts.add(count(today, desk.stock(), desk.item()));
        }
        if (receipts.received != null) {
            facts.add(fact(today, ItemFact.Kind.DELIVERY, List.of(receipts.received), receipts.restFollows));
        }
        if (receipts.spoiled > 0) {
            facts.add(fact(today, ItemFact.Kind.WASTE, List.of(receipts.spoiled), false));
        }
        List<ItemFact> later = new ArrayList<>();
        for (Held each : held) {
            var report = (ItemReports.OfDay)
                    Json.read(each.report, EventType.named(each.type).payload());
            LocalDate date = Objects.requireNonNullElse(each.date, today.plusDays(1));
            later.add(ItemFacts.of(
                    report, new UUID(0, later.size()), NOBODY, Instant.EPOCH.plusSeconds(later.size()), date));
        }
        var state = new ItemState(
                site.isLive(),
                course.phase() == Standing.Phase.RETIRED,
                desk.method(),
                new ItemDay(
                        today,
                        desk.item(),
                        routine.unreportedIsDone(),
                        desk.stock(),
                        desk.item().shelfLife(),
                        facts),
                desk.forecast(),
                new Plans(null, desk.drifted(), null, null, 0, 0),
                order(site),
                later,
                desk.ledger(),
                ItemState.Yesterday.NONE,
                null);
        var stored = new StoredPlans(plans, planned ? new StoredPlans.Place(Book.PLAN, plans) : null, null);
        // The journal's copy has been given its status.
        DayEntry marked = latest == null
                ? null
                : site.read(Book.ORDERS, latest.order().date().toEpochDay(), DayEntry.class)
                        .orElse(latest);
        return new StoredItem(
                1,
                revision,
                course,
                location,
                item,
                routine,
                state,
                stored,
                marked,
                0,
                null,
                null,
                false,
                0,
                SupplierLink.Stored.NONE);
    }

    private DayOrder order(Site site) {
        if (latest == null || !latest.order().date().equals(desk.today())) {
            return new DayOrder(null, List.of());
        }
        ItemDecisions.Ordered order = latest.order();
        Review review = order.review();
        if (review == null) {
            var placed = new DayOrder.Commitment(order.decision(), null);
            return new DayOrder(order.decision(), site.isLive() ? List.of() : List.of(placed));
        }
        var said = new OrderReview(
                new UUID(0, -1),
                review.by(),
                review.time(),
                order.date(),
                review.overridden() ? order.quantity() : null,
                review.reason());
        return new DayOrder(order.decision(), List.of(new DayOrder.Commitment(order.decision(), said)));
    }

    /** A day that format v1 closed. It kept no terms, so the day's prices are read from what it paid. */
    static ClosedDay closedDay(LocalDate date, DayEntry.Outcome outcome, Item present) {
        Ledger paid = outcome.ledger();
        Costs now = present.costs();
        double unit = price(paid.unitCost() + paid.demandCost(), paid.ordered() + paid.demand(), now.unit());
        double kept = TradingDay.of(present, outcome.stock(), outcome.booked(), outcome.sales())
                .stock()
                .totalOnHand();
        Item terms = present.toBuilder()
                .costs(new Costs(
                        price(paid.orderCost(), (double) paid.orders(), now.order()),
                        unit,
                        price(paid.holdingCost(), kept, now.holding()),
                        Math.max(-unit, price(paid.wasteCost(), paid.wasted(), now.waste())),
                        now.shortage()))
                .build();
        List<ItemFact> facts = outcome.counted() ? List.of(count(date, outcome.stock(), terms)) : List.of();
        return new ClosedDay(
                new ItemDay(date, terms, true, outcome.stock(), terms.shelfLife(), facts),
                outcome.booked(),
                outcome.sales(),
                paid);
    }

    private static double price(double paid, double units, double otherwise) {
        return units > 0 ? paid / units : otherwise;
    }

    private static ItemFact count(LocalDate date, Stock stock, Item terms) {
        List<Double> byAge = Shelves.boxed(Shelves.padded(stock.onHand(), Math.max(1, terms.shelfLife())));
        return fact(date, ItemFact.Kind.COUNT, byAge, false);
    }

    private static ItemFact fact(LocalDate date, ItemFact.Kind kind, List<Double> units, boolean restFollows) {
        UUID id = UUID.nameUUIDFromBytes(Json.bytes(List.of(date, kind)));
        return new ItemFact(id, NOBODY, Instant.EPOCH, date, kind, units, restFollows);
    }
}
