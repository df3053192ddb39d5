package dev.leeway.messaging.store;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.DatabaseException;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/** Runs Hibernate Reactive work for a worker thread, and waits for it. */
@Singleton
public class Database {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** The classes of SQLSTATE for bad data, a broken constraint, a value beyond a limit, and a trigger's refusal. */
    private static final List<String> ABOUT_THE_VALUES = List.of("22", "23", "54", "P0");

    private final Mutiny.SessionFactory sessions;
    private volatile long answeredAt = System.nanoTime();

    Database(Mutiny.SessionFactory sessions, MeterRegistry metrics) {
        this.sessions = sessions;
        // The outbox's relay asks every few seconds, so an idle service is never silent.
        metrics.gauge("leeway.database.silence.seconds", this, self -> (System.nanoTime() - self.answeredAt) / 1e9);
    }

    /** The database did not do it. The work is to be tried again, and is never the event's fault. */
    public static final class Unavailable extends RuntimeException {
        Unavailable(Throwable cause) {
            super(cause);
        }
    }

    /** The database will not take these values, however often it is asked. */
    static final class Rejected extends RuntimeException {
        Rejected(Throwable cause) {
            super("The database refused it: " + cause.getMessage(), cause);
        }
    }

    /** A query in SQL, in which {@code {h-schema}} stands for the service's schema, and {@code ?1} for the first value. */
    public List<Object[]> select(String sql, Object... values) {
        return read(session -> {
            var query = session.createNativeQuery(sql, Object[].class);
            for (int i = 0; i < values.length; i++) {
                query.setParameter(i + 1, values[i]);
            }
            return query.getResultList();
        });
    }

    <T> T read(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return await(() -> sessions.withStatelessSession(work));
    }

    <T> T write(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return await(() -> sessions.withStatelessTransaction(work));
    }

    private <T> T await(Supplier<Uni<T>> work) {
        try {
            T answer = VertxContextSupport.subscribeAndAwait(
                    () -> work.get().ifNoItem().after(PATIENCE).fail());
            answeredAt = System.nanoTime();
            return answer;
        } catch (Throwable e) {
            throw classified(e);
        }
    }

    private RuntimeException classified(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            String state = switch (cause) {
                case DatabaseException refusal -> refusal.getSqlState();
                case SQLException refusal -> refusal.getSQLState();
                default -> null;
            };
            if (state != null && ABOUT_THE_VALUES.stream().anyMatch(state::startsWith)) {
                answeredAt = System.nanoTime();
                return new Rejected(cause);
            }
        }
        return new Unavailable(fault);
    }
}
