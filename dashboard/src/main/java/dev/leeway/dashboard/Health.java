package dev.leeway.dashboard;

import dev.leeway.messaging.client.Lag;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Asks every service and server at once, and takes a short silence for a no, since a frozen one never refuses. */
@Singleton
public class Health {
    private static final Duration PATIENCE = Duration.ofMillis(2500);
    private static final List<String> WITH_DATABASE = List.of(Lag.DEMAND, Lag.WEATHER, Lag.SCHEDULER);
    private static final List<String> SERVICES =
            List.of(Lag.DEMAND, Lag.WEATHER, Lag.SCHEDULER, Lag.OPTIMISER, Lag.WORKER);

    private final Services services;
    private final Lag lag;

    record Findings(List<SystemResource.ServiceState> services, List<SystemResource.ServerState> servers) {}

    /** What one service says: whether it runs at all, and whether its database answers it. */
    record Witness(boolean runs, boolean hasDatabase) {}

    Health(Services services, Lag lag) {
        this.services = services;
        this.lag = lag;
    }

    Findings look() {
        var asked = SERVICES.stream().map(this::stateOf).toList();
        var witnesses = WITH_DATABASE.stream().map(this::witness).toList();
        var states = asked.stream().map(CompletableFuture::join).toList();
        boolean kafka = states.stream().map(SystemResource.ServiceState::lag).anyMatch(Objects::nonNull);
        Boolean database =
                databaseAnswers(witnesses.stream().map(CompletableFuture::join).toList());
        return new Findings(
                states,
                List.of(
                        new SystemResource.ServerState("Kafka", kafka),
                        new SystemResource.ServerState("PostgreSQL", database)));
    }

    /** Null if no service that could tell is running. */
    static @Nullable Boolean databaseAnswers(List<Witness> witnesses) {
        if (witnesses.stream().anyMatch(Witness::hasDatabase)) {
            return true;
        }
        return witnesses.stream().anyMatch(Witness::runs) ? false : null;
    }

    private CompletableFuture<SystemResource.ServiceState> stateOf(String service) {
        return services.answers(service, "/q/health/ready", PATIENCE)
                .thenCombine(
                        lagOf(service), (ready, behind) -> new SystemResource.ServiceState(service, ready, behind));
    }

    private CompletableFuture<Witness> witness(String service) {
        return services.answers(service, "/q/health/live", PATIENCE)
                .thenCombine(services.answers(service, "/internal/database", PATIENCE), Witness::new);
    }

    private CompletableFuture<@Nullable Long> lagOf(String service) {
        var answer = new CompletableFuture<@Nullable Long>();
        Thread asking = Thread.startVirtualThread(() -> {
            try {
                answer.complete(lag.of(service));
            } catch (KafkaException away) {
                answer.complete(null);
            }
        });
        return answer.completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((_, _) -> asking.interrupt());
    }
}
