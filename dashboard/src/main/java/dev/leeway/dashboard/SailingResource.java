package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.SailingView;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.formats.farm.CrewFile;
import dev.leeway.formats.farm.SailingPlanFile;
import dev.leeway.formats.farm.WorkOrderFile;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A farm's sailing plans, work orders and crew, as JSON and as files. */
@Path("/api/v1/timelines/{timeline}/farms")
@Tag(name = "Sailing plans")
public class SailingResource {
    private static final DateTimeFormatter IN_FILE_NAME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm", Locale.ROOT);

    private final Scheduler scheduler;

    SailingResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    static SailingView sailing(FarmView farm) {
        SailingView sailing = farm.sailing();
        if (sailing == null) {
            throw new BadInputException(farm.farm() + " makes no sailing plans, and so has no work orders or crew list."
                    + (farm.timeline().equals(Names.LIVE) ? " Switch sailing plans on in its settings." : ""));
        }
        return sailing;
    }

    @GET
    @Path("{farm}/work-orders")
    @Operation(summary = "List a farm's open jobs, with their progress")
    public Page<SailingView.Job> workOrders(
            @PathParam("timeline") String timeline, @PathParam("farm") String farm, @BeanParam Paging paging) {
        return paging.cut(sailing(view(timeline, farm)).orders());
    }

    @GET
    @Path("{farm}/work-orders.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(summary = "Export them as a file of work orders")
    public Response exportWorkOrders(
            @PathParam("timeline") String timeline, @PathParam("farm") String farm, @PathParam("format") String format)
            throws InterruptedException {
        FarmView view = view(timeline, farm);
        List<SailingView.Job> jobs = sailing(view).orders();
        Map<String, String> onHold = new HashMap<>();
        jobs.forEach(job -> Optional.ofNullable(job.onHold())
                .ifPresent(reason -> onHold.put(job.order().id(), reason)));
        return Exports.of(
                "work-orders",
                format,
                WorkOrderFile.table(jobs.stream().map(SailingView.Job::order).toList(), onHold, view.terms()));
    }

    @GET
    @Path("{farm}/crew")
    @Operation(summary = "List a farm's technicians")
    public Page<Technician> crew(
            @PathParam("timeline") String timeline, @PathParam("farm") String farm, @BeanParam Paging paging) {
        return paging.cut(sailing(view(timeline, farm)).crew());
    }

    @GET
    @Path("{farm}/crew.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(summary = "Export them as a crew list")
    public Response exportCrew(
            @PathParam("timeline") String timeline, @PathParam("farm") String farm, @PathParam("format") String format)
            throws InterruptedException {
        FarmView view = view(timeline, farm);
        return Exports.of("crew", format, CrewFile.table(sailing(view).crew(), view.terms()));
    }

    @GET
    @Path("{farm}/sailing-plan")
    @Operation(summary = "Show the sailing plan of the latest shift, or of the one that starts at a given time")
    public SailingPlan plan(
            @PathParam("timeline") String timeline,
            @PathParam("farm") String farm,
            @QueryParam("shift") @Nullable String shift) {
        return planOf(dispatch(view(timeline, farm), shift));
    }

    @GET
    @Path("{farm}/sailing-plan.{format:csv|xlsx|json}")
    @Produces({Exports.CSV, Exports.XLSX, MediaType.APPLICATION_JSON})
    @Operation(summary = "Export that plan as the command line writes it, with local times")
    public Response exportPlan(
            @PathParam("timeline") String timeline,
            @PathParam("farm") String farm,
            @PathParam("format") String format,
            @QueryParam("shift") @Nullable String shift)
            throws InterruptedException {
        FarmView view = view(timeline, farm);
        SailingPlan plan = planOf(dispatch(view, shift));
        Farm terms = view.terms();
        String name = "sailing-plan-" + IN_FILE_NAME.format(plan.start().atZone(terms.timeZone()));
        return switch (format) {
            case "json" ->
                Response.ok(Json.bytes(SailingPlanFile.json(plan, terms)), MediaType.APPLICATION_JSON)
                        .build();
            case "xlsx" -> Exports.workbook(name, SailingPlanFile.sheets(plan, terms));
            default -> Exports.of(name, format, SailingPlanFile.table(plan, terms));
        };
    }

    private FarmView view(String timeline, String farm) {
        return scheduler.site(timeline, Names.farm(farm), FarmView.class);
    }

    private FarmDecisions.Dispatched dispatch(FarmView farm, @Nullable String shift) {
        if (!Forms.isGiven(shift)) {
            return Optional.ofNullable(farm.latest())
                    .orElseThrow(() -> Problem.thrown(
                            404, "No shift of " + farm.farm() + " has been planned yet. Open the next one."));
        }
        Instant start = Forms.required("shift", shift, Instant.class);
        return scheduler
                .entryFrom(farm.timeline(), farm.site(), Book.DISPATCHES, start.getEpochSecond(), ShiftEntry.class)
                .map(ShiftEntry::dispatched)
                .filter(found -> found.dispatch().start().equals(start))
                .orElseThrow(() -> Problem.thrown(
                        404,
                        farm.farm() + " has planned no shift that starts at "
                                + farm.terms().calendar().text(start)
                                + ". Give a start as its list of shifts has it."));
    }

    private static SailingPlan planOf(FarmDecisions.Dispatched dispatched) {
        return Optional.ofNullable(dispatched.sailingPlan())
                .orElseThrow(() -> Problem.thrown(
                        404,
                        "That shift of " + dispatched.farm() + " has no sailing plan. It was missed, or was decided"
                                + " while sailing plans were off. Read its dispatch instead."));
    }
}
