package dev.leeway.optimiser;

import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.Topic;
import dev.leeway.events.fleet.internal.SailingEvents;
import dev.leeway.events.orders.Models;
import dev.leeway.events.studies.Studies;
import dev.leeway.messaging.batches.WorkerPool;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.service.Background;
import dev.leeway.messaging.service.Cancellable;
import dev.leeway.messaging.service.Deliveries;
import dev.leeway.messaging.service.Retry;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Queues requests in lanes, so that a live plan never waits for the thread of a replay, a study, a training or a
 * sailing plan. It stores nothing: the same request always gives the same answer, under the same id.
 */
@Singleton
public class Optimiser {
    /** Requests held in memory. Past this, the rest wait in Kafka. */
    private static final int MOST_HELD = 4000;

    private static final int STUDIES_AT_ONCE = 2;

    private final Cancellable work = new Cancellable(MOST_HELD);
    private final ExecutorService live = Cancellable.threads("live-plan", planners());
    private final ExecutorService replays = Cancellable.threads("replay-plan", planners());
    private final ExecutorService studies = Cancellable.threads("study", STUDIES_AT_ONCE);
    private final ExecutorService liveModels = Cancellable.threads("live-model", 1);
    private final ExecutorService replayModels = Cancellable.threads("replay-model", 1);
    private final ExecutorService sailing = Cancellable.threads("sailing-plan", sailingPlanners());
    private final Superseded superseded = new Superseded();
    private final Deliveries deliveries;
    private final WorkerPool workers;
    private final Answers answers;
    private final MeterRegistry metrics;

    Optimiser(Deliveries deliveries, Sender sender, MeterRegistry metrics) {
        this.deliveries = deliveries;
        this.workers = new WorkerPool(sender);
        this.answers = new Answers(workers, sender);
        this.metrics = metrics;
    }

    /** More than the cores, since a planner spends much of its time waiting for workers. */
    private static int planners() {
        return 2 * Runtime.getRuntime().availableProcessors();
    }

    /** Each keeps a core busy for up to a minute. With two, one large farm does not hold up the others. */
    private static int sailingPlanners() {
        return Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
    }

    void start(@Observes StartupEvent start, Background background) {
        background.follow(workers::hear, Topic.WORKERS, Topic.RESULTS);
    }

    @Incoming("requests")
    @Blocking
    CompletionStage<Void> take(Message<byte[]> message) {
        return deliveries.start(message, event -> {
            if (event.payload() instanceof Studies.Cancelled) {
                return work.cancel(event.key());
            }
            if (event.payload() instanceof SailingEvents.Wanted) {
                return work.submit(event.key(), sailing, superseded.unless(event.key(), () -> answer(event)));
            }
            return work.submit(event.key(), laneOf(event.payload()), () -> answer(event));
        });
    }

    private ExecutorService laneOf(Payload request) {
        if (request instanceof Studies.Requested) {
            return studies;
        }
        boolean isLive = request.timeline().equals(Names.LIVE);
        if (request instanceof Models.Wanted) {
            return isLive ? liveModels : replayModels;
        }
        return isLive ? live : replays;
    }

    private void answer(Event request) {
        long start = System.nanoTime();
        Payload answer = Retry.get("reach the workers", () -> answers.to(request.payload()));
        metrics.timer("leeway.solve", "request", EventType.of(request.payload()).id())
                .record(Duration.ofNanos(System.nanoTime() - start));
        deliveries.answer(Event.of(answer, request.id()));
    }
}
