package dev.leeway.planning.fleet;

import static dev.leeway.planning.fleet.Scorecard.require;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.VesselType;
import dev.leeway.planning.fleet.Jobs.Job;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Follows the turbines that are off their moorings, for the {@link Referee}. */
final class Towing {
    private static final class Away {
        final Job job;
        final Outages.Outage outage;
        boolean reachedPort;
        double hoursUnderWay;

        Away(Job job, Outages.Outage outage) {
            this.job = job;
            this.outage = outage;
        }
    }

    private final Farm farm;
    private final Jobs jobs;
    private final Scorecard card;
    private final Map<String, Away> byTurbine = new HashMap<>();

    Towing(Farm farm, Jobs jobs, Scorecard card) {
        this.farm = farm;
        this.jobs = jobs;
        this.card = card;
    }

    boolean isAwayForAnother(Job job) {
        Away away = byTurbine.get(job.asset);
        return away != null && !away.job.equals(job);
    }

    boolean anyInPort() {
        return byTurbine.values().stream().anyMatch(away -> away.reachedPort);
    }

    /** A way that is not carried on in this shift has to begin again. */
    void enter(Set<String> visited) {
        for (Away away : Map.copyOf(byTurbine).values()) {
            if (!visited.contains(away.job.id)) {
                card.note(Seen.TOW_BROKEN_OFF, away.hoursUnderWay > 0);
                away.hoursUnderWay = 0;
                if (away.reachedPort) {
                    card.bases += port().dayRate() / farm.shifts().perDay();
                } else {
                    moor(away);
                }
            }
        }
    }

    void tow(Job job, VesselType tugs, double hours, double shiftHours) {
        Tow tow = Objects.requireNonNull(job.task.tow());
        Away away = byTurbine.computeIfAbsent(
                job.asset,
                asset -> new Away(
                        job, jobs.outages.begin(asset, 1, 1 - job.task.outputLoss(), Double.POSITIVE_INFINITY)));
        double way = port().distanceKm() / 1.852 / tow.speedKnots()
                + (away.reachedPort ? tow.reconnectHours() : tow.unmoorHours());
        card.note(Seen.TOW_OVER_SEVERAL_SHIFTS, away.hoursUnderWay > 0);
        away.hoursUnderWay += hours;
        require(away.hoursUnderWay < way + 1e-5, "A tow ends where it arrives", job.id);
        if (away.hoursUnderWay < way - 1e-5) {
            require(hours > shiftHours - 1e-5, "A tow does not pause at sea", job.id);
            return;
        }
        card.sail(tugs, 2 * port().distanceKm());
        if (away.reachedPort) {
            card.note(Seen.TOW_FINISHED, true);
            away.outage.until = jobs.outages.now;
            jobs.outages.begin(job.asset, 1, 1, 3600 * hours);
            jobs.finish(job);
        } else {
            away.reachedPort = true;
            away.hoursUnderWay = 0;
            job.ready = jobs.outages.now + 3600 * hours + Jobs.DAY * job.task.hours() / port().hoursPerDay();
            card.parts += job.task.cost();
        }
    }

    /** After the shift's visits. A turbine that came back in it held its berth until then. */
    void leave() {
        if (!byTurbine.isEmpty()) {
            require(byTurbine.size() <= port().berths(), "Each turbine has a berth", byTurbine.keySet());
            card.note(
                    Seen.BERTHS_FULL,
                    byTurbine.size() == port().berths()
                            && jobs.open.values().stream()
                                    .anyMatch(job -> job.task.tow() != null && !byTurbine.containsKey(job.asset)));
            byTurbine.values().removeIf(away -> !jobs.open.containsKey(away.job.id));
        }
    }

    private void moor(Away away) {
        away.outage.until = jobs.outages.now;
        byTurbine.remove(away.job.asset);
    }

    private Port port() {
        return Objects.requireNonNull(farm.port());
    }
}
