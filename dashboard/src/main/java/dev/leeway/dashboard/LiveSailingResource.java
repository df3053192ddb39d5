package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.events.views.FarmView;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.farm.CrewFile;
import dev.leeway.formats.farm.WorkOrderFile;
import dev.leeway.messaging.client.Lag;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.Technician;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What a planner does to a live farm's sailing plans. */
@Path("/api/v1/live/farms")
@Tag(name = "Sailing plans")
public class LiveSailingResource {
    private final Intake intake;
    private final Uploads uploads;
    private final Scheduler scheduler;

    LiveSailingResource(Intake intake, Uploads uploads, Scheduler scheduler) {
        this.intake = intake;
        this.uploads = uploads;
        this.scheduler = scheduler;
    }

    /** With {@code expectedRevision} it is refused if the farm's terms have changed since. */
    public record SailingSwitch(Boolean on, @Nullable Long expectedRevision) {}

    /** The fields between {@code shift} and {@code reason} are those of a {@link Move}. */
    public record PlannersMove(
            Instant shift,
            @Nullable String job,
            @Nullable String vessel,
            @Nullable String technician,
            @Nullable String replaces,
            @Default("") String reason) {}

    public static class CrewUpload extends ReadingForm {
        @RestForm
        @Nullable
        FileUpload file;
    }

    public static class WorkOrderUpload extends ReadingForm {
        @RestForm
        @Nullable
        FileUpload file;

        /** Whether the file has all that are open, so that the work orders which it lacks are closed. */
        @RestForm
        @Nullable
        String complete;
    }

    @PUT
    @Path("{farm}/sailing-plans")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Switch a farm's sailing plans on or off, and leave all else as it is")
    public RestResponse<Intake.Receipt> switchPlans(@PathParam("farm") String farm, SailingSwitch body) {
        FarmView view = scheduler.runningFarm(farm);
        Long expected = Forms.body(body).expectedRevision();
        if (expected != null) {
            FarmRegistration.requireRevision(view, expected);
        }
        return intake.apply(Lag.WEATHER, List.of(FarmRegistration.withSailingPlans(view, body.on())), body);
    }

    @POST
    @Path("{farm}/work-orders")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Take work orders from a file, all or none")
    public RestResponse<SailingReceipt> workOrders(@PathParam("farm") String farm, WorkOrderUpload form)
            throws InterruptedException {
        return uploads.inTurn(content -> {
            FarmView view = scheduler.runningFarm(farm);
            List<Technician> crew = SailingResource.sailing(view).crew();
            Loaded<WorkOrderFile.Orders> read =
                    WorkOrderFile.read(Forms.requiredFile("file", form.file), form.options(), view.terms(), crew);
            var orders = new FarmSailing.WorkOrders(
                    Names.LIVE,
                    farm,
                    read.value().open(),
                    Forms.value("complete", form.complete, Boolean.class, false),
                    read.value().closed(),
                    read.value().blocked());
            return SailingReceipt.of(intake, orders, content, read.warnings());
        });
    }

    @POST
    @Path("{farm}/crew")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Replace the crew list by a file's")
    public RestResponse<SailingReceipt> crew(@PathParam("farm") String farm, CrewUpload form)
            throws InterruptedException {
        return uploads.inTurn(content -> {
            Loaded<List<Technician>> read = CrewFile.read(
                    Forms.requiredFile("file", form.file),
                    form.options(),
                    scheduler.runningFarm(farm).terms());
            return SailingReceipt.of(
                    intake, new FarmSailing.CrewListed(Names.LIVE, farm, read.value()), content, read.warnings());
        });
    }

    @PUT
    @Path("{farm}/crew/{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add someone to the crew list, or replace the one of that name")
    public RestResponse<SailingReceipt> setTechnician(
            @PathParam("farm") String farm, @PathParam("name") String name, Technician body) {
        if (!Forms.body(body).name().equals(name)) {
            throw new BadInputException(
                    "name",
                    "'" + body.name() + "' is not the '" + name + "' of the address",
                    "To rename someone, add the new name and remove the old");
        }
        return SailingReceipt.of(intake, new FarmSailing.TechnicianSet(Names.LIVE, farm, SkillSpelling.of(body)));
    }

    @DELETE
    @Path("{farm}/crew/{name}")
    @Operation(summary = "Take someone off the crew list")
    public RestResponse<SailingReceipt> removeTechnician(
            @PathParam("farm") String farm, @PathParam("name") String name) {
        return SailingReceipt.of(intake, new FarmSailing.TechnicianRemoved(Names.LIVE, farm, name));
    }

    @POST
    @Path("{farm}/move")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Move a job or a technician in the latest sailing plan")
    public RestResponse<SailingReceipt> move(@PathParam("farm") String farm, PlannersMove body) {
        var move = new Move(Forms.body(body).job(), body.vessel(), body.technician(), body.replaces());
        return SailingReceipt.of(intake, new FarmSailing.Moved(Names.LIVE, farm, body.shift(), move, body.reason()));
    }
}
