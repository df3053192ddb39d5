package dev.leeway.scheduler;

import dev.leeway.messaging.store.Database;
import dev.leeway.messaging.store.Selection;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** What the dashboard's queries of rows have in common. An empty site or search means all. */
public class RowQuery {
    @PathParam("timeline")
    String timeline = "";

    @QueryParam("site")
    @DefaultValue("")
    String site = "";

    @QueryParam("search")
    @DefaultValue("")
    String search = "";

    @QueryParam("from")
    @DefaultValue("0001-01-01")
    LocalDate from = LocalDate.MIN;

    @QueryParam("to")
    @DefaultValue("9999-12-31")
    LocalDate to = LocalDate.MAX;

    @QueryParam("offset")
    int offset;

    @QueryParam("limit")
    int limit;

    /** The timeline's rows, or the site's. {@code alias} is their name in {@code tables}. */
    Selection select(Database database, String tables, String alias) {
        return new Selection(database, tables)
                .where(alias + ".timeline = ?", timeline)
                .whereGiven(alias + ".site = ?", site);
    }

    Instant start(ZoneId zone) {
        return from.atStartOfDay(zone).toInstant();
    }

    Instant end(ZoneId zone) {
        return to.plusDays(1).atStartOfDay(zone).toInstant();
    }
}
