package dev.leeway.dashboard;

import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.ModelView;
import dev.leeway.events.views.ReportEntry;
import dev.leeway.messaging.client.Lag;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/timelines/{timeline}")
@Tag(name = "Orders")
public class ItemsResource {
    private final Scheduler scheduler;
    private final Services services;

    ItemsResource(Scheduler scheduler, Services services) {
        this.services = services;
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
    @Path("model")
    @Operation(summary = "Show the version and the day of the model that a timeline's items share")
    public ModelView model(@PathParam("timeline") String timeline) {
        scheduler.requireTimeline(timeline);
        return services.get(Lag.DEMAND, "/internal/model?timeline=" + Services.encode(timeline))
                .map(json -> Json.read(json, ModelView.class))
                .orElse(ModelView.NONE);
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
}
