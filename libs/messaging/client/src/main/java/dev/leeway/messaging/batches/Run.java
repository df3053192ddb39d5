package dev.leeway.messaging.batches;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.simulation.Batch;
import dev.leeway.events.simulation.BatchDone;
import dev.leeway.events.simulation.RunCancelled;
import dev.leeway.messaging.client.Letter;
import dev.leeway.messaging.client.Sender;
import dev.leeway.simulation.Packing;
import dev.leeway.simulation.Workload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * One call of a runner. Whenever a worker has room, the tasks still unsent are packed on all workers by their measured
 * speeds, and that worker gets the front of its share. Batches are short and few are under way, so a wrong estimate or
 * a lost worker costs little. A task's first result counts.
 */
final class Run<T, R> {
    /** One to work on, and one to start without waiting for Kafka. */
    private static final int UNDER_WAY = 2;

    private static final double BATCH_NANOS = 400e6;
    /** Shorter batches would cost more to send than they gain in balance. */
    private static final double SHORTEST_NANOS = 20e6;
    /** A batch takes at most one part in this many of a share, which leaves the rest to be packed again. */
    private static final int PARTS = 3;

    private static final int MOST_TASKS = 20_000;
    private static final long WATCH_MILLIS = 200;

    private final Workload<T, R> workload;
    private final List<T> tasks;
    private final Workers workers;
    private final Sender sender;
    private final BiFunction<Integer, String, Batch> batchOf;
    private final double[] works;
    private final Map<Integer, R> results = new TreeMap<>();
    private final Set<Integer> unsent = new TreeSet<>();
    private final List<Sent> sent = new ArrayList<>();
    private final Map<Integer, Sent> underWay = new HashMap<>();

    private record Sent(
            Workers.Worker worker, List<Integer> tasks, double work, RunCancelled recall, Future<Void> delivery) {}

    Run(
            Workload<T, R> workload,
            List<T> tasks,
            Workers workers,
            Sender sender,
            BiFunction<Integer, String, Batch> batchOf) {
        this.workload = workload;
        this.tasks = tasks;
        this.workers = workers;
        this.sender = sender;
        this.batchOf = batchOf;
        this.works = tasks.stream().mapToDouble(workload::work).toArray();
        IntStream.range(0, tasks.size()).forEach(unsent::add);
    }

    List<R> await(BlockingQueue<BatchDone> answers) {
        try {
            while (results.size() < tasks.size()) {
                takeBackLost();
                feed();
                BatchDone done = answers.poll(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                if (done != null) {
                    accept(done);
                }
            }
            return List.copyOf(results.values());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            recall();
        }
    }

    private void takeBackLost() {
        Map.copyOf(underWay).forEach((number, batch) -> {
            if (!workers.isAlive(batch.worker().id()) || batch.delivery().state() == Future.State.FAILED) {
                settle(number);
                batch.tasks().stream()
                        .filter(task -> !results.containsKey(task))
                        .forEach(unsent::add);
            }
        });
    }

    private void feed() {
        List<Workers.Worker> reachable = workers.reachable(workload.getClass().getName());
        if (unsent.isEmpty() || reachable.stream().noneMatch(worker -> room(worker) > 0)) {
            return;
        }
        List<Integer> open = List.copyOf(unsent);
        List<List<Integer>> shares = Packing.longestFirst(
                open.stream().mapToDouble(task -> works[task]).toArray(),
                reachable.stream().mapToDouble(Workers.Worker::speed).toArray(),
                reachable.stream().mapToDouble(Workers.Worker::queued).toArray());
        for (int i = 0; i < reachable.size(); i++) {
            Workers.Worker worker = reachable.get(i);
            Iterator<Integer> share = shares.get(i).stream().map(open::get).iterator();
            double nanos = shares.get(i).stream()
                            .mapToDouble(task -> works[open.get(task)])
                            .sum()
                    / worker.speed();
            double budget = worker.speed()
                    * (reachable.size() == 1 ? BATCH_NANOS : Math.clamp(nanos / PARTS, SHORTEST_NANOS, BATCH_NANOS));
            while (room(worker) > 0 && share.hasNext()) {
                send(worker, share, budget);
            }
        }
    }

    private long room(Workers.Worker worker) {
        return UNDER_WAY
                - underWay.values().stream()
                        .filter(batch -> batch.worker().id().equals(worker.id()))
                        .count();
    }

    private void send(Workers.Worker worker, Iterator<Integer> share, double budget) {
        List<Integer> chosen = new ArrayList<>();
        double work = 0;
        while (share.hasNext() && chosen.size() < MOST_TASKS && (chosen.size() < worker.threads() || work < budget)) {
            chosen.add(share.next());
            work += works[chosen.getLast()];
        }
        int number = sent.size();
        Batch batch =
                batchOf.apply(number, Json.text(chosen.stream().map(tasks::get).toList()));
        Future<Void> delivery = sender.send(Letter.of(Event.of(batch, number)), worker.partition());
        sent.add(new Sent(worker, chosen, work, new RunCancelled(batch.timeline(), batch.site()), delivery));
        underWay.put(number, sent.getLast());
        workers.addQueued(worker.id(), work);
        chosen.forEach(unsent::remove);
    }

    private void accept(BatchDone done) {
        String json = done.results();
        if (json == null) {
            throw new BadInputException(done.worker() + " could not simulate. " + done.failure());
        }
        Sent batch = sent.get(done.number());
        settle(done.number());
        workers.measure(done.worker(), workload.getClass().getName(), batch.work(), done.nanos());
        List<R> answers = Json.readList(json, workload.resultType());
        for (int i = 0; i < batch.tasks().size(); i++) {
            results.putIfAbsent(batch.tasks().get(i), answers.get(i));
            unsent.remove(batch.tasks().get(i));
        }
    }

    private void settle(int number) {
        Sent batch = underWay.remove(number);
        if (batch != null) {
            workers.addQueued(batch.worker().id(), -batch.work());
        }
    }

    /** Stops the batches that nobody waits for any more. A recall that is lost only wastes them. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void recall() {
        boolean interrupted = Thread.interrupted();
        Map.copyOf(underWay).forEach((number, batch) -> {
            settle(number);
            sender.send(Letter.of(Event.of(batch.recall())), batch.worker().partition());
        });
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
