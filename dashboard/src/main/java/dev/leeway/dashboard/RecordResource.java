package dev.leeway.dashboard;

import dev.leeway.events.Names;
import dev.leeway.events.views.RecordLine;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.ZoneId;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live/record")
@Tag(name = "Record")
public class RecordResource {
    private final Scheduler scheduler;

    RecordResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @GET
    @Operation(
            summary = "Search who changed what, latest first",
            description =
                    "A line is found if it holds every word of the search. Days are those of timeZone, or else of the site, or else UTC.")
    public Page<RecordLine> list(
            @QueryParam("site") @DefaultValue("") String site,
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("timeZone") @Nullable String timeZone,
            @BeanParam Dates dates,
            @BeanParam Paging paging) {
        String zone = Forms.isGiven(timeZone)
                ? "&zone="
                        + Services.encode(Forms.required("timeZone", timeZone, ZoneId.class)
                                .getId())
                : "";
        return scheduler.page(
                Names.LIVE,
                "record?site=" + scheduler.known(Names.LIVE, site) + "&search=" + Services.encode(search) + "&"
                        + dates.query() + zone,
                paging,
                RecordLine.class);
    }
}
