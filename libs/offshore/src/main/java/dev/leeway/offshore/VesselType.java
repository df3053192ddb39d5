package dev.leeway.offshore;

import dev.leeway.core.Default;
import java.util.List;

/**
 * A kind of vessel.
 *
 * @param technicians its seats
 * @param tasks the tasks that it can do; empty means all
 * @param nights whether it works the shifts after the day's first
 * @param staysOffshore whether it stays at the farm while on hire, and so makes no round trip
 * @param ownCrew whether it brings its technicians, and so takes none from the base
 */
public record VesselType(
        String id,
        Hire hire,
        double speedKnots,
        int technicians,
        double costPerKm,
        double co2KgPerKm,
        double dockHours,
        double maxWaveM,
        double maxWindMs,
        List<String> tasks,
        @Default("true") boolean nights,
        boolean staysOffshore,
        boolean ownCrew) {
    public VesselType {
        Checks.id(id);
        Checks.between("speedKnots", speedKnots, 0.1, 500);
        Checks.between("technicians", technicians, 1, 1000);
        Checks.money("costPerKm", costPerKm);
        Checks.money("co2KgPerKm", co2KgPerKm);
        Checks.between("dockHours", dockHours, 0, 24);
        Checks.between("maxWaveM", maxWaveM, 0, 1000);
        Checks.between("maxWindMs", maxWindMs, 0, 1000);
        tasks = List.copyOf(tasks);
    }

    public boolean canDo(Task task) {
        return tasks.isEmpty() || tasks.contains(task.id());
    }
}
