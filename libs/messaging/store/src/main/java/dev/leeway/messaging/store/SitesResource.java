package dev.leeway.messaging.store;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a service tells the dashboard of its sites. Stored JSON is passed on as it is. */
@Path("/internal/timelines")
public class SitesResource {
    private final SiteQueries sites;
    private final Journal journal;
    private final Retention retention;

    SitesResource(SiteQueries sites, Journal journal, Retention retention) {
        this.sites = sites;
        this.journal = journal;
        this.retention = retention;
    }

    @GET
    public String timelines() {
        return Json.text(sites.groups());
    }

    @DELETE
    @Path("{timeline}")
    public void delete(@PathParam("timeline") String timeline) {
        retention.delete(timeline);
    }

    @GET
    @Path("{timeline}/sites")
    public String list(
            @PathParam("timeline") String timeline,
            @QueryParam("kind") String kind,
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("byName") boolean byName,
            @QueryParam("offset") int offset,
            @QueryParam("limit") int limit) {
        return "{\"total\":" + sites.count(timeline, kind, search) + ",\"items\":"
                + array(sites.list(timeline, kind, search, byName, offset, limit).stream()) + "}";
    }

    @GET
    @Path("{timeline}/site")
    public String site(@PathParam("timeline") String timeline, @QueryParam("site") String site) {
        return sites.summary(timeline, site).orElseThrow(NotFoundException::new);
    }

    @GET
    @Path("{timeline}/books/{book}")
    public String entries(
            @PathParam("timeline") String timeline,
            @PathParam("book") String book,
            @QueryParam("site") String site,
            @QueryParam("first") long first,
            @QueryParam("offset") int offset,
            @QueryParam("latestFirst") boolean latestFirst,
            @QueryParam("limit") int limit) {
        return array(journal.page(Names.key(timeline, site), book, first, latestFirst, offset, limit).stream()
                .map(Journal.Entry::body));
    }

    /** From the book's first entry. */
    public String entries(String timeline, String book, String site, int offset, boolean latestFirst, int limit) {
        return entries(timeline, book, site, 0, offset, latestFirst, limit);
    }

    @org.jboss.resteasy.reactive.server.ServerExceptionMapper
    public Response refuse(BadInputException fault) {
        return Response.status(422)
                .type(MediaType.TEXT_PLAIN)
                .entity(fault.getMessage())
                .build();
    }

    private static String array(Stream<String> elements) {
        return elements.collect(Collectors.joining(",", "[", "]"));
    }
}
