package dev.leeway.messaging.store;

import dev.leeway.events.Json;
import dev.leeway.messaging.client.Letter;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.service.Background;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * Hands committed events to Kafka, oldest first, and then forgets them. A crash between the two sends them again. Two
 * replicas may both send a row, but each sends in order, so no event first arrives ahead of an earlier one.
 */
@Singleton
public class Outbox {
    private static final int ROWS = 8;
    /** Rows older than this were left by a replica that died or is stuck. */
    private static final Duration ABANDONED = Duration.ofSeconds(2);

    private final Database database;
    private final Sender sender;
    private final Signal written = new Signal();
    private volatile @Nullable Instant oldest;

    Outbox(Database database, OutboxChannel channel, MeterRegistry metrics) {
        this.database = database;
        this.sender = new Sender(channel);
        metrics.gauge("leeway.outbox.age.seconds", this, Outbox::ageSeconds);
    }

    static Uni<Void> add(Mutiny.StatelessSession session, List<Letter> letters) {
        var row = new OutboxRow();
        row.letters = Json.text(letters);
        row.writtenAt = Instant.now();
        return session.insert(row);
    }

    void hurry() {
        written.raise();
    }

    void start(@Observes StartupEvent start, Background background) {
        hurry();
        background.repeat("relay the outbox", () -> {
            boolean ownRows = written.await(Signal.LONGEST_WAIT);
            try {
                relay(ownRows);
            } catch (RuntimeException e) {
                // The next attempt must not wait for another write.
                hurry();
                throw e;
            }
        });
    }

    private void relay(boolean ownRows) {
        List<OutboxRow> rows =
                database.read(session -> session.createSelectionQuery("from OutboxRow order by id", OutboxRow.class)
                        .setMaxResults(ROWS)
                        .getResultList());
        oldest = rows.isEmpty() ? null : rows.getFirst().writtenAt;
        if (rows.isEmpty() || (!ownRows && ageSeconds() < ABANDONED.toSeconds())) {
            return;
        }
        sender.sendInOrder(rows.stream()
                .flatMap(row -> Json.readList(row.letters, Letter.class).stream())
                .iterator());
        database.write(session -> session.createMutationQuery("delete from OutboxRow where id in :ids")
                .setParameter("ids", rows.stream().map(row -> row.id).toList())
                .executeUpdate());
        oldest = null;
        if (rows.size() == ROWS) {
            hurry();
        }
    }

    private double ageSeconds() {
        Instant since = oldest;
        return since == null ? 0 : Duration.between(since, Instant.now()).toMillis() / 1000.0;
    }
}
