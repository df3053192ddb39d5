package dev.leeway.simulation.season;

/** The closed {@link Ledger} of each of a task's scenarios, one after another. */
public record SeasonLedgers(double[] entries) {}
