package dev.leeway.messaging.service;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Payload;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Letter;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Sender;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;

/**
 * For services without state, which work on many records at once. A record is acknowledged only when its answer is
 * in Kafka, so whatever a dead process held is delivered again.
 */
@Singleton
public class Deliveries {
    private final Receiver receiver;
    private final Sender sender;
    private final DeadLetters deadLetters;
    private final Spans spans;

    Deliveries(Receiver receiver, Sender sender, DeadLetters deadLetters, Spans spans) {
        this.receiver = receiver;
        this.sender = sender;
        this.deadLetters = deadLetters;
        this.spans = spans;
    }

    /** Returns as soon as {@code work} has been started. If it fails, then or later, the record becomes a dead letter. */
    @SuppressWarnings("unchecked")
    public CompletionStage<Void> start(Message<byte[]> message, Function<Event, CompletionStage<?>> work) {
        ConsumerRecord<String, byte[]> record = message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
        Span span = spans.ofTaking(record);
        try (var _ = span.makeCurrent()) {
            Event event = Retry.decode(receiver, record);
            settle(begin(work, event), fault -> refuse(record, event.payload(), fault, span))
                    .thenRun(span::end)
                    .thenRun(message::ack);
            return CompletableFuture.completedFuture(null);
        } catch (BadInputException e) {
            refuse(record, null, e, span);
            span.end();
            return message.ack();
        }
    }

    /** A fault that reached the channel would stop it. */
    private static CompletionStage<?> begin(Function<Event, CompletionStage<?>> work, Event event) {
        try {
            return work.apply(event);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Completes once the work has ended well, or its fault has been dealt with. */
    static CompletionStage<?> settle(CompletionStage<?> work, Consumer<RuntimeException> refuse) {
        return work.exceptionally(fault -> {
            Throwable cause =
                    fault instanceof CompletionException && fault.getCause() != null ? fault.getCause() : fault;
            refuse.accept(cause instanceof RuntimeException plain ? plain : new IllegalStateException(cause));
            return null;
        });
    }

    private void refuse(
            ConsumerRecord<String, byte[]> record, @Nullable Payload payload, RuntimeException fault, Span span) {
        span.setStatus(StatusCode.ERROR).recordException(fault);
        answer(deadLetters.of(record, payload, fault));
    }

    /** Returns once the event is durable, however long Kafka is away. */
    public void answer(Event event) {
        // An answer that cannot be written is no outage.
        Letter letter = Letter.of(event);
        Retry.untilDone("send an answer", () -> Cluster.await(sender.send(letter, null)));
    }
}
