package dev.leeway.messaging.batches;

import dev.leeway.events.simulation.Heartbeat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The workers that have been heard from lately, with each one's measured speed and the work it has been given. */
final class Workers {
    /** The weight of the newest batch in a speed. */
    private static final double LEARNING = 0.3;
    /** Shorter batches say more about the clock and the compiler than about the worker. */
    private static final long SHORTEST_MEASURED = Duration.ofMillis(2).toNanos();

    private final Map<String, Known> known = new TreeMap<>();

    /** {@code speed} is work a nanosecond, and {@code queued} the work that it has yet to return. */
    record Worker(String id, int partition, int threads, double speed, double queued) {}

    private static final class Known {
        final Map<String, Double> speeds = new HashMap<>();
        List<Integer> partitions = List.of();
        int threads;
        long heardAt;
        double queued;

        boolean isAlive() {
            return System.nanoTime() - heardAt < Heartbeat.SILENCE.toNanos();
        }
    }

    synchronized void hear(Heartbeat beat) {
        Known worker = known.computeIfAbsent(beat.site(), _ -> new Known());
        worker.partitions = beat.partitions();
        worker.threads = Math.max(1, beat.threads());
        worker.heardAt = System.nanoTime();
        known.values().removeIf(other -> !other.isAlive());
    }

    /** Those that can be sent a batch now. Until it is measured, a worker's speed is its number of threads. */
    synchronized List<Worker> reachable(String workloadType) {
        List<Worker> workers = new ArrayList<>();
        known.forEach((id, worker) -> {
            if (worker.isAlive() && !worker.partitions.isEmpty()) {
                double speed = worker.speeds.getOrDefault(workloadType, (double) worker.threads);
                workers.add(new Worker(id, worker.partitions.getFirst(), worker.threads, speed, worker.queued));
            }
        });
        return workers;
    }

    synchronized boolean isAlive(String id) {
        Known worker = known.get(id);
        return worker != null && worker.isAlive();
    }

    synchronized void addQueued(String id, double work) {
        Known worker = known.get(id);
        if (worker != null) {
            worker.queued = Math.max(0, worker.queued + work);
        }
    }

    synchronized void measure(String id, String workloadType, double work, long nanos) {
        Known worker = known.get(id);
        if (worker != null && nanos >= SHORTEST_MEASURED && work > 0) {
            worker.speeds.merge(workloadType, work / nanos, (old, latest) -> old + LEARNING * (latest - old));
        }
    }
}
