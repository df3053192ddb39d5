package dev.leeway.dashboard;

import dev.leeway.events.Book;
import dev.leeway.events.Names;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.events.internal.TimelineTotals;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.ReplayView;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.planning.orders.Rivals;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/replays")
@Tag(name = "Replay")
public class ReplayScoreResource {
    private final Scheduler scheduler;

    ReplayScoreResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Empty for a farm, and for a replay that an earlier version started. */
    public record ReplayRivals(List<ReplayDescribed.Rival> rivals) {}

    /** Each is a share; see {@link ForecastError}. */
    public record ForecastScore(double wape, double bias, double coverage) {}

    /**
     * @param saving against the strongest rival; null until the replay has finished, or without rivals
     * @param forecastError of all its items so far; null while nothing that was forecast has sold
     */
    public record ReplayScore(
            Rivals.@Nullable Saving saving, @Nullable ForecastScore forecastError) {}

    @GET
    @Path("{timeline}/rivals")
    @Operation(summary = "Show what each rival makes of a replay's sales, by day; the strongest also by item")
    public ReplayRivals rivals(@PathParam("timeline") String timeline) {
        return new ReplayRivals(scheduler
                .book(
                        timeline,
                        Names.replay(timeline),
                        Book.TERMS,
                        false,
                        Paging.of(1, Paging.MOST),
                        ReplayDescribed.Rival.class)
                .items());
    }

    @GET
    @Path("{timeline}/score")
    @Operation(
            summary = "Show a replay's saving against its strongest rival, and its forecast error, as a backtest does")
    public ReplayScore score(@PathParam("timeline") String timeline) {
        TimelineTotals totals = scheduler
                .one(timeline, "totals", TimelineTotals.class)
                .orElseThrow(() -> Scheduler.noSuchTimeline(timeline));
        Ledger own = totals.ledger();
        Rivals.Saving saving = own == null || totals.standing().phase() != Standing.Phase.FINISHED
                ? null
                : scheduler.find(timeline, Names.replay(timeline), ReplayView.class).stream()
                        .flatMap(view -> view.rivals().stream())
                        .filter(ReplayDescribed.Rival::strongest)
                        .map(rival -> Rivals.Saving.of(own, rival.name(), rival.ledger()))
                        .findFirst()
                        .orElse(null);
        ForecastError error = scheduler
                .items(timeline, "")
                .map(ItemView::forecastError)
                .reduce(ForecastError.NONE, ForecastError::plus);
        return new ReplayScore(
                saving, error.isKnown() ? new ForecastScore(error.wape(), error.bias(), error.coverage()) : null);
    }
}
