package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.messaging.client.Lag;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the scheduler keeps, as the API's records. */
@Singleton
public class Scheduler {
    private final Services services;

    Scheduler(Services services) {
        this.services = services;
    }

    /** The sites of one kind on one timeline. {@code summary} is one of theirs, as JSON. */
    record Group(String timeline, String kind, long sites, Instant created, Instant changed, String summary) {}

    List<Group> groups() {
        return each(services.get(Lag.SCHEDULER, "/internal/timelines").orElseThrow(), Group.class);
    }

    <T> Page<T> sites(String timeline, String kind, String search, boolean byName, Paging paging, Class<T> type) {
        return pageAt(
                path(timeline) + "/sites?kind=" + kind + "&byName=" + byName + "&search=" + Services.encode(search),
                paging,
                type);
    }

    /** Every item that a search finds, by name. They are fetched a page at a time, as they are asked for. */
    Stream<ItemView> items(String timeline, String search) {
        return IntStream.iterate(0, offset -> offset + Paging.MOST)
                .mapToObj(offset -> sites(
                                timeline, Names.ITEMS, search, true, Paging.of(offset, Paging.MOST), ItemView.class)
                        .items())
                .takeWhile(page -> !page.isEmpty())
                .flatMap(List::stream);
    }

    /** Part of the answer to a query of the timeline's rows, such as {@code facts?site=...}. */
    <T> Page<T> page(String timeline, String query, Paging paging, Class<T> type) {
        Page<T> page = pageAt(rows(timeline) + query, paging, type);
        if (page.items().isEmpty()) {
            requireTimeline(timeline);
        }
        return page;
    }

    <T> Optional<T> one(String timeline, String query, Class<T> type) {
        return services.get(Lag.SCHEDULER, rows(timeline) + query).map(json -> Json.read(json, type));
    }

    private <T> Page<T> pageAt(String query, Paging paging, Class<T> type) {
        JsonNode page =
                services.get(Lag.SCHEDULER, query + "&" + paging.query()).orElseThrow();
        return new Page<>(page.path("total").asLong(), paging.offset, paging.limit, each(page.path("items"), type));
    }

    /** A site for a query, or nothing for all sites. A misspelt name must not pass for an empty list. */
    String known(String timeline, String site) {
        if (!site.isEmpty()) {
            site(timeline, site, JsonNode.class);
        }
        return Services.encode(site);
    }

    private static String rows(String timeline) {
        Names.key(timeline, "any");
        return "/internal/rows/" + timeline + "/";
    }

    <T> Optional<T> find(String timeline, String site, Class<T> type) {
        return services.get(Lag.SCHEDULER, path(timeline) + "/site?site=" + Services.encode(site))
                .map(json -> Json.read(json, type));
    }

    <T> T site(String timeline, String site, Class<T> type) {
        return find(timeline, site, type)
                .orElseThrow(() -> Problem.thrown(
                        404, "The timeline '" + timeline + "' has no " + site + ". Check the spelling."));
    }

    FarmView runningFarm(String farm) {
        FarmView view = find(Names.LIVE, Names.farm(farm), FarmView.class)
                .orElseThrow(() -> Problem.thrown(404, "There is no live farm '" + farm + "'. Check the spelling."));
        if (view.standing().phase() == Standing.Phase.RETIRED) {
            throw new BadInputException(farm, "it is retired", "Register it again");
        }
        return view;
    }

    /** A book's first entry from this number on. */
    <T> Optional<T> entryFrom(String timeline, String site, Book book, long number, Class<T> type) {
        String query = "?site=" + Services.encode(site) + "&first=" + number + "&limit=1";
        return each(
                        services.get(Lag.SCHEDULER, path(timeline) + "/books/" + book.id() + query)
                                .orElseThrow(),
                        type)
                .stream()
                .findFirst();
    }

    <T> Page<T> book(String timeline, String site, Book book, boolean latestFirst, Paging paging, Class<T> type) {
        String query = "?site=" + Services.encode(site) + "&latestFirst=" + latestFirst + "&" + paging.query();
        JsonNode entries = services.get(Lag.SCHEDULER, path(timeline) + "/books/" + book.id() + query)
                .orElseThrow();
        if (entries.isEmpty()) {
            // A misspelt name must not pass for an empty book.
            site(timeline, site, JsonNode.class);
        }
        return new Page<>(null, paging.offset, paging.limit, each(entries, type));
    }

    void requireTimeline(String timeline) {
        if (!timeline.equals(Names.LIVE)
                && groups().stream().noneMatch(group -> group.timeline().equals(timeline))) {
            throw noSuchTimeline(timeline);
        }
    }

    static WebApplicationException noSuchTimeline(String timeline) {
        return Problem.thrown(
                404, "There is no timeline '" + timeline + "', or it has no site yet. List them at /api/v1/timelines.");
    }

    static String path(String timeline) {
        Names.key(timeline, "any");
        return "/internal/timelines/" + timeline;
    }

    private static <T> List<T> each(JsonNode array, Class<T> type) {
        return array.valueStream().map(element -> Json.read(element, type)).toList();
    }
}
