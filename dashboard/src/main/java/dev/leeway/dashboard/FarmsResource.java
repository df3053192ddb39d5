package dev.leeway.dashboard;

import dev.leeway.events.Book;
import dev.leeway.events.Names;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ReportEntry;
import dev.leeway.events.views.ShiftEntry;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/timelines/{timeline}/farms")
@Tag(name = "Offshore")
public class FarmsResource {
    private final Scheduler scheduler;

    FarmsResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @GET
    @Operation(summary = "List the farms, those with alerts first")
    public Page<FarmView> list(@PathParam("timeline") String timeline, @BeanParam Paging paging) {
        Page<FarmView> page = scheduler.sites(timeline, Names.FARMS, "", false, paging, FarmView.class);
        return new Page<>(
                page.total(),
                page.offset(),
                page.limit(),
                page.items().stream().map(FarmView::light).toList());
    }

    @GET
    @Path("{farm}")
    @Operation(summary = "Show a farm, with its latest dispatch and its backlog")
    public FarmView farm(@PathParam("timeline") String timeline, @PathParam("farm") String farm) {
        return scheduler.site(timeline, Names.farm(farm), FarmView.class);
    }

    @GET
    @Path("{farm}/shifts")
    @Operation(summary = "List a farm's dispatches, with the weather, backlog and totals of each shift")
    public Page<ShiftEntry> shifts(
            @PathParam("timeline") String timeline,
            @PathParam("farm") String farm,
            @QueryParam("latestFirst") boolean latestFirst,
            @BeanParam Paging paging) {
        return scheduler.book(timeline, Names.farm(farm), Book.DISPATCHES, latestFirst, paging, ShiftEntry.class);
    }

    @GET
    @Path("{farm}/reports")
    @Operation(summary = "List the reports and reviews of a farm, latest first")
    public Page<ReportEntry> reports(
            @PathParam("timeline") String timeline, @PathParam("farm") String farm, @BeanParam Paging paging) {
        return scheduler.book(timeline, Names.farm(farm), Book.REPORTS, true, paging, ReportEntry.class);
    }
}
