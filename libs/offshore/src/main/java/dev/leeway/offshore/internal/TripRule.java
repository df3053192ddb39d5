package dev.leeway.offshore.internal;

/** The arithmetic of a trip's length, which {@link dev.leeway.offshore.Route} describes. */
public final class TripRule {
    private TripRule() {}

    /** The hours on site after adding so many visits of one task. Tasks must come in packing order. */
    public static double timeAfter(
            double time, boolean vesselStays, double visitHours, double handlingHours, int visits) {
        return vesselStays
                ? time + visits * (visitHours + handlingHours)
                : (time > visitHours ? time : visitHours) + visits * handlingHours;
    }
}
