package dev.leeway.offshore.internal.sailing;

/** A trip may be under way from {@code depart} until {@code back}, and at its stops from {@code firstStop} until {@code lastEnd}. */
public record Window(double depart, double firstStop, double lastEnd, double back) {
    double length() {
        return lastEnd - firstStop;
    }

    Window within(double from, double to) {
        return new Window(Math.max(depart, from), Math.max(firstStop, from), Math.min(lastEnd, to), Math.min(back, to));
    }

    boolean holds(Window other) {
        return depart <= other.depart && firstStop <= other.firstStop && lastEnd >= other.lastEnd && back >= other.back;
    }
}
