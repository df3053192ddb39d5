package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Amounts;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Pace;
import dev.leeway.events.PaceSet;
import dev.leeway.events.internal.TimelineTotals;
import dev.leeway.events.studies.Studies;
import dev.leeway.events.views.DayTotals;
import dev.leeway.events.views.Standing;
import dev.leeway.events.views.StudyView;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.messaging.client.Lag;
import dev.leeway.offshore.desk.SeasonResult;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/timelines")
@Tag(name = "Replay")
public class TimelinesResource {
    private final Scheduler scheduler;
    private final Services services;
    private final Intake intake;

    TimelinesResource(Scheduler scheduler, Services services, Intake intake) {
        this.scheduler = scheduler;
        this.services = services;
        this.intake = intake;
    }

    /** The items or the farms of a timeline. The live one may be listed for both. */
    public record Timeline(
            String timeline,
            String kind,
            long sites,
            @Nullable String title,
            Instant created,
            Instant changed) {}

    /** A timeline's totals so far: the sum over its items, and the mean over its farms. */
    public record Totals(
            String timeline,
            Standing standing,
            @Nullable OrderTotals orders,
            @Nullable SeasonResult fleet) {}

    /**
     * @param from a replay's first day
     * @param until the last day that is counted: the one asked for, or else the last that all of a replay's items have
     *     closed. Without it, each live item counts with all its closed days.
     */
    public record OrderTotals(
            double totalCost,
            double avoidableCost,
            double fillRate,
            double wasteRate,
            Ledger ledger,
            @Nullable LocalDate from,
            @Nullable LocalDate until) {}

    /** What is left out stays as it is. While paused, {@code steps} more days or shifts are taken. */
    public record PaceChange(
            @Nullable Double speed,
            @Nullable Boolean paused,
            @Nullable Integer steps) {

        Pace appliedTo(Standing standing) {
            Pace present = Objects.requireNonNullElse(standing.pace(), Pace.FULL);
            return new Pace(
                    Objects.requireNonNullElse(speed, present.speed()),
                    Objects.requireNonNullElse(paused, present.paused()));
        }
    }

    @GET
    @Operation(summary = "List the live timeline and the replays, newest first")
    public Page<Timeline> list(@BeanParam Paging paging) {
        return paging.cut(scheduler.groups().stream()
                .filter(group -> List.of(Names.ITEMS, Names.FARMS).contains(group.kind()))
                .map(group -> new Timeline(
                        group.timeline(),
                        group.kind(),
                        group.sites(),
                        Json.read(group.summary(), Brief.class).standing().title(),
                        group.created(),
                        group.changed()))
                .toList());
    }

    @GET
    @Path("{timeline}")
    @Operation(summary = "Show how far a timeline has come, and its totals")
    public Totals totals(@PathParam("timeline") String timeline, @QueryParam("until") @Nullable String until) {
        String query = Forms.isGiven(until) ? "totals?until=" + Dates.day("until", until, LocalDate.EPOCH) : "totals";
        TimelineTotals totals = scheduler
                .one(timeline, query, TimelineTotals.class)
                .orElseThrow(() -> Scheduler.noSuchTimeline(timeline));
        Ledger sum = totals.ledger();
        return new Totals(
                timeline,
                totals.standing(),
                sum == null
                        ? null
                        : new OrderTotals(
                                sum.totalCost(),
                                sum.avoidableCost(),
                                sum.fillRate(),
                                sum.wasteRate(),
                                sum,
                                totals.from(),
                                totals.until()),
                totals.farms().isEmpty() ? null : SeasonResult.mean(totals.farms()));
    }

    @GET
    @Path("{timeline}/days")
    @Operation(summary = "List what all items together booked on each day")
    public Page<DayTotals> days(
            @PathParam("timeline") String timeline, @BeanParam Dates dates, @BeanParam Paging paging) {
        return scheduler.page(timeline, "days?" + dates.query(), paging, DayTotals.class);
    }

    @PUT
    @Path("{timeline}/pace")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Play, pause, step or change the speed of a replay")
    public RestResponse<Intake.Receipt> pace(@PathParam("timeline") String timeline, PaceChange body) {
        int steps = Objects.requireNonNullElse(Forms.body(body).steps(), 0);
        Amounts.require("steps", steps, 0, 1_000_000);
        if (timeline.equals(Names.LIVE)) {
            throw new BadInputException("The live timeline follows the clock. Name a replay.");
        }
        return intake.apply(
                Lag.SCHEDULER,
                sites(timeline).stream()
                        .map(site -> new PaceSet(timeline, site.site(), body.appliedTo(site.standing()), steps))
                        .toList(),
                body);
    }

    @DELETE
    @Path("{timeline}")
    @Operation(summary = "Delete a replay or a study. A study that is running is cancelled")
    public void delete(@PathParam("timeline") String timeline) {
        if (scheduler.find(timeline, Names.study(timeline), StudyView.class).isPresent()) {
            intake.send(Lag.SCHEDULER, List.of(Event.of(new Studies.Cancelled(timeline), UUID.randomUUID(), 0)));
        }
        // The scheduler goes last, so that the timeline stays listed until nothing of it is left.
        for (String service : List.of(Lag.DEMAND, Lag.WEATHER, Lag.SCHEDULER)) {
            services.delete(service, Scheduler.path(timeline));
        }
    }

    /** What the views of items and farms have in common. */
    record Brief(Standing standing) {}

    private List<TimelineTotals.Member> sites(String timeline) {
        return scheduler
                .one(timeline, "members", TimelineTotals.Member[].class)
                .map(List::of)
                .filter(sites -> !sites.isEmpty())
                .orElseThrow(() -> Scheduler.noSuchTimeline(timeline));
    }
}
