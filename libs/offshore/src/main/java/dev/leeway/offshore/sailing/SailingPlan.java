package dev.leeway.offshore.sailing;

import dev.leeway.offshore.desk.Dispatch;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who goes where in one shift, in which order and when.
 *
 * @param value of the work
 * @param bound no plan of this shift has more {@code value} less {@code tripCost}; null for a draft that has none yet
 * @param windows when each vessel may be at sea
 * @param ashore those of the crew list who are on no trip
 * @param outlook the days that follow, as far as the forecast goes
 * @param changes from the plan before, in words
 */
public record SailingPlan(
        Instant start,
        Instant end,
        double value,
        double tripCost,
        @Nullable Double bound,
        List<Trip> trips,
        List<Idle> idle,
        List<LeftOut> leftOut,
        List<Window> windows,
        List<Ashore> ashore,
        List<Day> outlook,
        List<Risk> atRisk,
        List<String> changes,
        List<String> warnings) {

    public enum Action {
        DROP,
        PICK_UP
    }

    /**
     * One vessel's trip. A vessel that stays offshore departs from the middle of the farm, and is back there.
     *
     * @param technicians on board at departure
     * @param names theirs; empty without a crew list, and for a vessel with its own crew
     */
    public record Trip(
            String vessel,
            String base,
            String vesselType,
            Instant depart,
            Instant back,
            double km,
            double cost,
            int technicians,
            List<String> names,
            List<Stop> stops) {}

    /**
     * A drop or a pick-up. Both of a visit give the same team, hours and value.
     *
     * @param time when the transfer begins
     * @param hours of work in this visit
     * @param hoursLeft after it; 0 if it finishes the job
     * @param value of those hours
     */
    public record Stop(
            Instant time,
            String asset,
            String job,
            String task,
            Action action,
            int technicians,
            List<String> names,
            double hours,
            double hoursLeft,
            double value) {}

    public record Idle(String vessel, Dispatch.Cause cause, String reason) {}

    /**
     * An open job that is on no trip.
     *
     * @param stuck whether no weather would let this fleet and crew do it; its reason then has the remedy
     * @param possible whether it could be done in this shift, and gave way to other work or to its cost
     */
    public record LeftOut(String job, String asset, String task, String reason, boolean stuck, boolean possible) {}

    /** A stretch of the shift that is known to be within a vessel's limits. */
    public record Window(String vessel, Instant from, Instant until) {}

    /** {@code spare} is for someone who could have sailed. */
    public record Ashore(String name, String reason, boolean spare) {}

    /**
     * A later day, with the night that leads into it.
     *
     * @param chance that some vessel can make a useful trip in its first shift
     * @param waveM the highest that is forecast for that shift
     * @param windMs likewise
     * @param atRisk the jobs of {@link SailingPlan#atRisk} that are due on it
     */
    public record Day(
            LocalDate date, double chance, double waveM, double windMs, List<Work> work, List<String> atRisk) {}

    /** A visit that is pencilled in. {@code shift} is its shift's start. */
    public record Work(Instant shift, String vessel, String job, String asset, String task, double hours) {}

    /** A due date that may be missed. */
    public record Risk(String job, String asset, Instant due, String reason) {}

    public List<Stop> drops() {
        return trips.stream()
                .flatMap(trip -> trip.stops().stream())
                .filter(stop -> stop.action() == Action.DROP)
                .toList();
    }

    public SailingPlan withOutlook(List<Day> days, List<Risk> risks) {
        return new SailingPlan(
                start, end, value, tripCost, bound, trips, idle, leftOut, windows, ashore, days, risks, changes,
                warnings);
    }

    public SailingPlan withBound(@Nullable Double other) {
        return new SailingPlan(
                start, end, value, tripCost, other, trips, idle, leftOut, windows, ashore, outlook, atRisk, changes,
                warnings);
    }
}
