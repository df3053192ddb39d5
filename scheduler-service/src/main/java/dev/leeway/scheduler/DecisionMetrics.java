package dev.leeway.scheduler;

import dev.leeway.events.Names;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** What monitoring hears of live decisions. {@code kind} is that of their sites. */
final class DecisionMetrics {
    private static final String COMMITTED = "leeway.decisions.committed";
    private static final String FALLBACKS = "leeway.decision.fallbacks";

    private final MeterRegistry registry;

    DecisionMetrics(MeterRegistry registry) {
        this.registry = registry;
        // A counter that first appears at 1 shows no increase.
        for (String kind : List.of(Names.ITEMS, Names.FARMS)) {
            registry.counter(COMMITTED, "kind", kind);
            registry.counter(FALLBACKS, "kind", kind);
        }
    }

    void drafted(String kind, Instant caused) {
        registry.timer("leeway.decision.latency", "kind", kind).record(Duration.between(caused, Instant.now()));
    }

    void committed(String kind, boolean withoutPlan) {
        registry.counter(COMMITTED, "kind", kind).increment();
        registry.counter(FALLBACKS, "kind", kind).increment(withoutPlan ? 1 : 0);
    }
}
