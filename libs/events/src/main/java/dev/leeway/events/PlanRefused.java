package dev.leeway.events;

/** The optimiser could not make the plan that was asked for. */
public record PlanRefused(String timeline, String site, String reason) implements Payload {}
