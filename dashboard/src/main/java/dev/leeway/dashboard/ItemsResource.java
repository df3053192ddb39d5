package dev.leeway.dashboard;

import dev.leeway.events.Book;
import dev.leeway.events.Names;
import dev.leeway.events.Review;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.ReportEntry;
import dev.leeway.events.views.Standing;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.inventory.desk.Decision;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/timelines/{timeline}")
@Tag(name = "Orders")
public class ItemsResource {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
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
            "reason");

    private final Scheduler scheduler;

    ItemsResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @GET
    @Path("items")
    @Operation(summary = "List the items with their latest orders, exceptions first or else by name")
    public Page<ItemView> list(
            @PathParam("timeline") String timeline,
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("byName") boolean byName,
            @BeanParam Paging paging) {
        return scheduler.sites(timeline, Names.ITEMS, search, byName, paging, ItemView.class);
    }

    @GET
    @Path("items/{item}")
    @Operation(summary = "Show an item")
    public ItemView item(@PathParam("timeline") String timeline, @BeanParam ItemName name) {
        return scheduler.site(timeline, name.site(), ItemView.class);
    }

    @GET
    @Path("items/{item}/days")
    @Operation(summary = "List an item's orders, with what happened on each day")
    public Page<DayEntry> days(
            @PathParam("timeline") String timeline,
            @BeanParam ItemName name,
            @QueryParam("latestFirst") boolean latestFirst,
            @BeanParam Paging paging) {
        return scheduler.book(timeline, name.site(), Book.ORDERS, latestFirst, paging, DayEntry.class);
    }

    @GET
    @Path("items/{item}/reports")
    @Operation(summary = "List the reports and reviews of an item, latest first")
    public Page<ReportEntry> reports(
            @PathParam("timeline") String timeline, @BeanParam ItemName name, @BeanParam Paging paging) {
        return scheduler.book(timeline, name.site(), Book.REPORTS, true, paging, ReportEntry.class);
    }

    @GET
    @Path("orders.{format:csv|xlsx}")
    @Produces({"text/csv", XLSX})
    @Operation(summary = "Export the latest order of every item")
    public Response export(@PathParam("timeline") String timeline, @PathParam("format") String format)
            throws IOException {
        List<List<Object>> rows = scheduler
                .all(timeline, Names.ITEMS, ItemView.class)
                .filter(item -> item.standing().phase() != Standing.Phase.RETIRED)
                .flatMap(item -> Stream.ofNullable(item.order()).map(order -> row(item, order)))
                .toList();
        if (rows.isEmpty()) {
            scheduler.requireTimeline(timeline);
        }
        var file = new ByteArrayOutputStream();
        boolean csv = format.equals("csv");
        if (csv) {
            TableWriter.csv(file, COLUMNS, rows);
        } else {
            TableWriter.xlsx(file, COLUMNS, rows);
        }
        return Response.ok(file.toByteArray(), csv ? "text/csv;charset=utf-8" : XLSX)
                .header("Content-Disposition", "attachment; filename=\"orders-" + timeline + "." + format + "\"")
                .build();
    }

    private static List<Object> row(ItemView item, ItemDecisions.Ordered order) {
        Review review = order.review();
        Decision decision = order.decision();
        return List.of(
                order.date(),
                Objects.requireNonNullElse(order.location(), ""),
                order.item(),
                order.quantity(),
                decision.quantity(),
                decision.stock().totalOnHand(),
                decision.forecastMean(),
                decision.forecastSd(),
                String.join("; ", item.exceptions()),
                review == null ? "" : review.by(),
                review != null && review.overridden() ? review.reason() : decision.reason());
    }
}
