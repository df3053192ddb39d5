package dev.leeway.dashboard;

import dev.leeway.events.Review;
import dev.leeway.events.views.OrderLine;
import dev.leeway.inventory.desk.Ledger;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/timelines/{timeline}")
@Tag(name = "Orders")
public class OrdersResource {
    private static final int AT_ONCE = 10_000;
    private static final List<String> COLUMNS = List.of(
            "date",
            "location",
            "item",
            "quantity",
            "proposed",
            "onHand",
            "forecastMean",
            "forecastSd",
            "exceptions",
            "reviewedBy",
            "reason",
            "status");

    /** What came of a closed day. The export of the latest orders has no use for them. */
    private static final List<String> OUTCOME = List.of("demand", "served", "wasted", "cost");

    /** They come last, so that no column of an earlier release moves. */
    private static final List<String> ADDED = List.of("needsReview", "deliveryDate", "unit", "supplier");

    private final Scheduler scheduler;

    OrdersResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Which orders a list or an export holds. */
    public static class Wanted {
        @PathParam("timeline")
        String timeline = "";

        @QueryParam("site")
        @DefaultValue("")
        String site = "";

        @QueryParam("search")
        @DefaultValue("")
        String search = "";

        @QueryParam("withoutSupplier")
        boolean withoutSupplier;
    }

    @GET
    @Path("orders")
    @Operation(summary = "List the orders of some days, or without dates the latest order of every item")
    public Page<OrderLine> list(
            @BeanParam Wanted wanted,
            @BeanParam Dates dates,
            @QueryParam("latestFirst") boolean latestFirst,
            @BeanParam Paging paging) {
        return scheduler.page(
                wanted.timeline,
                query(wanted, dates) + "&reviewFirst=true&latestFirst=" + latestFirst,
                paging,
                OrderLine.class);
    }

    @GET
    @Path("orders.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(summary = "Export the orders that the list has for the same parameters")
    public Response export(@BeanParam Wanted wanted, @BeanParam Dates dates, @PathParam("format") String format)
            throws InterruptedException {
        String query = query(wanted, dates);
        Page<OrderLine> first = scheduler.page(wanted.timeline, query, Paging.large(0, AT_ONCE), OrderLine.class);
        if (dates.isGiven()) {
            Exports.requireFew(Objects.requireNonNull(first.total()));
        }
        return Exports.of(
                "orders-" + wanted.timeline + dates.inFileName(),
                format,
                Stream.of(COLUMNS, dates.isGiven() ? OUTCOME : List.<String>of(), ADDED)
                        .flatMap(List::stream)
                        .toList(),
                Stream.iterate(first.items(), part -> !part.isEmpty(), part -> after(part, wanted.timeline, query))
                        .flatMap(List::stream)
                        .map(order -> row(order, dates.isGiven())));
    }

    private String query(Wanted wanted, Dates dates) {
        return "orders?site=" + scheduler.known(wanted.timeline, wanted.site) + "&search="
                + Services.encode(wanted.search) + "&withoutSupplier=" + wanted.withoutSupplier + "&latest="
                + !dates.isGiven() + "&" + dates.query();
    }

    private List<OrderLine> after(List<OrderLine> part, String timeline, String query) {
        if (part.size() < AT_ONCE) {
            return List.of();
        }
        String rest = "&afterDate=" + part.getLast().date() + "&afterSite="
                + Services.encode(part.getLast().site());
        return scheduler
                .page(timeline, query + rest, Paging.large(0, AT_ONCE), OrderLine.class)
                .items();
    }

    private static List<Object> row(OrderLine order, boolean withOutcome) {
        Review review = order.review();
        List<Object> cells = new ArrayList<>(List.of(
                order.date(),
                Objects.requireNonNullElse(order.location(), ""),
                order.item(),
                order.amount(),
                order.proposedAmount(),
                order.onHand(),
                order.forecastMean(),
                order.forecastSd(),
                String.join("; ", order.exceptions()),
                review == null ? "" : review.by(),
                order.reason(),
                order.status()));
        Ledger day = order.ledger();
        if (withOutcome) {
            cells.addAll(
                    day == null
                            ? Collections.nCopies(OUTCOME.size(), "")
                            : List.of(day.demand(), day.served(), day.wasted(), day.totalCost()));
        }
        cells.add(order.needsReview());
        cells.add(order.deliveryDate() == null ? "" : order.deliveryDate());
        cells.add(Objects.toString(order.unit(), ""));
        cells.add(Objects.toString(order.supplier(), ""));
        return cells;
    }
}
