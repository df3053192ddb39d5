package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.messaging.store.Database;
import dev.leeway.messaging.store.Selection;
import dev.leeway.messaging.store.Texts;
import dev.leeway.messaging.store.Upgrader;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Tells the dashboard of the facts and the record. It has checked the parameters. */
@Path("/internal/rows/{timeline}")
public class RecordResource {
    private static final int MOST_WORDS = 12;

    private final Database database;
    private final Upgrader upgrader;

    RecordResource(Database database, Upgrader upgrader) {
        this.upgrader = upgrader;
        this.database = database;
    }

    @GET
    @Path("facts")
    public String facts(@BeanParam RowQuery query) {
        upgrader.awaitRows(query.timeline);
        return Json.text(query.select(database, "FactRow fact", "fact")
                .page("fact", "fact.reportedAt desc, fact.id", query.offset, query.limit, FactRow.class)
                .map(FactRow::view));
    }

    @GET
    @Path("fact")
    public String fact(@BeanParam RowQuery query, @QueryParam("id") String id) {
        return Json.text(query.select(database, "FactRow fact", "fact")
                .where("fact.id = ?", Texts.storable(id))
                .first("fact", "", FactRow.class)
                .orElseThrow(NotFoundException::new)
                .view());
    }

    @GET
    @Path("record")
    public String record(@BeanParam RowQuery query, @QueryParam("zone") @Nullable String zone) {
        upgrader.awaitRows(query.timeline);
        ZoneId clock = zone == null ? zoneOf(query) : ZoneId.of(zone);
        Selection lines = query.select(database, "ChangeRow line", "line")
                .where("line.changedAt >= ? and line.changedAt < ?", query.start(clock), query.end(clock));
        for (String word : Texts.folded(query.search).strip().split("\\s+", MOST_WORDS)) {
            lines.whereGiven("locate(?, line.search) > 0", word);
        }
        return Json.text(
                lines.page("line", "line.changedAt desc, line.id desc", query.offset, query.limit, ChangeRow.class)
                        .map(ChangeRow::view));
    }

    private ZoneId zoneOf(RowQuery query) {
        return new Selection(database, "StandingRow")
                .where("id = ?", query.timeline + "/" + query.site)
                .first("timeZone", "", String.class)
                .map(ZoneId::of)
                .orElse(ZoneOffset.UTC);
    }
}
