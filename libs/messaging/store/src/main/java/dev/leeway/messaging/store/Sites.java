package dev.leeway.messaging.store;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads and writes the sites for a transaction. */
@Singleton
class Sites {
    private static final Logger LOG = Logger.getLogger(Sites.class);

    private final Rules rules;
    private final Database database;
    private final Journal journal;
    private final Rows rows;

    Sites(Rules rules, Database database, Journal journal, Rows rows) {
        this.rules = rules;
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
        stored(wanted.keySet()).forEach(row -> sites.put(row.id, open(row, now)));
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
        var site = new Site(row, true, journal, rows, now);
        if (site.needsUpgrade()) {
            try {
                site.upgrade(rules);
            } catch (Database.Unavailable e) {
                throw e;
            } catch (RuntimeException e) {
                LOG.errorf(e, "The past of %s cannot be read, and is left out of lists and exports", row.id);
            }
        }
        return site;
    }

    /** By id, and so in the order in which replicas lock them. */
    List<Site> reopen(List<String> ids, Instant now) {
        return stored(ids).stream()
                .sorted(Comparator.comparing(row -> row.id))
                .map(row -> open(row, now))
                .toList();
    }

    private List<SiteRow> stored(Collection<String> ids) {
        return database.read(session -> session.createNativeQuery("""
                        select id, timeline, kind, name, search, row_version, state, summary, attention, wake_at,
                            created_at, changed_at
                        from {h-schema}sites where id in (select json_array_elements_text(cast(cast(?1 as text) as json)))""", SiteRow.class)
                .setParameter(1, Json.text(ids))
                .getResultList());
    }

    private static SiteRow newRow(String key, Payload payload, Instant now) {
        var row = new SiteRow();
        row.id = key;
        row.timeline = payload.timeline();
        row.name = payload.site();
        row.search = Texts.folded(Names.path(row.name));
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
                @Nullable String search,
                @Nullable Instant wake,
                Instant changed) {}
        return session.createNativeQuery("""
                        update {h-schema}sites site set row_version = site.row_version + 1, state = fresh.state, summary = fresh.summary,
                            attention = fresh.attention, search = fresh.search, wake_at = fresh.wake, changed_at = fresh.changed
                        from json_to_recordset(cast(cast(?1 as text) as json))
                            as fresh(id text, version bigint, state text, summary text, attention integer, search text,
                                wake timestamptz, changed timestamptz)
                        where site.id = fresh.id and site.row_version = fresh.version""")
                .setParameter(
                        1,
                        Json.text(rows.stream()
                                .map(row -> new Update(
                                        row.id,
                                        row.version,
                                        row.state,
                                        row.summary,
                                        row.attention,
                                        row.search,
                                        row.wakeAt,
                                        row.changedAt))
                                .toList()))
                .executeUpdate()
                .invoke(updated -> {
                    if (updated != rows.size()) {
                        throw new jakarta.persistence.OptimisticLockException("Another replica changed a site first.");
                    }
                });
    }

    /** The sites whose time to wake comes first. */
    List<String> wakingBy(Instant time, int limit) {
        return database.read(session -> session.createSelectionQuery(
                        "select id from SiteRow where wakeAt <= :time order by wakeAt", String.class)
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
