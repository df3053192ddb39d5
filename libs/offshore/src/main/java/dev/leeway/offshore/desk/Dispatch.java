package dev.leeway.offshore.desk;

import dev.leeway.core.Default;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decision for one shift.
 *
 * @param shift its index in the season, from 0
 * @param plan the id of the plan that it followed
 * @param requested the vessels whose charter was requested in this shift
 * @param extended the vessels that were due to leave, and are kept on for this shift
 */
public record Dispatch(
        int shift,
        Instant start,
        String policy,
        String plan,
        List<Trip> trips,
        List<Idle> idle,
        List<String> requested,
        @Default("[]") List<String> extended) {
    public Dispatch(
            int shift,
            Instant start,
            String policy,
            String plan,
            List<Trip> trips,
            List<Idle> idle,
            List<String> requested) {
        this(shift, start, policy, plan, trips, idle, requested, List.of());
    }

    public List<Visit> visits() {
        return trips.stream().flatMap(trip -> trip.visits().stream()).toList();
    }

    public Dispatch with(List<Trip> sailing, List<Idle> inHarbour) {
        return new Dispatch(shift, start, policy, plan, sailing, inHarbour, requested, extended);
    }

    /**
     * One vessel's trip.
     *
     * @param cost of the trip itself, without its visits
     * @param overtimeHours how long after the shift's end it is back; only a planner can ask for that
     * @param aborted whether the true weather of a simulated shift turned it back. It is paid for, and its visits are not made.
     * @param km of a trip that follows a sailing plan's route; null for one to the farm and back
     */
    public record Trip(
            String base,
            String vesselType,
            String vessel,
            double hours,
            int technicians,
            double cost,
            List<Visit> visits,
            String reason,
            @Default("0") double overtimeHours,
            boolean aborted,
            @Nullable Double km) {

        public Trip(
                String base,
                String vesselType,
                String vessel,
                double hours,
                int technicians,
                double cost,
                List<Visit> visits,
                String reason,
                double overtimeHours,
                boolean aborted) {
            this(base, vesselType, vessel, hours, technicians, cost, visits, reason, overtimeHours, aborted, null);
        }

        public Trip(
                String base,
                String vesselType,
                String vessel,
                double hours,
                int technicians,
                double cost,
                List<Visit> visits,
                String reason,
                double overtimeHours) {
            this(base, vesselType, vessel, hours, technicians, cost, visits, reason, overtimeHours, false);
        }

        public Trip(
                String base,
                String vesselType,
                String vessel,
                double hours,
                int technicians,
                double cost,
                List<Visit> visits,
                String reason) {
            this(base, vesselType, vessel, hours, technicians, cost, visits, reason, 0);
        }
    }

    /**
     * One crew's work on one job.
     *
     * @param job unique within the season
     * @param visit which of the job's visits this is, from 1; an estimate where the job's progress counts in hours
     * @param hours how long the crew is to work, where the job's progress counts in hours
     */
    public record Visit(
            String job,
            String turbine,
            String task,
            int visit,
            int visits,
            @Nullable Double hours) {
        public Visit(String job, String turbine, String task, int visit, int visits) {
            this(job, turbine, task, visit, visits, null);
        }
    }

    /** A vessel that stays in harbour. */
    public record Idle(String base, String vesselType, String vessel, Cause cause, String reason) {}

    public enum Cause {
        OUT_OF_SERVICE,
        OUT_OF_SEASON,
        NOT_CHARTERED,
        OFF_DUTY,
        NO_WEATHER_DATA,
        WEATHER,
        NO_WORK,
        NO_TECHNICIANS,
        NOT_WORTH_THE_TRIP,
        /** Every visit of its trip was taken off it. */
        CALLED_OFF,
        /** The shift was decided too late for anyone to sail by it. */
        MISSED,
        /** A planner holds it in harbour. */
        HELD,
        /** It is not yet back from a trip of an earlier shift. */
        AT_SEA,
        PORT_CALL,
        /** A daughter craft's own vessel is not on site. */
        NO_MOTHER_VESSEL,
        /** Jobs are open, but await a part, a berth or the end of a lift. */
        WORK_NOT_READY
    }
}
