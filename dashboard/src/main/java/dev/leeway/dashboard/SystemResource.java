package dev.leeway.dashboard;

import dev.leeway.events.Topic;
import dev.leeway.events.simulation.Heartbeat;
import dev.leeway.messaging.service.Background;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "System")
public class SystemResource {
    private final Map<String, Heard> heard = new ConcurrentHashMap<>();
    private final Health health;
    private final Intake intake;
    private final SecurityIdentity caller;

    private record Heard(Heartbeat beat, Instant time) {}

    /** {@code lag} counts the events that it has yet to take, and is null while Kafka cannot be reached. */
    public record ServiceState(
            String name, boolean ready, @Nullable Long lag) {}

    public record WorkerState(String id, String backend, int threads, int running, long finished, Instant heardAt) {}

    /** Kafka or PostgreSQL. {@code answers} is null while no service that could tell is running. */
    public record ServerState(String name, @Nullable Boolean answers) {}

    public record SystemState(
            Instant time, List<ServiceState> services, List<WorkerState> workers, List<ServerState> servers) {}

    public record Caller(String name, Set<String> roles) {}

    SystemResource(Health health, Intake intake, SecurityIdentity caller) {
        this.health = health;
        this.intake = intake;
        this.caller = caller;
    }

    void start(@Observes StartupEvent start, Background background) {
        background.follow(
                event -> {
                    if (event.payload() instanceof Heartbeat beat) {
                        heard.put(beat.site(), new Heard(beat, Instant.now()));
                        forgetSilent();
                    }
                },
                Topic.WORKERS);
    }

    @GET
    @Path("me")
    @Operation(summary = "Say who the credential belongs to, and what it allows")
    public Caller me() {
        return new Caller(intake.caller(null), new TreeSet<>(caller.getRoles()));
    }

    @GET
    @Path("system")
    @Operation(summary = "Show the services, their lag, the workers, Kafka and PostgreSQL")
    public SystemState system() {
        Health.Findings found = health.look();
        forgetSilent();
        List<WorkerState> workers = heard.values().stream()
                .map(each -> new WorkerState(
                        each.beat().site(),
                        each.beat().backend(),
                        each.beat().threads(),
                        each.beat().running(),
                        each.beat().finished(),
                        each.time()))
                .sorted(Comparator.comparing(WorkerState::id))
                .toList();
        return new SystemState(Instant.now(), found.services(), workers, found.servers());
    }

    private void forgetSilent() {
        heard.values().removeIf(each -> each.time().plus(Heartbeat.SILENCE).isBefore(Instant.now()));
    }
}
