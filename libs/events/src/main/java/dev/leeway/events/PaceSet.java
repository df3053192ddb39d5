package dev.leeway.events;

/** Changes a replay's pace. While it is paused, it still takes {@code steps} more days or shifts. */
public record PaceSet(String timeline, String site, Pace pace, int steps) implements Payload {}
