package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.Topic;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Tail;
import dev.leeway.messaging.service.Background;
import dev.leeway.messaging.service.Retry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Passes decisions, alerts and changes on to any number of viewers, none of whom can hold up another. An event's id is
 * the position in every partition, so a viewer can resume at any replica; one that is too far behind, or ahead of this replica, is told to reload.
 */
@Singleton
public class Broadcast {
    static final String RESET = "reset";
    private static final Topic[] TOPICS = {Topic.ORDERS, Topic.DISPATCH, Topic.PURCHASES, Topic.ALERTS, Topic.CHANGES};
    private static final int REMEMBERED_AT_START = 250;
    private static final long REMEMBERED_CHARACTERS = 8 << 20;
    /** What a remembered event costs beside its text. */
    private static final int OVERHEAD = 200;

    private final Deque<Notice> recent = new ArrayDeque<>();
    private final Map<MultiEmitter<? super Notice>, Predicate<Notice>> viewers = new ConcurrentHashMap<>();
    private List<TopicPartition> partitions = List.of();
    private long[] oldest = {};
    private long[] next = {};
    private long characters;

    record Notice(String id, String type, String timeline, String json, int partition, long offset) {}

    void start(@Observes StartupEvent start, Cluster cluster, Receiver receiver, Background background) {
        Tail tail = Retry.get("follow the decisions", () -> new Tail(cluster, REMEMBERED_AT_START, TOPICS));
        Map<TopicPartition, Long> positions = tail.positions();
        synchronized (this) {
            partitions = positions.keySet().stream()
                    .sorted(Comparator.comparing(TopicPartition::toString))
                    .toList();
            next = partitions.stream().mapToLong(positions::get).toArray();
            oldest = next.clone();
        }
        Runnable step = () -> tail.poll(Duration.ofMillis(500)).forEach(record -> take(record, read(record, receiver)));
        while (!tail.hasCaughtUp()) {
            step.run();
        }
        background.repeat("follow the decisions", step);
    }

    /** Null for a record that is not one of ours. */
    private static @Nullable Payload read(ConsumerRecord<String, byte[]> record, Receiver receiver) {
        try {
            return Retry.decode(receiver, record).payload();
        } catch (BadInputException notOurs) {
            return null;
        }
    }

    private synchronized void take(ConsumerRecord<String, byte[]> record, @Nullable Payload payload) {
        int partition = partitions.indexOf(new TopicPartition(record.topic(), record.partition()));
        next[partition] = record.offset() + 1;
        if (payload == null) {
            return;
        }
        var notice = new Notice(
                position(),
                EventType.of(payload).id(),
                payload.timeline(),
                Json.text(payload),
                partition,
                record.offset());
        recent.addLast(notice);
        characters += notice.json().length() + OVERHEAD;
        while (characters > REMEMBERED_CHARACTERS) {
            Notice dropped = recent.removeFirst();
            characters -= dropped.json().length() + OVERHEAD;
            oldest[dropped.partition()] = dropped.offset() + 1;
        }
        viewers.forEach((viewer, wants) -> {
            if (wants.test(notice)) {
                viewer.emit(notice);
            }
        });
    }

    /** Starts with what came after {@code lastId}, or without one with the present position. */
    synchronized void join(
            MultiEmitter<? super Notice> viewer, @Nullable String lastId, Predicate<Notice> wants, int mostMissed) {
        long[] seen = lastId == null ? next : parse(lastId);
        boolean known = seen.length == next.length
                && IntStream.range(0, seen.length).allMatch(i -> seen[i] >= oldest[i] && seen[i] <= next[i]);
        List<Notice> missed = known
                ? recent.stream()
                        .filter(notice -> notice.offset() >= seen[notice.partition()])
                        .filter(wants)
                        .toList()
                : List.of();
        boolean resumed = known && missed.size() < mostMissed;
        if (resumed) {
            missed.forEach(viewer::emit);
        }
        viewer.emit(new Notice(position(), resumed ? "ready" : RESET, "", "{}", 0, 0));
        viewers.put(viewer, wants);
        viewer.onTermination(() -> viewers.remove(viewer));
    }

    private String position() {
        return Arrays.stream(next).mapToObj(Long::toString).collect(Collectors.joining("."));
    }

    private static long[] parse(String id) {
        return id.matches("(\\d{1,18}\\.){0,999}\\d{1,18}")
                ? Arrays.stream(id.split("\\.", -1)).mapToLong(Long::parseLong).toArray()
                : new long[0];
    }
}
