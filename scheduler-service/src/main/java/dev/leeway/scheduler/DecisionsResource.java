package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Status;
import dev.leeway.events.views.DispatchLine;
import dev.leeway.messaging.store.Database;
import dev.leeway.messaging.store.Selection;
import dev.leeway.messaging.store.Texts;
import dev.leeway.messaging.store.Upgrader;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists orders and dispatches for the dashboard. Those that were cancelled are in no list, and so in no export. */
@Path("/internal/rows/{timeline}")
public class DecisionsResource {
    private final Database database;
    private final Upgrader upgrader;

    DecisionsResource(Database database, Upgrader upgrader) {
        this.database = database;
        this.upgrader = upgrader;
    }

    /**
     * @param latest each item's latest order, by site, in place of those of some days
     * @param reviewFirst of the latest, those that need review come first; it does not go with {@code afterSite}
     * @param afterSite with {@code afterDate} the row to go on from, which an offset would miss while rows are added
     */
    @GET
    @Path("orders")
    public String orders(
            @BeanParam RowQuery query,
            @QueryParam("latest") boolean latest,
            @QueryParam("latestFirst") boolean latestFirst,
            @QueryParam("reviewFirst") boolean reviewFirst,
            @QueryParam("withoutSupplier") boolean withoutSupplier,
            @QueryParam("afterDate") @Nullable LocalDate afterDate,
            @QueryParam("afterSite") @DefaultValue("") String afterSite) {
        upgrader.awaitRows(query.timeline);
        String join = latest ? "item.latestOrder = line.id" : "item.id = line.timeline || '/' || line.site";
        Selection orders = query.select(database, "OrderRow line join StandingRow item on " + join, "line")
                .where("item.timeline = ? and line.status <> ?", query.timeline, Status.CANCELLED)
                .whereGiven(
                        "item.id in (select id from SiteRow where locate(?, search) > 0)", Texts.folded(query.search));
        if (withoutSupplier) {
            orders.where("line.supplier is null");
        }
        String order;
        if (latest) {
            orders.where("not item.retired or (not line.closed and line.date >= ?)", firstOpenDay(query.timeline))
                    .whereGiven("line.site > ?", afterSite);
            order = reviewFirst ? "line.needsReview desc, line.site" : "line.site";
        } else {
            orders.where("line.date between ? and ?", query.from, query.to);
            if (afterDate != null) {
                orders.where("line.date >= ? and (line.date > ? or line.site > ?)", afterDate, afterDate, afterSite);
            }
            order = latestFirst ? "line.date desc, line.site" : "line.date, line.site";
        }
        return Json.text(orders.page(
                        "line, case when item.latestOrder = line.id then item.exceptions end",
                        order,
                        query.offset,
                        query.limit,
                        Object[].class)
                .map(row -> ((OrderRow) row[0]).view((String) row[1])));
    }

    /** A retired item's committed order is among the latest for as long as another item has that day open. */
    private LocalDate firstOpenDay(String timeline) {
        return new Selection(database, "StandingRow")
                .where("timeline = ? and kind = ? and not retired", timeline, Names.ITEMS)
                .first("bookedUntil", "order by bookedUntil", LocalDate.class)
                .map(booked -> booked.plusDays(1))
                .orElseGet(() -> LocalDate.now(ZoneOffset.UTC));
    }

    /** Days are those of each farm's own clock. */
    @GET
    @Path("dispatches")
    public String dispatches(@BeanParam RowQuery query, @QueryParam("latestFirst") boolean latestFirst) {
        upgrader.awaitRows(query.timeline);
        List<String> days = new ArrayList<>(List.of("1 = 0"));
        List<Object> bounds = new ArrayList<>();
        for (String zone : new Selection(database, "StandingRow")
                .where("timeline = ? and kind = ?", query.timeline, Names.FARMS)
                .all("distinct timeZone", "", String.class)) {
            days.add("(farm.timeZone = ? and line.start >= ? and line.start < ?)");
            bounds.addAll(List.of(zone, query.start(ZoneId.of(zone)), query.end(ZoneId.of(zone))));
        }
        Selection.Page<Object[]> page = query.select(
                        database,
                        "DispatchRow line join StandingRow farm on farm.id = line.timeline || '/' || line.site",
                        "line")
                .where("line.status <> ?", Status.CANCELLED)
                .where(String.join(" or ", days), bounds.toArray())
                .page(
                        "line, farm.timeZone",
                        latestFirst ? "line.start desc, line.site" : "line.start, line.site",
                        query.offset,
                        query.limit,
                        Object[].class);
        Map<String, List<DispatchLine.Visit>> visits = visits(
                page.items().stream().map(row -> ((DispatchRow) row[0]).id()).toList());
        return Json.text(page.map(row -> {
            var dispatch = (DispatchRow) row[0];
            return dispatch.view(ZoneId.of((String) row[1]), visits.getOrDefault(dispatch.id(), List.of()));
        }));
    }

    private Map<String, List<DispatchLine.Visit>> visits(List<String> dispatches) {
        if (dispatches.isEmpty()) {
            return Map.of();
        }
        return new Selection(database, "VisitRow made")
                .where("made.dispatch in ?", dispatches).all("made", "order by made.number", VisitRow.class).stream()
                        .collect(Collectors.groupingBy(
                                made -> made.dispatch, Collectors.mapping(VisitRow::view, Collectors.toList())));
    }
}
