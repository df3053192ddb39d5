package dev.leeway.events;

import java.time.Duration;

/** The Kafka topics, with how long each keeps its events. */
public enum Topic {
    SALES("demand.sales"),
    PERIODS("demand.periods"),
    READINGS("weather.readings"),
    FAILURES("turbine.failures"),
    SHIFTS("offshore.shifts"),
    REPORTS("operations.reports"),
    ORDERS("decisions.orders"),
    PURCHASES("decisions.purchases"),
    DISPATCH("decisions.dispatch"),
    ALERTS("operations.alerts", 1, Duration.ofDays(14)),
    CHANGES("sites.changes", 1, Duration.ofHours(1)),
    PLAN_REQUESTS("plans.requests"),
    PLANS("plans.published"),
    /** Each worker needs a partition of its own. */
    BATCHES("simulation.batches", 16, Duration.ofHours(1)),
    RESULTS("simulation.results", 1, Duration.ofHours(1)),
    WORKERS("simulation.workers", 1, Duration.ofHours(1)),
    WORKLOADS("simulation.workloads", 1, Duration.ofDays(1)),
    /** Outlasts the events that point into it. */
    CHUNKS("bulk.chunks", 1, Duration.ofDays(21)),
    DEAD_LETTERS("dead.letters", 1, Duration.ofDays(21)),
    /** Outlasts the letters that it is about. */
    RESENT_LETTERS("dead.letters.resent", 1, Duration.ofDays(28));

    private final String id;
    private final int partitions;
    private final Duration retention;

    Topic(String id) {
        this(id, 4, Duration.ofDays(14));
    }

    Topic(String id, int partitions, Duration retention) {
        this.id = id;
        this.partitions = partitions;
        this.retention = retention;
    }

    public String id() {
        return id;
    }

    /** For a topic that Leeway creates. One that exists is used as it is. */
    public int partitions() {
        return partitions;
    }

    public Duration retention() {
        return retention;
    }
}
