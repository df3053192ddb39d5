package dev.leeway.events.simulation;

import dev.leeway.events.Payload;

/** Nobody waits for this run's batches any more. */
public record RunCancelled(String timeline, String site) implements Payload {}
