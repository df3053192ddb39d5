package dev.leeway.messaging.store;

import dev.leeway.events.Json;
import dev.leeway.messaging.internal.Effect;
import dev.leeway.messaging.internal.Effects;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;

/** The ids of the events that have taken effect, and of the records that were refused. Whole batches go in one statement. */
final class Inbox {
    private Inbox() {}

    /** Not {@code = any(...)}: in a scan of a small inbox, that parses the whole array again for each row. */
    static Uni<List<UUID>> among(Mutiny.StatelessSession session, List<UUID> ids) {
        return session.createNativeQuery(
                        "select id from {h-schema}inbox where id in (select unnest(cast(cast(?1 as text) as uuid[])))",
                        UUID.class)
                .setParameter(1, array(ids))
                .getResultList();
    }

    static Uni<Integer> add(Mutiny.StatelessSession session, List<UUID> ids) {
        return session.createNativeQuery(
                        "insert into {h-schema}inbox (id) select unnest(cast(cast(?1 as text) as uuid[]))")
                .setParameter(1, array(ids))
                .executeUpdate();
    }

    /** For events that have just been added. */
    static Uni<Integer> note(Mutiny.StatelessSession session, List<Effect> effects) {
        record Note(UUID id, String effect) {}
        return session.createNativeQuery("""
                        update {h-schema}inbox set effect = note.effect
                        from json_to_recordset(cast(cast(?1 as text) as json)) as note(id uuid, effect text)
                        where inbox.id = note.id""")
                .setParameter(
                        1,
                        Json.text(effects.stream()
                                .map(effect -> new Note(effect.id(), Json.text(effect)))
                                .toList()))
                .executeUpdate();
    }

    static Uni<Effects> effects(Mutiny.StatelessSession session, List<UUID> ids) {
        return session.createNativeQuery("""
                        select coalesce(effect, '') from {h-schema}inbox
                        where id in (select unnest(cast(cast(?1 as text) as uuid[])))""", String.class)
                .setParameter(1, array(ids))
                .getResultList()
                .map(notes -> new Effects(
                        notes.size(),
                        notes.stream()
                                .filter(note -> !note.isEmpty())
                                .map(note -> Json.read(note, Effect.class))
                                .toList()));
    }

    /** Sorted, so that the database walks its index once instead of jumping about in it. */
    private static String array(List<UUID> ids) {
        return ids.stream().sorted().map(UUID::toString).collect(Collectors.joining(",", "{", "}"));
    }
}
