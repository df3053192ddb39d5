package dev.leeway.demand;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.views.AdjustmentView;
import dev.leeway.events.views.AheadView;
import dev.leeway.events.views.ModelView;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.messaging.store.Journal;
import dev.leeway.messaging.store.SiteQueries;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the dashboard what live items know ahead, and which model a timeline's items share. */
@Path("/internal")
public class ForecastsResource {
    private final SiteQueries sites;
    private final Journal journal;

    ForecastsResource(SiteQueries sites, Journal journal) {
        this.sites = sites;
        this.journal = journal;
    }

    /** An {@link AheadView} of the days from {@code from} on, or else from the item's open one. */
    @GET
    @Path("ahead")
    public String ahead(@QueryParam("site") String site, @QueryParam("from") @Nullable LocalDate from) {
        OpenDays days = OpenDays.read(
                Json.read(sites.state(Names.LIVE, site).orElseThrow(NotFoundException::new), JsonNode.class));
        SalesTerms terms =
                entry(site, Book.TERMS, days.revision(), SalesTerms.class).orElseThrow();
        KnownAhead known =
                entry(site, Book.AHEAD, 0, KnownAhead.class).orElse(KnownAhead.of(terms.ahead(), Instant.EPOCH));
        LocalDate first = Objects.requireNonNullElse(from, days.next());
        Ahead ahead = Overlays.since(known.whole(), first);
        return Json.text(new AheadView(
                ahead.calendar(),
                ahead.regressors(),
                ahead.forecasts(),
                lasting(known.allAdjustments(terms.location(), terms.item()).stream(), first)));
    }

    /** The {@link AdjustmentView}s of all live items that last until {@code from} or later. */
    @GET
    @Path("adjustments")
    public String adjustments(@QueryParam("from") @Nullable LocalDate from) {
        return Json.text(lasting(
                journal.ofTimeline(Names.LIVE, Book.ADJUSTMENTS.id()).stream()
                        .flatMap(entry -> Json.readList(entry.body(), AdjustmentView.class).stream()),
                Objects.requireNonNullElse(from, LocalDate.MIN)));
    }

    /** A {@link ModelView}. */
    @GET
    @Path("model")
    public String model(@QueryParam("timeline") @DefaultValue(Names.LIVE) String timeline) {
        return Json.text(sites.state(timeline, Names.SHOP)
                .map(state -> Json.read(state, Shop.Shown.class).model())
                .orElse(ModelView.NONE));
    }

    private static List<AdjustmentView> lasting(Stream<AdjustmentView> all, LocalDate from) {
        return all.filter(each -> !each.adjustment().to().isBefore(from))
                .sorted(Comparator.<AdjustmentView, LocalDate>comparing(
                                each -> each.adjustment().from())
                        .thenComparing(AdjustmentView::id))
                .toList();
    }

    private <T> Optional<T> entry(String site, Book book, long number, Class<T> type) {
        return journal.among(List.of(Names.key(Names.LIVE, site)), book.id(), number).stream()
                .findFirst()
                .map(entry -> Json.read(entry.body(), type));
    }
}
