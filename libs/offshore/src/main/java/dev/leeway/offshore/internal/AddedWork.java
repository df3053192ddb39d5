package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import java.time.Instant;
import java.util.List;

/** Holds the jobs that a planner adds to the rules that bind one trip to another, or to the port. */
record AddedWork(Farm farm, OpenJobs jobs) {

    /** {@code planned} are the shift's other visits. */
    void requireWorkable(DeskState.Job job, List<Dispatch.Visit> planned, Instant leaving) {
        jobs.obstacle(job, leaving).ifPresent(why -> {
            throw new BadInputException(why + ". Add it to a shift after that.");
        });
        for (Dispatch.Visit other : planned) {
            boolean lift = jobs.isLift(job.task());
            if (other.turbine().equals(job.turbine()) && (lift || jobs.isLift(other.task()))) {
                throw new BadInputException("Nobody else may work at " + job.turbine() + " during "
                        + (lift ? job.id() : other.job()) + ". Skip " + other.job() + " to add " + job.id() + ".");
            }
        }
        long begun = planned.stream()
                .flatMap(visit -> jobs.find(visit.job()).stream())
                .filter(this::needsBerth)
                .count();
        if (needsBerth(job) && jobs.freeBerths() <= begun) {
            throw new BadInputException(
                    job.id() + " needs a berth in port, and all are taken. Wait until a turbine is back.");
        }
    }

    private boolean needsBerth(DeskState.Job job) {
        return jobs.isTow(job) && !jobs.isAway(job);
    }

    /** A vessel and its daughter craft share the technicians that it has room for. */
    void requireOnBoard(Route route, List<Dispatch.Trip> trips, long carriers) {
        VesselType carrier = farm.motherOf(route.type()).orElse(route.type());
        int needed = trips.stream()
                .filter(trip -> trip.base().equals(route.base().id()))
                .filter(trip -> trip.vesselType().equals(carrier.id())
                        || carrier.daughterCraft().contains(trip.vesselType()))
                .mapToInt(Dispatch.Trip::technicians)
                .sum();
        long aboard = carriers * carrier.technicians();
        if (!carrier.daughterCraft().isEmpty() && needed > aboard) {
            throw new BadInputException(carrier.id() + " has " + Words.count(aboard, "technician")
                    + " on board, and its visits and its daughter craft's need " + needed + ". Skip another job.");
        }
    }
}
