package dev.leeway.messaging.store;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Reads and writes the sites for a transaction. */
@Singleton
class Sites {
    private final Database database;
    private final Journal journal;
    private final Rows rows;

    Sites(Database database, Journal journal, Rows rows) {
        this.rows = rows;
        this.database = database;
        this.journal = journal;
    }

    /** By key. A site that is not stored starts empty, unless its timeline has been deleted. */
    Map<String, Site> open(Map<String, Payload> byKey, Instant now) {
        Map<String, Payload> wanted = new HashMap<>(byKey);
        // Sorted, so that replicas lock rows in the same order.
        Map<String, Site> sites = new TreeMap<>();
        if (wanted.isEmpty()) {
            return sites;
        }
        database.read(session -> session.createNativeQuery(
                                "select * from {h-schema}sites where id in (select json_array_elements_text(cast(cast(?1 as text) as json)))",
                                SiteRow.class)
                        .setParameter(1, Json.text(wanted.keySet()))
                        .getResultList())
                .forEach(row -> sites.put(row.id, open(row, now)));
        wanted.keySet().removeAll(sites.keySet());
        if (!wanted.isEmpty()) {
            Set<String> deleted = Set.copyOf(database.read(session -> session.createNativeQuery(
                            "select timeline from {h-schema}deleted_timelines", String.class)
                    .getResultList()));
            wanted.forEach((key, payload) -> {
                if (!deleted.contains(payload.timeline())) {
                    sites.put(key, new Site(newRow(key, payload, now), false, journal, rows, now));
                }
            });
        }
        // The same order, and quicker to look up.
        return new LinkedHashMap<>(sites);
    }

    Site open(SiteRow row, Instant now) {
        return new Site(row, true, journal, rows, now);
    }

    private static SiteRow newRow(String key, Payload payload, Instant now) {
        var row = new SiteRow();
        row.id = key;
        row.timeline = payload.timeline();
        row.name = payload.site();
        row.search = Texts.folded(Names.label(row.name));
        row.kind = Names.kind(payload.site());
        row.createdAt = now;
        return row;
    }

    /** One statement for any number of sites. It fails unless each still has the version that was read. */
    static Uni<Integer> update(Mutiny.StatelessSession session, List<SiteRow> rows) {
        record Update(
                String id,
                long version,
                @Nullable String state,
                @Nullable String summary,
                int attention,
                @Nullable Instant wake) {}
        return session.createNativeQuery("""
                        update {h-schema}sites site set version = site.version + 1, state = fresh.state, summary = fresh.summary,
                            attention = fresh.attention, wake_at = fresh.wake, changed_at = now()
                        from json_to_recordset(cast(cast(?1 as text) as json))
                            as fresh(id text, version bigint, state text, summary text, attention integer, wake timestamptz)
                        where site.id = fresh.id and site.version = fresh.version""")
                .setParameter(
                        1,
                        Json.text(rows.stream()
                                .map(row -> new Update(
                                        row.id, row.version, row.state, row.summary, row.attention, row.wakeAt))
                                .toList()))
                .executeUpdate()
                .invoke(updated -> {
                    if (updated != rows.size()) {
                        throw new jakarta.persistence.OptimisticLockException("Another replica changed a site first.");
                    }
                });
    }

    /** The sites whose time to wake comes first. */
    List<SiteRow> wakingBy(Instant time, int limit) {
        return database.read(session -> session.createSelectionQuery(
                        "from SiteRow where wakeAt <= :time order by wakeAt", SiteRow.class)
                .setParameter("time", time)
                .setMaxResults(limit)
                .getResultList());
    }

    /** By timeline: the first time at which one of its sites wakes, if that is no later than {@code limit}. */
    Map<String, Instant> firstWakes(Instant limit) {
        return database
                .read(session -> session.createSelectionQuery(
                                "select timeline, min(wakeAt) from SiteRow where wakeAt <= :limit group by timeline",
                                Object[].class)
                        .setParameter("limit", limit)
                        .getResultList())
                .stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> (Instant) row[1]));
    }
}
