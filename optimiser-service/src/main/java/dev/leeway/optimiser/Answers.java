package dev.leeway.optimiser;

import dev.leeway.core.Progress;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.internal.SailingEvents;
import dev.leeway.events.internal.Packed;
import dev.leeway.events.internal.SupplierEvents;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.Models;
import dev.leeway.events.studies.Studies;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.SharedModel;
import dev.leeway.inventory.forecast.internal.Training;
import dev.leeway.messaging.batches.WorkerPool;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.service.DeadLetters;
import dev.leeway.messaging.service.Heap;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.planning.fleet.FleetBound;
import dev.leeway.planning.fleet.FleetBudget;
import dev.leeway.planning.fleet.FleetStudy;
import dev.leeway.planning.fleet.Replanner;
import dev.leeway.planning.fleet.internal.SailingPlanner;
import dev.leeway.planning.orders.Adviser;
import dev.leeway.planning.orders.Comparison;
import dev.leeway.planning.orders.Planner;
import dev.leeway.planning.orders.internal.PurchasePlanner;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.Cancellation;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;

/** Works out the answer to one request with the same planners that the command line uses. */
record Answers(WorkerPool workers, Sender sender) {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(500);

    /** A request that cannot be met is answered with the reason. Only cancellation and an outage of Kafka are thrown. */
    Payload to(Payload request) {
        try {
            return Heap.fitting(() -> solve(request));
        } catch (CancellationException | KafkaException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            Cancellation.check();
            String reason = DeadLetters.reason(e);
            return switch (request) {
                case ItemDecisions.PlanWanted item ->
                    new PlanRefused(item.timeline(), item.site(), reason, item.revision());
                case FarmDecisions.PlanWanted farm ->
                    new PlanRefused(farm.timeline(), farm.site(), reason, farm.revision());
                case Models.Wanted wanted -> wanted.failed(reason);
                case SupplierEvents.PurchaseWanted wanted -> wanted.failed(reason);
                case SailingEvents.Wanted wanted -> wanted.failed(reason);
                default -> new Studies.Ended(request.timeline(), null, reason);
            };
        }
    }

    private Payload solve(Payload request) {
        BatchRunner runner = workers.runner(request.timeline(), !(request instanceof Studies.Requested));
        return switch (request) {
            case ItemDecisions.PlanWanted wanted ->
                new ItemDecisions.Planned(
                        wanted.timeline(),
                        wanted.location(),
                        wanted.item(),
                        wanted.revision(),
                        Planner.plan(wanted.request(), runner),
                        wanted.number());
            case FarmDecisions.PlanWanted wanted ->
                new FarmDecisions.Planned(
                        wanted.timeline(), wanted.farm(), wanted.revision(), Replanner.plan(wanted.request(), runner));
            case SupplierEvents.PurchaseWanted wanted -> wanted.answered(PurchasePlanner.plan(wanted.unpacked()));
            case SailingEvents.Wanted wanted -> wanted.answered(sail(wanted.unpacked()));
            case Models.Wanted wanted -> train(wanted);
            case Studies.Requested study -> new Studies.Ended(study.timeline(), Json.tree(study(study, runner)), null);
            default -> throw new IllegalStateException("Not a request: " + request);
        };
    }

    private static SailingPlan sail(SailingRequest request) {
        return SailingPlanner.plan(new Desk(request.terms()), request);
    }

    private static Models.Trained train(Models.Wanted wanted) {
        SharedModel model = Training.train(Packed.read(wanted.series(), Series.class), wanted.asOf());
        return new Models.Trained(
                wanted.timeline(), wanted.version(), wanted.asOf(), model.items(), Packed.of(Stream.of(model)), null);
    }

    private Object study(Studies.Requested study, BatchRunner runner) {
        Progress progress = progressOf(study.timeline());
        if (study.bound() != null) {
            return FleetBound.solve(study.bound(), progress);
        }
        if (study.fleet() != null) {
            return FleetStudy.run(study.fleet(), runner, progress);
        }
        if (study.budget() != null) {
            return FleetBudget.run(study.budget(), runner, progress);
        }
        Studies.MethodsRequest asked = Objects.requireNonNull(study.comparison());
        return Comparison.of(
                asked.item(), (item, method) -> Adviser.advise(item, asked.firstDay(), method, runner), progress);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost report is made good by the next.
    private Progress progressOf(String timeline) {
        var reportedAt = new AtomicLong(System.nanoTime() - BETWEEN_REPORTS.toNanos());
        return (done, total) -> {
            long last = reportedAt.get();
            long now = System.nanoTime();
            if (now - last >= BETWEEN_REPORTS.toNanos() && reportedAt.compareAndSet(last, now)) {
                sender.send(Event.of(new Studies.Progressed(timeline, done, total), done, total));
            }
        };
    }
}
