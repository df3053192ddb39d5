package dev.leeway.scheduler;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.events.Book;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.Status;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.ReportEntry;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.ItemFact;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;

/**
 * Puts the past of a site that format v1 stored into rows. Its orders and dispatches had no status: one that was
 * closed, reviewed, begun or replayed is committed, the open one of a running site is a draft, and the rest were left
 * behind when the site was retired.
 */
final class HistoryV1 {
    /** Format v1 kept the author of reviews only. */
    private static final String UNKNOWN = "not recorded";

    private HistoryV1() {}

    static void upgrade(Site site) {
        String kind = Names.kind(site.name());
        if (kind.equals(Names.ITEMS)) {
            site.shown(ObjectNode.class).ifPresent(summary -> item(site, summary));
        } else if (kind.equals(Names.FARMS)) {
            site.shown(ObjectNode.class).ifPresent(summary -> farm(site, summary));
        }
    }

    private static void item(Site site, ObjectNode summary) {
        ItemView was = Json.read(summary, ItemView.class);
        Map<LocalDate, Integer> quantities = new HashMap<>();
        for (ObjectNode stored : site.readAll(Book.ORDERS, ObjectNode.class)) {
            LocalDate date = LocalDate.parse(stored.at("/order/date").asText());
            boolean open = date.equals(was.today()) && was.standing().phase() != Standing.Phase.RETIRED;
            mark(site, stored.withObject("/order"), stored.hasNonNull("outcome"), open);
            DayEntry entry = Json.read(stored, DayEntry.class);
            Records.order(site, entry);
            quantities.put(date, entry.order().quantity());
            if (was.order() != null && was.order().date().equals(date)) {
                summary.withObject("/order").set("status", stored.at("/order/status"));
            }
        }
        site.show(Json.read(summary, ItemView.class), site.attention());
        reports(site, report -> switch (report) {
            case ItemReports.Reviewed review ->
                ItemFacts.summary(
                        ItemFacts.of(review, new UUID(0, 0), was.terms()),
                        Objects.requireNonNullElse(review.quantity(), quantities.getOrDefault(review.date(), 0)),
                        was.terms());
            case ItemReports.OfDay fact -> inWords(fact, was.terms());
            default -> throw new IllegalStateException("Not a report on an item: " + report);
        });
    }

    /** Which day took a report that named none was not stored. */
    private static String inWords(ItemReports.OfDay report, Item terms) {
        LocalDate date = report.date();
        ItemFact fact = ItemFacts.of(
                report, new UUID(0, 0), UNKNOWN, Instant.EPOCH, Objects.requireNonNullElse(date, LocalDate.EPOCH));
        if (date != null) {
            return ItemFacts.summary(fact, terms);
        }
        return switch (fact.kind()) {
            case COUNT -> "Counted " + Words.units(fact.total());
            case DELIVERY ->
                "Delivery of " + Words.units(fact.total()) + (fact.restFollows() ? "; the rest follows" : "");
            case WASTE -> Words.units(fact.total()) + " thrown away";
        };
    }

    private static void farm(Site site, ObjectNode summary) {
        FarmView was = Json.read(summary, FarmView.class);
        for (ObjectNode stored : site.readAll(Book.DISPATCHES, ObjectNode.class)) {
            Instant start =
                    Instant.parse(stored.at("/dispatched/dispatch/start").asText());
            boolean latest =
                    was.latest() != null && was.latest().dispatch().start().equals(start);
            boolean retired = was.standing().phase() == Standing.Phase.RETIRED;
            mark(site, stored.withObject("/dispatched"), !latest || !start.isAfter(site.now()), !retired);
            Records.dispatch(site, Json.read(stored, ShiftEntry.class));
            if (latest) {
                summary.withObject("/latest").set("status", stored.at("/dispatched/status"));
            }
        }
        site.show(Json.read(summary, FarmView.class), site.attention());
        reports(
                site,
                report -> report instanceof FarmReports.FleetAccepted fleet
                        ? "Accepted the fleet " + fleet.fleet()
                        : FarmSummaries.of(report, was.terms()));
    }

    private static void mark(Site site, ObjectNode decision, boolean past, boolean open) {
        Status status = open ? Status.DRAFT : Status.CANCELLED;
        if (past || decision.hasNonNull("review") || !site.isLive()) {
            status = Status.COMMITTED;
        }
        decision.put("status", status.name());
    }

    private static void reports(Site site, Function<Payload, String> inWords) {
        int number = 0;
        for (ReportEntry entry :
                site.isLive() ? site.readAll(Book.REPORTS, ReportEntry.class) : List.<ReportEntry>of()) {
            Payload report =
                    Json.read(entry.report(), EventType.named(entry.type()).payload());
            JsonNode review = entry.report().path("review");
            String by = review.path("by").asText(UNKNOWN);
            String summary = inWords.apply(report);
            // An absence is still in the farm's state, where FarmV1 gives it this id.
            UUID id = UUID.nameUUIDFromBytes(
                    Json.bytes(report instanceof FarmReports.Unavailable ? report : site.rowId(number++)));
            if (!(report instanceof FarmReports.FleetAccepted)) {
                site.put(new FactRow(site, new Records.Fact(id, report, by, entry.time(), summary, false)));
            }
            site.put(new ChangeRow(
                    site,
                    entry.time(),
                    review.isObject() ? "review" : "report",
                    by,
                    summary,
                    null,
                    null,
                    review.path("reason").asText("")));
        }
    }
}
