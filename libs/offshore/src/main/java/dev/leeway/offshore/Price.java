package dev.leeway.offshore;

import java.time.Instant;

/** The price of a megawatt-hour from this time until the next price. */
public record Price(Instant from, double perMwh) {}
