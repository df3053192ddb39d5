package dev.leeway.demand;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.inventory.SalesDay;
import dev.leeway.messaging.store.SiteQueries;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Comparator;

/** What a live item has sold on the days that are not closed. It is asked for, so that a sale causes no event. */
@Path("/internal/open-sales")
public class OpenSalesResource {
    private final SiteQueries sites;

    OpenSalesResource(SiteQueries sites) {
        this.sites = sites;
    }

    @GET
    public String sales(@QueryParam("site") String site) {
        OpenDays till = Json.read(sites.state(Names.LIVE, site).orElseThrow(NotFoundException::new), OpenDays.class);
        return Json.text(till.sales().stream()
                .filter(day -> !day.date().isBefore(till.next()))
                .sorted(Comparator.comparing(SalesDay::date))
                .toList());
    }
}
