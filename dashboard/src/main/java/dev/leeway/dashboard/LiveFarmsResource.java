package dev.leeway.dashboard;

import dev.leeway.core.Default;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.Review;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.views.FarmView;
import dev.leeway.messaging.client.Lag;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.sailing.SailingPlan;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live/farms")
@Tag(name = "Offshore")
public class LiveFarmsResource {
    private final Intake intake;
    private final Uploads uploads;
    private final Scheduler scheduler;

    LiveFarmsResource(Intake intake, Uploads uploads, Scheduler scheduler) {
        this.intake = intake;
        this.uploads = uploads;
        this.scheduler = scheduler;
    }

    /**
     * With nothing held, released, skipped or added it accepts the dispatch. With {@code expectedVisits} it is refused if
     * the visits are others by now, and with {@code expectedTrips} if the sailing plan's times, names or hours are.
     * {@code overtime} lets a trip end after the shift. {@code by} signs it where the credential names nobody.
     */
    public record DispatchReview(
            Instant shift,
            @Nullable List<String> hold,
            @Nullable List<String> release,
            @Nullable List<String> skip,
            @Nullable List<FarmReports.Assignment> add,
            boolean overtime,
            @Nullable List<FarmReports.Assignment> expectedVisits,
            @Nullable List<SailingPlan.Trip> expectedTrips,
            @Nullable String reason,
            @Nullable String by) {}

    /** With {@code expectedRevision} it is refused if the farm's terms have changed since. */
    public record FleetChoice(
            String fleet,
            @Nullable Long expectedRevision,
            @Nullable String reason,
            @Nullable String by) {}

    /** {@code stopsMade} and {@code inHarbour} are for vessels that have not kept to a sailing plan's times. */
    public record Replanning(
            Instant shift,
            @Default("") String reason,
            @Default("{}") Map<String, Integer> stopsMade,
            @Default("[]") List<String> inHarbour) {}

    public record ShiftOpening(Instant shift) {}

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Register or change a farm, with its weather history if there is one")
    public RestResponse<Registration> register(FarmRegistration form) throws InterruptedException {
        return uploads.inTurn(content -> {
            List<String> warnings = new ArrayList<>();
            List<Payload> events =
                    List.of(form.event(name -> scheduler.find(Names.LIVE, Names.farm(name), FarmView.class), warnings));
            return Registration.of(events, intake.apply(Lag.WEATHER, events, content), warnings);
        });
    }

    @POST
    @Path("{farm}/weather")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Take the latest readings, or a forecast, from a file")
    public RestResponse<Intake.Receipt> weather(@PathParam("farm") String farm, WeatherUpload form)
            throws InterruptedException {
        return uploads.inTurn(content -> {
            Instant now = Instant.now();
            List<Reading> readings =
                    form.read(scheduler.runningFarm(farm).terms(), now).readings();
            return form.forecast
                    ? intake.apply(
                            Lag.WEATHER, List.of(new FarmInputs.Forecast(Names.LIVE, farm, now, readings)), content)
                    : intake.accept(
                            Lag.WEATHER,
                            readings.stream()
                                    .map(each -> new FarmInputs.Measured(
                                            Names.LIVE, farm, each.time(), each.windMs(), each.waveM()))
                                    .toList());
        });
    }

    @POST
    @Path("{farm}/weather/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Show what would be taken from a weather file, and take nothing")
    public WeatherUpload.Preview preview(@PathParam("farm") String farm, WeatherUpload form)
            throws InterruptedException {
        return uploads.inTurn(_ -> form.read(scheduler.runningFarm(farm).terms(), Instant.now()));
    }

    @DELETE
    @Path("{farm}")
    @Operation(summary = "Retire a farm. Its dispatches stay on record")
    public RestResponse<Intake.Receipt> retire(@PathParam("farm") String farm) {
        scheduler.site(Names.LIVE, Names.farm(farm), FarmView.class);
        return intake.apply(Lag.WEATHER, List.of(new FarmInputs.Retired(Names.LIVE, farm)), "");
    }

    @POST
    @Path("{farm}/review")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Accept or override the latest dispatch")
    public RestResponse<Intake.Receipt> review(@PathParam("farm") String farm, DispatchReview body) {
        List<String> hold = orEmpty(Forms.body(body).hold());
        List<String> skip = orEmpty(body.skip());
        List<FarmReports.Assignment> add = orEmpty(body.add());
        List<String> release = orEmpty(body.release());
        boolean overridden = !(hold.isEmpty() && release.isEmpty() && skip.isEmpty() && add.isEmpty());
        var review = new Review(
                intake.caller(body.by()), Instant.now(), overridden, Objects.requireNonNullElse(body.reason(), ""));
        return intake.apply(
                Lag.SCHEDULER,
                List.of(new FarmReports.Reviewed(
                        Names.LIVE,
                        farm,
                        body.shift(),
                        review,
                        hold,
                        skip,
                        add,
                        body.expectedVisits(),
                        release,
                        body.overtime(),
                        body.expectedTrips())),
                body);
    }

    @POST
    @Path("{farm}/plan-again")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Ask for a new draft of the latest shift, or of what is left of it")
    public RestResponse<SailingReceipt> planAgain(@PathParam("farm") String farm, Replanning body) {
        return SailingReceipt.of(
                intake,
                new FarmReports.PlanAgain(
                        Names.LIVE, farm, Forms.body(body).shift(), body.reason(), body.stopsMade(), body.inHarbour()));
    }

    @PUT
    @Path("{farm}/fleet")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Accept a fleet, for the draft if there is one and for the shifts that follow")
    public RestResponse<Intake.Receipt> acceptFleet(@PathParam("farm") String farm, FleetChoice body) {
        Long expected = Forms.body(body).expectedRevision();
        if (expected != null) {
            FarmRegistration.requireRevision(scheduler.runningFarm(farm), expected);
        }
        var review = new Review(
                intake.caller(body.by()), Instant.now(), false, Objects.requireNonNullElse(body.reason(), ""));
        return intake.apply(
                Lag.SCHEDULER, List.of(new FarmReports.FleetAccepted(Names.LIVE, farm, body.fleet(), review)), body);
    }

    @POST
    @Path("{farm}/open")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Open the next shift ahead of its time, and decide its dispatch now")
    public RestResponse<Intake.Receipt> open(@PathParam("farm") String farm, ShiftOpening body) {
        return intake.apply(
                Lag.WEATHER,
                List.of(new FarmInputs.ReadingsEnded(
                        Names.LIVE, farm, Forms.body(body).shift(), List.of())),
                body);
    }

    private static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
