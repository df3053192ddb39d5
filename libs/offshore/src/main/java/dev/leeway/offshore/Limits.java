package dev.leeway.offshore;

/** The roughest weather in which a vessel can be under way. */
public record Limits(double maxWaveM, double maxWindMs) {
    public Limits {
        Checks.between("maxWaveM", maxWaveM, 0, 1000);
        Checks.between("maxWindMs", maxWindMs, 0, 1000);
    }
}
