package dev.leeway.cli.replay;

import dev.leeway.cli.CommandFailure;
import dev.leeway.cli.Output;
import dev.leeway.cli.stack.Home;
import dev.leeway.cli.stack.Settings;
import dev.leeway.cli.stack.Stack;
import dev.leeway.core.BadInputException;
import dev.leeway.events.DeadLetter;
import dev.leeway.events.Event;
import dev.leeway.events.Payload;
import dev.leeway.events.Topic;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Feeder;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.client.Tail;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;

/** A command's line to the running services: it sends events, and hears what comes of them on one timeline. */
final class Connection {
    /** Long enough to ride out a restart of any part. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final Duration SUSPICIOUS_SILENCE = Duration.ofSeconds(15);

    private final Stack stack;
    private final Settings settings;
    private final Output output;

    Connection(Home home, Output output) throws IOException {
        this.stack = new Stack(home);
        this.settings = stack.running();
        this.output = output;
    }

    /** Sends the script, and passes each answer on the timeline to {@code isLast} once, until that returns true. */
    void converse(String timeline, Stream<List<Event>> script, Topic answers, Predicate<Payload> isLast) {
        Cluster cluster = settings.cluster();
        try (var tail = new Tail(cluster, 0, answers, Topic.DEAD_LETTERS);
                var receiver = new Receiver(cluster);
                var sender = new Sender(cluster, PATIENCE);
                var lag = new Lag(cluster)) {
            var feeding = new java.util.concurrent.FutureTask<Boolean>(() -> {
                new Feeder(sender, lag, Duration.ofDays(1)).feed(script);
                return true;
            });
            Thread.ofPlatform().daemon().start(feeding);
            try {
                listen(timeline, tail, receiver, feeding, isLast);
            } finally {
                feeding.cancel(true);
            }
        } catch (KafkaException e) {
            throw new CommandFailure("Kafka cannot be reached: " + e.getMessage() + " See 'leeway status'.");
        }
    }

    private void listen(
            String timeline, Tail tail, Receiver receiver, Future<Boolean> feeding, Predicate<Payload> isLast) {
        Set<UUID> heard = new HashSet<>();
        Instant heardAt = Instant.now();
        while (true) {
            for (var record : tail.poll(Duration.ofMillis(500))) {
                if (!String.valueOf(record.key()).startsWith(timeline + "/")) {
                    continue;
                }
                Event event = receiver.decode(record);
                if (event.payload() instanceof DeadLetter letter) {
                    throw new BadInputException(letter.service() + " refused an event. " + letter.reason());
                }
                heardAt = Instant.now();
                if (heard.add(event.id()) && isLast.test(event.payload())) {
                    return;
                }
            }
            if (feeding.state() == Future.State.FAILED) {
                throw feeding.exceptionNow() instanceof RuntimeException fault
                        ? fault
                        : new IllegalStateException(feeding.exceptionNow());
            }
            if (heardAt.plus(SUSPICIOUS_SILENCE).isBefore(Instant.now())) {
                if (!heard.isEmpty() && new Api(settings).hasLost(timeline)) {
                    throw new CommandFailure(timeline + " was deleted or cancelled while it ran.");
                }
                heardAt = Instant.now();
                stack.health(settings).stream()
                        .filter(process -> process.pid() == null)
                        .forEach(process ->
                                output.note("Waiting: " + process.name() + " is not running. 'leeway up' starts it."));
            }
        }
    }

    /** Returns once the events are durable. */
    void send(List<Event> events, Duration patience) {
        try (var sender = new Sender(settings.cluster(), patience)) {
            sender.sendAll(events);
        }
    }
}
