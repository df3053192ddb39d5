package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.Arrays;
import java.util.List;

/**
 * What a search counts beside value and cost: a planner's moves, urgent jobs, and keeping to the plan before. None of it
 * is part of a plan's value.
 */
final class Preferences {
    /** So much of the cost of a usual trip, and so much of a visit's own worth. */
    private record Weight(double ofTrip, double ofWorth) {}

    private static final Weight SAME_VESSEL = new Weight(1.5, 0.25);
    private static final Weight OTHER_VESSEL = new Weight(0.5, 0.15);
    private static final Weight NEW_JOB = new Weight(0, 0);
    private static final Weight PASSED_OVER = new Weight(-0.3, -0.1);
    // Shares of the cost of a usual trip.
    private static final double CHANGED_TRIP = 0.25;
    private static final double CHANGED_ORDER = 0.1;
    /** An hour of a long job that goes ahead whatever its value, in {@link #unit}s. */
    private static final double WANTED_HOUR = 0.1;

    /** The worth of a middling visit. */
    final double unit;

    final double usualTrip;

    private final Morning morning;
    /** By vessel and job. */
    private final double[][] forJob;

    private final double[] forHour;
    /** By vessel: its stops still to come in the plan before; -1 for one whose job has been closed. */
    private final int[][] oldStops;

    private final double[][] oldHours;

    Preferences(Morning morning) {
        this.morning = morning;
        List<Job> jobs = morning.jobs;
        double[] worths = jobs.stream()
                .mapToDouble(job -> Math.abs(job.visitWorth()))
                .filter(worth -> worth > 0)
                .sorted()
                .toArray();
        unit = worths.length == 0 ? 1 : worths[worths.length / 2];
        usualTrip = Math.max(
                unit / 20,
                morning.boats.stream()
                        .mapToDouble(boat -> boat.route.tripCost())
                        .average()
                        .orElse(0));
        // More than all else together, with the dearest trip.
        double urgent = 2 * Arrays.stream(worths).sum()
                + 10 * unit
                + 2 * usualTrip * jobs.size()
                + morning.boats.stream()
                        .mapToDouble(boat -> boat.costPerKm * boat.speed * morning.shift.hours)
                        .max()
                        .orElse(0);
        double moved =
                urgent * (2 + 2 * jobs.stream().filter(Preferences::isUrgent).count());
        int boats = morning.boats.size();
        forJob = new double[boats][jobs.size()];
        forHour = new double[jobs.size()];
        oldStops = new int[boats][];
        oldHours = new double[boats][];
        for (int b = 0; b < boats; b++) {
            List<SailingPlan.Stop> stops = morning.stopsAhead(b);
            oldStops[b] = stops.stream().mapToInt(morning::stopOf).toArray();
            oldHours[b] = stops.stream().mapToDouble(SailingPlan.Stop::hours).toArray();
        }
        for (int j = 0; j < jobs.size(); j++) {
            Job job = jobs.get(j);
            double must = morning.fixedBoat[j] >= 0 ? moved : isUrgent(job) ? urgent : 0;
            forHour[j] = job.isElastic() && (must > 0 || job.isOut())
                    ? Math.max(0, -job.value / job.hours) + (job.isOut() && job.value > 0 ? 0 : WANTED_HOUR * unit)
                    : 0;
            if (isUrgent(job) && !job.whole && job.longestVisit > 0) {
                // Or a token hour would earn all of its urgency.
                forHour[j] += urgent / job.longestVisit;
            }
            for (int b = 0; b < boats; b++) {
                forJob[b][j] = (job.isOut() ? 0 : must) + steadiness(j, b);
            }
        }
    }

    private static boolean isUrgent(Job job) {
        return job.order.priority() == WorkOrder.Priority.URGENT;
    }

    private double steadiness(int job, int boat) {
        if (morning.request.previous() == null) {
            return 0;
        }
        int old = morning.oldBoat[job];
        Weight weight =
                old == boat ? SAME_VESSEL : old >= 0 ? OTHER_VESSEL : morning.passedOver[job] ? PASSED_OVER : NEW_JOB;
        return weight.ofTrip * usualTrip
                + weight.ofWorth * Math.max(0, morning.jobs.get(job).visitWorth());
    }

    double of(int boat, int job, double hours) {
        return forJob[boat][job] + forHour[job] * hours;
    }

    /** For the vessel that suits it best. */
    double most(int job) {
        return forJob.length == 0 ? 0 : forJob[Math.max(0, morning.oldBoat[job])][job];
    }

    /** What it costs to tell a vessel's master and teams of this trip in place of the one that they know. */
    double ofChange(int boat, int[] stops, double[] hours, double depart) {
        if (morning.request.previous() == null || isAsBefore(boat, stops, hours, depart)) {
            return 0;
        }
        int turned = 0;
        int last = -1;
        for (int stop : stops) {
            for (int at = 0; at < oldStops[boat].length; at++) {
                if (oldStops[boat][at] == stop) {
                    turned += at < last ? 1 : 0;
                    last = at;
                }
            }
        }
        return usualTrip * (CHANGED_TRIP + CHANGED_ORDER * turned);
    }

    boolean isAsBefore(int boat, int[] stops, double[] hours, double depart) {
        SailingPlan.Trip old = morning.boats.get(boat).previous;
        return Arrays.equals(stops, oldStops[boat])
                && Arrays.equals(hours, oldHours[boat])
                && (old == null || Math.abs(morning.shift.hour(old.depart()) - depart) < Hours.SLACK);
    }
}
