package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of vessel.
 *
 * @param technicians its seats
 * @param tasks the tasks that it can do; empty means all
 * @param nights whether it works the shifts after the day's first
 * @param staysOffshore whether it stays at the farm while on hire, and so makes no round trip
 * @param ownCrew whether it brings its technicians, and so takes none from the base
 * @param workHours the longest that its crews work on a visit, in place of the tasks' own limits
 * @param jackingHours lost before it can work at a turbine
 * @param fieldKm what it sails in a shift of work if it stays offshore; null for two hours at its speed
 * @param daughterCraft the vessel types that it carries. They take its technicians, and sail only while it is on site.
 * @param transit its limits under way, if they differ from those at work
 * @param daylight whether it sails only between sunrise and sunset
 * @param responseMinutes in a sailing plan, the furthest that it may be from a team that it has out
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
        boolean ownCrew,
        @Nullable Double workHours,
        @Default("0") double jackingHours,
        @Nullable Double fieldKm,
        @Nullable PortCall portCall,
        @Default("[]") List<String> daughterCraft,
        @Nullable Limits transit,
        boolean daylight,
        @Nullable Double responseMinutes) {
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
        daughterCraft = List.copyOf(daughterCraft);
        Checks.between("workHours", workHours == null ? 1 : workHours, 1, 24);
        Checks.between("jackingHours", jackingHours, 0, 240);
        Checks.between("fieldKm", fieldKm == null ? 0 : fieldKm, 0, 5000);
        Checks.between("responseMinutes", responseMinutes == null ? 0 : responseMinutes, 0, 1440);
        if (!staysOffshore && (portCall != null || !daughterCraft.isEmpty())) {
            throw new BadInputException(
                    portCall != null ? "portCall" : "daughterCraft",
                    id + " goes home after each shift",
                    "Add 'staysOffshore: true', or leave this out");
        }
    }

    public VesselType(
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
            boolean nights,
            boolean staysOffshore,
            boolean ownCrew) {
        this(
                id,
                hire,
                speedKnots,
                technicians,
                costPerKm,
                co2KgPerKm,
                dockHours,
                maxWaveM,
                maxWindMs,
                tasks,
                nights,
                staysOffshore,
                ownCrew,
                null,
                0,
                null,
                null,
                List.of(),
                null,
                false,
                null);
    }

    /** No vessel does a remote task, and only one that lists a tow does it. */
    public boolean canDo(Task task) {
        return !task.remote() && (tasks.isEmpty() ? task.tow() == null : tasks.contains(task.id()));
    }
}
