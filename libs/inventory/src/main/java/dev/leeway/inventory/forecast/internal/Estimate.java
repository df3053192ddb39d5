package dev.leeway.inventory.forecast.internal;

/** What is known of one effect on the logarithm of sales. */
public record Estimate(double mean, double variance) {}
