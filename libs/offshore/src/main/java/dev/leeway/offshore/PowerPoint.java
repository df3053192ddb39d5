package dev.leeway.offshore;

/** One point of a turbine's power curve. */
public record PowerPoint(double windMs, double kw) {}
