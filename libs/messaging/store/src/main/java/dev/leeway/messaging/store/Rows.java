package dev.leeway.messaging.store;

import dev.leeway.events.Json;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;

/** Reads and writes the {@link Row}s of whatever tables the service has. */
@Singleton
class Rows {
    private final Database database;

    Rows(Database database) {
        this.database = database;
    }

    <R extends Row> Optional<R> find(Class<R> type, String id) {
        return Optional.ofNullable(database.read(session -> session.get(type, id)));
    }

    /**
     * Deletes and inserts, since that takes one statement and one batch for each table, and takes dependent rows with it.
     * Tables are written in the order in which they first appear.
     */
    static Uni<Void> write(Mutiny.StatelessSession session, List<Row> rows) {
        Map<Class<?>, List<Row>> byTable =
                rows.stream().collect(Collectors.groupingBy(Row::getClass, LinkedHashMap::new, Collectors.toList()));
        Uni<Void> work = Uni.createFrom().voidItem();
        for (var table : byTable.entrySet()) {
            List<String> ids = table.getValue().stream().map(Row::id).toList();
            work = work.call(() -> session.createNativeQuery("delete from " + name(table.getKey())
                                    + " where id in (select json_array_elements_text(cast(cast(?1 as text) as json)))")
                            .setParameter(1, Json.text(ids))
                            .executeUpdate())
                    .call(() -> session.insertMultiple(table.getValue()));
        }
        return work;
    }

    static Uni<Void> delete(Mutiny.StatelessSession session, String timeline) {
        Uni<Void> work = Uni.createFrom().voidItem();
        for (var entity : session.getFactory().getMetamodel().getEntities()) {
            if (Row.class.isAssignableFrom(entity.getJavaType())) {
                work = work.call(() -> session.createNativeQuery(
                                "delete from " + name(entity.getJavaType()) + " where timeline = ?1")
                        .setParameter(1, timeline)
                        .executeUpdate());
            }
        }
        return work;
    }

    private static String name(Class<?> entity) {
        return "{h-schema}"
                + Objects.requireNonNull(entity.getAnnotation(Table.class)).name();
    }
}
