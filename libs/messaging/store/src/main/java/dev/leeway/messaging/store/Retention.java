package dev.leeway.messaging.store;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Names;
import dev.leeway.messaging.service.Background;
import dev.leeway.messaging.service.Retry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;

/** Forgets what is no longer needed: old inbox ids, old replays and studies, and timelines that a planner deletes. */
@Singleton
public class Retention {
    /** Longer than any topic keeps an event, so one that Kafka can still deliver is still recognised. */
    private static final Duration INBOX = Duration.ofDays(30);

    private final Database database;
    private final Duration replays;

    Retention(
            Database database,
            @ConfigProperty(name = "leeway.replay-retention", defaultValue = "P90D") Duration replays) {
        this.database = database;
        this.replays = replays;
    }

    void start(@Observes StartupEvent start, Background background) {
        background.repeat("apply retention", () -> {
            sweep(Instant.now());
            Retry.pause(Duration.ofHours(1));
        });
    }

    private void sweep(Instant now) {
        database.read(session -> session.createSelectionQuery(
                                "select timeline from SiteRow where timeline <> :live group by timeline having max(changedAt) < :before",
                                String.class)
                        .setParameter("live", Names.LIVE)
                        .setParameter("before", now.minus(replays))
                        .getResultList())
                .forEach(this::delete);
        database.write(session -> change(session, "delete from {h-schema}inbox where taken_at < ?1", now.minus(INBOX))
                .call(() -> change(
                        session, "delete from {h-schema}deleted_timelines where deleted_at < ?1", now.minus(INBOX))));
    }

    public void delete(String timeline) {
        if (timeline.equals(Names.LIVE)) {
            throw new BadInputException("The live timeline cannot be deleted. Retire its items and farms instead.");
        }
        database.write(session -> change(
                        session,
                        "insert into {h-schema}deleted_timelines (timeline) values (?1) on conflict do nothing",
                        timeline)
                // Locking the sites first makes a batch that is under way finish before its entries are deleted.
                .call(() -> change(
                        session,
                        "update {h-schema}sites set row_version = row_version + 1 where timeline = ?1",
                        timeline))
                .call(() -> change(
                        session,
                        "delete from {h-schema}journal where site in (select id from {h-schema}sites where timeline = ?1)",
                        timeline))
                .call(() -> Rows.delete(session, timeline))
                .call(() -> change(session, "delete from {h-schema}sites where timeline = ?1", timeline)));
    }

    private static Uni<Integer> change(Mutiny.StatelessSession session, String sql, Object parameter) {
        return session.createNativeQuery(sql).setParameter(1, parameter).executeUpdate();
    }
}
