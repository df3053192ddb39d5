package dev.leeway.messaging.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.leeway.events.Json;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;

/** The sites' books: periods, shifts, decisions and reports, each entry under a number. */
@Singleton
public class Journal {
    private static final int READ_AHEAD = 16;
    private static final long CACHED_CHARACTERS = 16 << 20;

    private final Database database;
    private final Cache<String, Parsed> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .weigher((String _, Parsed entry) -> entry.characters())
            .executor(Runnable::run)
            .build();

    public record Entry(String site, String book, long number, String body) {}

    private record Parsed(Object value, int characters) {}

    Journal(Database database) {
        this.database = database;
    }

    /** All that a book holds from one number to another. */
    record Stretch(long first, long last, Map<Long, String> bodies) {
        boolean covers(long number) {
            return first <= number && number <= last;
        }
    }

    Stretch stretch(String site, String book, long first) {
        List<Entry> entries = page(site, book, first, false, 0, READ_AHEAD);
        return new Stretch(
                first,
                entries.size() < READ_AHEAD ? Long.MAX_VALUE : entries.getLast().number(),
                entries.stream().collect(Collectors.toMap(Entry::number, Entry::body)));
    }

    /** Some of the entries from a number on, the earliest or the latest first. */
    public List<Entry> page(String site, String book, long first, boolean latestFirst, int offset, int limit) {
        String direction = latestFirst ? "desc" : "asc";
        return database
                .read(session -> session.createNativeQuery(
                                "select number, body from {h-schema}journal where site = ?1 and book = ?2"
                                        + " and number >= ?3 order by number " + direction + " offset ?4 limit ?5",
                                Object[].class)
                        .setParameter(1, site)
                        .setParameter(2, book)
                        .setParameter(3, first)
                        .setParameter(4, (long) offset)
                        .setParameter(5, (long) limit)
                        .getResultList())
                .stream()
                .map(row -> new Entry(site, book, ((Number) row[0]).longValue(), (String) row[1]))
                .toList();
    }

    /** The entry of this number at each of some sites that has one. */
    public List<Entry> among(Collection<String> sites, String book, long number) {
        return entries(book, database.select("""
                select site, number, body from {h-schema}journal where book = ?2 and number = ?3
                and site in (select json_array_elements_text(cast(cast(?1 as text) as json)))""", Json.text(sites), book, number));
    }

    /** What one book holds at all the sites of a timeline. */
    public List<Entry> ofTimeline(String timeline, String book) {
        return entries(book, database.select("""
                select site, number, body from {h-schema}journal where book = ?2
                and site in (select id from {h-schema}sites where timeline = ?1) order by site, number""", timeline, book));
    }

    private static List<Entry> entries(String book, List<Object[]> rows) {
        return rows.stream()
                .map(row -> new Entry((String) row[0], book, ((Number) row[1]).longValue(), (String) row[2]))
                .toList();
    }

    /** An entry that exists, parsed once for each edition of it. */
    <T> T cached(String site, String book, long number, long edition, Class<T> type) {
        Parsed entry = parsed.get(site + "\n" + book + "\n" + edition, _ -> {
            String body = page(site, book, number, false, 0, 1).getFirst().body();
            return new Parsed(Json.read(body, type), body.length());
        });
        return type.cast(entry.value());
    }

    static Uni<Integer> write(Mutiny.StatelessSession session, List<Entry> entries) {
        return session.createNativeQuery("""
                        insert into {h-schema}journal
                        select * from json_to_recordset(cast(cast(?1 as text) as json))
                            as entry(site text, book text, number bigint, body text)
                        on conflict (site, book, number) do update set body = excluded.body""")
                .setParameter(1, Json.text(entries))
                .executeUpdate();
    }
}
