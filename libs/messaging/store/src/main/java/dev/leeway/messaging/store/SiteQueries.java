package dev.leeway.messaging.store;

import dev.leeway.events.Names;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;

/** Looks at the stored sites from outside a transaction. */
@Singleton
public class SiteQueries {
    private final Database database;

    /** The sites of one kind on one timeline, with the summary of one of them. */
    public record Group(String timeline, String kind, long sites, Instant created, Instant changed, String summary) {}

    SiteQueries(Database database) {
        this.database = database;
    }

    public Optional<String> summary(String timeline, String name) {
        return json("summary", timeline, name);
    }

    public Optional<String> state(String timeline, String name) {
        return json("state", timeline, name);
    }

    private Optional<String> json(String column, String timeline, String name) {
        return database
                .read(session -> session.createSelectionQuery(
                                "select " + column + " from SiteRow where id = :id and " + column + " is not null",
                                String.class)
                        .setParameter("id", Names.key(timeline, name))
                        .getResultList())
                .stream()
                .findFirst();
    }

    /** The summaries of the sites whose name holds {@code search}; unless by name, those that need attention first. */
    public List<String> list(String timeline, String kind, String search, boolean byName, int offset, int limit) {
        return database.read(session -> matching(
                        session, "summary", byName ? "order by name" : "order by attention desc, name", String.class)
                .setParameter("timeline", timeline)
                .setParameter("kind", kind)
                .setParameter("search", wanted(search))
                .setFirstResult(offset)
                .setMaxResults(limit)
                .getResultList());
    }

    public long count(String timeline, String kind, String search) {
        return database.read(session -> matching(session, "count(*)", "", Long.class)
                .setParameter("timeline", timeline)
                .setParameter("kind", kind)
                .setParameter("search", wanted(search))
                .getSingleResult());
    }

    /** A search may write a name as a site does, with its escapes. */
    private static String wanted(String search) {
        return Texts.folded(Names.path("/" + search));
    }

    private static <T> Mutiny.SelectionQuery<T> matching(
            Mutiny.StatelessSession session, String columns, String order, Class<T> type) {
        return session.createSelectionQuery(
                "select " + columns
                        + " from SiteRow where timeline = :timeline and kind = :kind and summary is not null"
                        + " and locate(:search, coalesce(search, lower(name))) > 0 " + order,
                type);
    }

    /** The newest first. */
    public List<Group> groups() {
        return database.read(
                session -> session.createSelectionQuery("""
                        select tally.timeline, tally.kind, tally.sites, tally.created, tally.changed, one.summary
                        from (select timeline as timeline, kind as kind, count(*) as sites, min(createdAt) as created,
                                max(changedAt) as changed, min(id) as sample
                            from SiteRow where summary is not null group by timeline, kind) tally
                        join SiteRow one on one.id = tally.sample order by tally.created desc""", Group.class).getResultList());
    }
}
