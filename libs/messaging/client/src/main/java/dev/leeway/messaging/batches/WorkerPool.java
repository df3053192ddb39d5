package dev.leeway.messaging.batches;

import dev.leeway.events.Bulk;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Topic;
import dev.leeway.events.simulation.Batch;
import dev.leeway.events.simulation.BatchDone;
import dev.leeway.events.simulation.Heartbeat;
import dev.leeway.messaging.client.Chunks;
import dev.leeway.messaging.client.Sender;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.Pieces;
import dev.leeway.simulation.Workload;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The optimiser's side of the workers. Its owner passes it every event of {@link Topic#WORKERS} and
 * {@link Topic#RESULTS}, and gets runners from it.
 */
public final class WorkerPool {
    private static final int LARGEST_INLINE = 32 << 10;
    /** Well within the time for which the topic keeps a workload. */
    private static final Duration REUSE = Duration.ofHours(1);

    private final Sender sender;
    private final Workers workers = new Workers();
    private final Map<String, Queue<BatchDone>> answers = new ConcurrentHashMap<>();
    private final Map<String, Stored> stored = new ConcurrentHashMap<>();

    private record Stored(Bulk bulk, Instant time) {}

    public WorkerPool(Sender sender) {
        this.sender = sender;
    }

    public void hear(Event event) {
        if (event.payload() instanceof Heartbeat beat) {
            workers.hear(beat);
        } else if (event.payload() instanceof BatchDone done) {
            Queue<BatchDone> waiting = answers.get(done.site());
            if (waiting != null) {
                waiting.add(done);
            }
        }
    }

    /** A runner that waits for as long as there is no worker. Urgent batches do not queue behind the others. */
    public BatchRunner runner(String timeline, boolean urgent) {
        return new BatchRunner() {
            @Override
            public <T, R> List<R> run(Workload<T, R> workload, List<T> tasks) {
                if (tasks.isEmpty()) {
                    return List.of();
                }
                int threads = workers.reachable(workload.getClass().getName()).stream()
                        .mapToInt(Workers.Worker::threads)
                        .sum();
                var pieces = new Pieces<>(workload, tasks, Math.max(1, threads));
                return pieces.join(spread(timeline, urgent, workload, pieces.all()));
            }
        };
    }

    private <T, R> List<R> spread(String timeline, boolean urgent, Workload<T, R> workload, List<T> tasks) {
        String run = "runs/" + UUID.randomUUID();
        byte[] json = Json.bytes(workload);
        String hash = Chunks.hash(json);
        String inline = json.length <= LARGEST_INLINE ? new String(json, StandardCharsets.UTF_8) : null;
        var waiting = new LinkedBlockingQueue<BatchDone>();
        answers.put(run, waiting);
        try {
            Bulk bulk = inline == null ? store(hash, json) : null;
            String type = workload.getClass().getName();
            return new Run<>(
                            workload,
                            tasks,
                            workers,
                            sender,
                            (number, share) ->
                                    new Batch(timeline, run, number, urgent, type, hash, inline, bulk, share))
                    .await(waiting);
        } catch (org.apache.kafka.common.errors.InterruptException e) {
            throw new CancellationException();
        } finally {
            answers.remove(run);
        }
    }

    private Bulk store(String hash, byte[] json) {
        Instant now = Instant.now();
        stored.values().removeIf(old -> old.time().plus(REUSE).isBefore(now));
        return stored.computeIfAbsent(hash, _ -> new Stored(sender.store(Topic.WORKLOADS, json), now))
                .bulk();
    }
}
