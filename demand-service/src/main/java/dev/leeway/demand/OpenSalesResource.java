package dev.leeway.demand;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.inventory.SalesDay;
import dev.leeway.messaging.store.Journal;
import dev.leeway.messaging.store.SiteQueries;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Comparator;
import java.util.List;

/** What a live item has sold outside the scheduler's books. It is asked for, so that a sale causes no event. */
@Path("/internal/open-sales")
public class OpenSalesResource {
    private final SiteQueries sites;
    private final Journal journal;

    /** The days that are not closed, and the last weeks of its history. */
    record Sales(List<SalesDay> days, List<SalesDay> history) {}

    OpenSalesResource(SiteQueries sites, Journal journal) {
        this.sites = sites;
        this.journal = journal;
    }

    @GET
    public String sales(@QueryParam("site") String site) {
        OpenDays days = OpenDays.read(
                Json.read(sites.state(Names.LIVE, site).orElseThrow(NotFoundException::new), JsonNode.class));
        return Json.text(new Sales(
                days.sales().stream()
                        .filter(day -> day.isHeard() && !day.date().isBefore(days.next()))
                        .map(day -> day.sales(days.period()))
                        .sorted(Comparator.comparing(SalesDay::date))
                        .toList(),
                journal.page(Names.key(Names.LIVE, site), Book.HISTORY.id(), 0, false, 0, 1).stream()
                        .flatMap(entry -> Json.read(entry.body(), SalesHistory.class).days().stream())
                        .toList()));
    }
}
