package dev.leeway.messaging.client;

import dev.leeway.events.Bulk;
import dev.leeway.events.DeadLetter;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Topic;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Sends events in order. One too large for a message goes as chunks, and a reference takes its place. */
public final class Sender implements AutoCloseable {
    private static final int LARGEST = 256 << 10;

    private final Channel channel;
    private final Runnable closing;

    /** A way to Kafka that keeps the order of the records that it is given. */
    public interface Channel {
        CompletableFuture<RecordMetadata> write(ProducerRecord<String, byte[]> record);
    }

    /** A send fails once Kafka has been out of reach for {@code patience}. */
    public Sender(Cluster cluster, Duration patience) {
        KafkaProducer<String, byte[]> producer = cluster.producer(patience);
        channel = record -> write(producer, record);
        closing = () -> producer.close(Duration.ofSeconds(2));
    }

    /** Sends through a channel that somebody else opens and closes. */
    public Sender(Channel channel) {
        this.channel = channel;
        closing = () -> {};
    }

    /** Returns once every event is durable. */
    public void sendAll(List<Event> events) {
        sendInOrder(events.stream().map(Letter::of).iterator());
    }

    /** Returns once every letter is durable. One that fails at once keeps the later ones from overtaking it. */
    public void sendInOrder(Iterator<Letter> letters) {
        List<CompletableFuture<Void>> sends = new ArrayList<>();
        while (letters.hasNext() && (sends.isEmpty() || !sends.getLast().isCompletedExceptionally())) {
            sends.add(send(letters.next(), null));
        }
        sends.forEach(Cluster::await);
    }

    public CompletableFuture<Void> send(Event event) {
        return send(Letter.of(event), null);
    }

    /** Without a partition the key chooses one. */
    public CompletableFuture<Void> send(Letter letter, @Nullable Integer partition) {
        Map<String, String> headers = Wire.headers(letter);
        if (letter.trace() != null) {
            headers.put(Traces.HEADER, letter.trace());
        }
        byte[] value = letter.json().getBytes(StandardCharsets.UTF_8);
        if (value.length > LARGEST) {
            value = Json.bytes(store(Topic.CHUNKS, value));
            headers.put(Wire.BULK, "true");
        }
        List<CompletableFuture<?>> copies = new ArrayList<>();
        for (Topic topic : EventType.named(letter.type()).topics()) {
            copies.add(write(topic.id(), partition, letter.key(), headers, value));
        }
        return CompletableFuture.allOf(copies.toArray(CompletableFuture[]::new));
    }

    /** Puts a dead letter back on its topic, with a repaired payload or as it was. */
    public void resend(DeadLetter letter, byte @Nullable [] repaired) {
        Map<String, String> headers = Wire.headers(letter, repaired != null);
        Cluster.await(write(letter.topic(), null, letter.key(), headers, repaired == null ? letter.value() : repaired));
    }

    /** Returns once the data is durable. */
    public Bulk store(Topic topic, byte[] data) {
        String hash = Chunks.hash(data);
        List<byte[]> chunks = Chunks.split(data);
        List<CompletableFuture<RecordMetadata>> writes = new ArrayList<>();
        for (byte[] chunk : chunks) {
            writes.add(write(topic.id(), null, hash, Map.of(Chunks.INDEX, Integer.toString(writes.size())), chunk));
        }
        RecordMetadata first = writes.stream().map(Cluster::await).toList().getFirst();
        return new Bulk(hash, topic.id(), first.partition(), first.offset(), chunks.size());
    }

    private CompletableFuture<RecordMetadata> write(
            String topic,
            @Nullable Integer partition,
            @Nullable String key,
            Map<String, String> headers,
            byte[] value) {
        var record = new ProducerRecord<String, byte[]>(topic, partition, key, value);
        headers.forEach((name, text) -> record.headers().add(name, text.getBytes(StandardCharsets.UTF_8)));
        return channel.write(record);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback carries the outcome.
    private static CompletableFuture<RecordMetadata> write(
            KafkaProducer<String, byte[]> producer, ProducerRecord<String, byte[]> record) {
        var written = new CompletableFuture<RecordMetadata>();
        producer.send(record, (place, fault) -> {
            if (fault == null) {
                written.complete(place);
            } else {
                written.completeExceptionally(fault);
            }
        });
        return written;
    }

    @Override
    public void close() {
        closing.run();
    }
}
