package dev.leeway.messaging.store;

import dev.leeway.messaging.client.Sender;
import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/**
 * The SmallRye channel that the outbox sends through. Its producer is set never to give up: a record that timed out in
 * an outage would be overtaken by the next.
 */
@Singleton
class OutboxChannel implements Sender.Channel {
    private final Emitter<ProducerRecord<String, byte[]>> emitter;

    /** The relay waits for each few rows, which bounds the buffer. */
    OutboxChannel(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter) {
        this.emitter = emitter;
    }

    @Override
    public CompletableFuture<RecordMetadata> write(ProducerRecord<String, byte[]> record) {
        var written = new CompletableFuture<RecordMetadata>();
        var place = new OutgoingMessageMetadata<RecordMetadata>();
        emitter.send(Message.of(record)
                .addMetadata(place)
                .withAck(() -> {
                    written.complete(place.getResult());
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(fault -> {
                    written.completeExceptionally(fault);
                    return CompletableFuture.completedFuture(null);
                }));
        return written;
    }
}
