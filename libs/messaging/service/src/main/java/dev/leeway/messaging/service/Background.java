package dev.leeway.messaging.service;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Topic;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Tail;
import dev.leeway.messaging.client.Wire;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** The service's own threads. They outlive any fault, and end with the service. */
@Singleton
public class Background {
    private static final Logger LOG = Logger.getLogger(Background.class);

    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final Cluster cluster;
    private final Receiver receiver;

    Background(Cluster cluster, Receiver receiver) {
        this.cluster = cluster;
        this.receiver = receiver;
        Heap.haltIfUncaught();
    }

    /** Repeats {@code step}, which does its own waiting. */
    public void repeat(String what, Runnable step) {
        threads.add(Thread.ofPlatform().daemon().name(what).start(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                try {
                    Retry.untilDone(what, step);
                } catch (CancellationException stopping) {
                    return;
                } catch (BadInputException | StackOverflowError | LinkageError | AssertionError e) {
                    LOG.errorf("Could not %s: %s", what, DeadLetters.reason(e));
                    Retry.pause(Duration.ofSeconds(1));
                }
            }
        }));
    }

    /** Tries {@code work} until it is done. */
    public void once(String what, Runnable work) {
        repeat(what, () -> {
            work.run();
            throw new CancellationException("Done.");
        });
    }

    /** Hands every event from now on to {@code listener}, in every replica. Nothing is missed once this returns. */
    public void follow(Consumer<Event> listener, Topic... topics) {
        String what = "follow " + Arrays.stream(topics).map(Topic::id).collect(Collectors.joining(", "));
        Tail tail = Retry.get(what, () -> new Tail(cluster, 0, topics));
        repeat(what, () -> {
            for (var record : tail.poll(Duration.ofSeconds(1))) {
                try {
                    listener.accept(Retry.decode(receiver, record));
                } catch (CancellationException stopping) {
                    throw stopping;
                } catch (RuntimeException | StackOverflowError e) {
                    LOG.warnf("Passed over %s: %s", Wire.origin(record), DeadLetters.reason(e));
                }
            }
        });
    }

    void stop(@Observes ShutdownEvent stop) {
        threads.forEach(Thread::interrupt);
    }
}
