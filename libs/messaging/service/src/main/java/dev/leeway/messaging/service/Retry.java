package dev.leeway.messaging.service;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.messaging.client.Receiver;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/** Rides out an outage of Kafka or the database. */
public final class Retry {
    private static final Logger LOG = Logger.getLogger(Retry.class);
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    private Retry() {}

    public static void untilDone(String what, Runnable work) {
        get(what, () -> {
            work.run();
            return true;
        });
    }

    /**
     * Tries until it works. Bad input is no outage, and is thrown.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static <T> T get(String what, Supplier<T> work) {
        for (int attempt = 1; ; attempt++) {
            try {
                return work.get();
            } catch (BadInputException | CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                // A first failure is usually a race between replicas; later ones are logged ever more rarely.
                if (attempt > 1 && Integer.bitCount(attempt) == 1) {
                    LOG.warnf("Could not %s in %d attempts, and will try again: %s", what, attempt, e);
                }
                pause(Duration.ofMillis(Math.min(LONGEST_PAUSE_MILLIS, 10L << Math.min(attempt, 10))));
            }
        }
    }

    /** A large event's chunks are fetched from Kafka, which may be away. Any other fault would come again. */
    public static Event decode(Receiver receiver, ConsumerRecord<String, byte[]> record) {
        return get("fetch bulk data", () -> {
            try {
                return Heap.fitting(() -> receiver.decode(record));
            } catch (BadInputException | KafkaException | CancellationException e) {
                throw e;
            } catch (RuntimeException | StackOverflowError e) {
                throw new BadInputException(DeadLetters.reason(e));
            }
        });
    }

    public static void pause(Duration time) {
        try {
            Thread.sleep(time);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
