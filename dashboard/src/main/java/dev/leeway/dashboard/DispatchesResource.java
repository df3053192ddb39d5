package dev.leeway.dashboard;

import dev.leeway.events.Names;
import dev.leeway.events.Review;
import dev.leeway.events.views.DispatchLine;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/timelines/{timeline}")
@Tag(name = "Offshore")
public class DispatchesResource {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final List<String> SHIFT =
            List.of("date", "shift", "timeZone", "farm", "status", "reviewedBy", "reason", "warnings");
    private static final List<String> VISIT =
            List.of("base", "vessel", "job", "turbine", "task", "visit", "visits", "outcome", "hours");

    private final Scheduler scheduler;

    DispatchesResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @GET
    @Path("dispatches")
    @Operation(summary = "List the dispatches of some days on their farms' clocks, with their visits and outcomes")
    public Page<DispatchLine> list(
            @PathParam("timeline") String timeline,
            @QueryParam("farm") @DefaultValue("") String farm,
            @BeanParam Dates dates,
            @QueryParam("latestFirst") boolean latestFirst,
            @BeanParam Paging paging) {
        return scheduler.page(
                timeline, query(timeline, farm, dates) + "&latestFirst=" + latestFirst, paging, DispatchLine.class);
    }

    @GET
    @Path("dispatches.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(summary = "Export the same dispatches: a row for each visit, and one for a shift without any")
    public Response export(
            @PathParam("timeline") String timeline,
            @QueryParam("farm") @DefaultValue("") String farm,
            @BeanParam Dates dates,
            @PathParam("format") String format)
            throws InterruptedException {
        String query = query(timeline, farm, dates);
        var written = new AtomicLong();
        return Exports.of(
                "dispatches-" + timeline + dates.inFileName(),
                format,
                Stream.concat(SHIFT.stream(), VISIT.stream()).toList(),
                Stream.iterate(0, offset -> offset + Paging.MOST)
                        .map(offset -> scheduler
                                .page(timeline, query, Paging.of(offset, Paging.MOST), DispatchLine.class)
                                .items())
                        .takeWhile(part -> !part.isEmpty())
                        .map(part -> {
                            List<List<Object>> rows = part.stream()
                                    .flatMap(DispatchesResource::rows)
                                    .toList();
                            Exports.requireFew(written.addAndGet(rows.size()));
                            return rows;
                        })
                        .flatMap(List::stream));
    }

    private String query(String timeline, String farm, Dates dates) {
        return "dispatches?site=" + scheduler.known(timeline, farm.isEmpty() ? "" : Names.farm(farm)) + "&"
                + dates.query();
    }

    private static Stream<List<Object>> rows(DispatchLine dispatch) {
        Review review = dispatch.review();
        List<Object> shift = List.of(
                dispatch.date(),
                CLOCK.format(dispatch.start().atZone(dispatch.timeZone())),
                dispatch.timeZone().normalized().equals(ZoneOffset.UTC)
                        ? "UTC"
                        : dispatch.timeZone().getId(),
                dispatch.farm(),
                dispatch.status(),
                review == null ? "" : review.by(),
                review == null ? "" : review.reason(),
                String.join("; ", dispatch.warnings()));
        Stream<List<Object>> visits = dispatch.visits().isEmpty()
                ? Stream.of(Collections.nCopies(VISIT.size(), ""))
                : dispatch.visits().stream()
                        .map(made -> List.of(
                                made.base(),
                                made.vessel(),
                                made.job(),
                                made.turbine(),
                                made.task(),
                                made.visit(),
                                made.visits(),
                                Objects.toString(made.outcome(), ""),
                                rounded(made.hours())));
        return visits.map(visit -> Stream.concat(shift.stream(), visit.stream()).toList());
    }

    private static Object rounded(@Nullable Double hours) {
        return hours == null ? "" : Math.round(hours * 100) / 100.0;
    }
}
