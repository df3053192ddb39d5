package dev.leeway.worker;

import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.simulation.Batch;
import dev.leeway.events.simulation.BatchDone;
import dev.leeway.events.simulation.Heartbeat;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.service.Background;
import dev.leeway.messaging.service.Cancellable;
import dev.leeway.messaging.service.DeadLetters;
import dev.leeway.messaging.service.Deliveries;
import dev.leeway.messaging.service.Heap;
import dev.leeway.messaging.service.Retry;
import dev.leeway.simulation.Backend;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Takes batches and answers them. It never works on the consumer's thread, so a long batch evicts nobody. */
@Singleton
public class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final String CHANNEL = "batches";

    private final String id = "worker-" + UUID.randomUUID().toString().substring(0, 8);
    private final Cancellable batches = new Cancellable();
    private final AtomicLong finished = new AtomicLong();
    private final Backend backend;
    private final int threads;
    private final Kernels kernels;
    private final Deliveries deliveries;
    private final MeterRegistry metrics;
    // Apart, so that a re-plan never queues behind a study.
    private final Lane urgent;
    private final Lane patient;

    Worker(
            @ConfigProperty(name = "leeway.backend", defaultValue = "auto") Backend backend,
            @ConfigProperty(name = "leeway.threads") OptionalInt threads,
            Receiver receiver,
            Deliveries deliveries,
            MeterRegistry metrics) {
        this.backend = backend;
        this.threads = threads.orElse(Runtime.getRuntime().availableProcessors());
        this.kernels = new Kernels(backend, receiver);
        this.deliveries = deliveries;
        this.metrics = metrics;
        this.urgent = new Lane("urgent", this.threads);
        this.patient = new Lane("study", this.threads);
    }

    void start(@Observes StartupEvent start, Background background, KafkaClientService clients, Sender sender) {
        LOG.infof("%s runs on %s with %d threads", id, backend.resolve(), threads);
        FunctionCounter.builder("leeway.backend.fallbacks", Backend.class, _ -> Backend.fallbacks())
                .register(metrics);
        background.repeat("send a heartbeat", () -> {
            var consumer = clients.getConsumer(CHANNEL);
            if (consumer != null) {
                Cluster.await(
                        sender.send(heartbeat(consumer.getAssignments().await().atMost(Heartbeat.SILENCE))));
            }
            Retry.pause(Heartbeat.INTERVAL);
        });
    }

    private Event heartbeat(Set<TopicPartition> owned) {
        var beat = new Heartbeat(
                Names.LIVE,
                id,
                Instant.now(),
                backend.resolve().name().toLowerCase(Locale.ROOT),
                threads,
                owned.stream().map(TopicPartition::partition).sorted().toList(),
                batches.count(),
                finished.get());
        return Event.of(beat, beat.time());
    }

    @Incoming(CHANNEL)
    @Blocking
    CompletionStage<Void> take(Message<byte[]> message) {
        return deliveries.start(
                message,
                event -> event.payload() instanceof Batch batch
                        ? batches.submit(
                                batch.site(),
                                laneOf(batch).handlers(),
                                () -> deliveries.answer(Event.of(answer(batch), batch.number())))
                        : batches.cancel(event.payload().site()));
    }

    private Lane laneOf(Batch batch) {
        return batch.urgent() ? urgent : patient;
    }

    private BatchDone answer(Batch batch) {
        try {
            return Heap.fitting(() -> run(batch));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            return new BatchDone(batch.timeline(), batch.site(), batch.number(), id, 0, null, DeadLetters.reason(e));
        }
    }

    private BatchDone run(Batch batch) {
        try (Kernels.Lease<?, ?> lease = kernels.lease(batch)) {
            Lane.Outcome outcome = laneOf(batch).run(lease, batch.tasks());
            finished.incrementAndGet();
            metrics.timer("leeway.batches", "workload", lease.name()).record(Duration.ofNanos(outcome.nanos()));
            metrics.counter("leeway.simulation.tasks", "workload", lease.name())
                    .increment(outcome.results().size());
            metrics.counter("leeway.simulation.paths", "workload", lease.name()).increment((double) outcome.paths());
            return new BatchDone(
                    batch.timeline(),
                    batch.site(),
                    batch.number(),
                    id,
                    outcome.nanos(),
                    Json.text(outcome.results()),
                    null);
        }
    }
}
