package dev.leeway.events.views;

import dev.leeway.offshore.Reading;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a farm's sailing plans are made from. The plan itself is in its latest dispatch.
 *
 * @param optimising whether the optimiser is still working on that plan
 * @param crew as it was listed
 * @param absences those reported by name that are not over
 * @param moves made to that plan, earliest first
 * @param hours each clock hour from the latest shift's start on; what is unknown is null
 */
public record SailingView(
        boolean optimising,
        List<Job> orders,
        List<Technician> crew,
        List<Absence> absences,
        List<Moved> moves,
        List<Reading> hours) {

    /**
     * An open job.
     *
     * @param order with the hours that are left now
     * @param own false for one that a failure or the calendar opened
     * @param vessel that visits it in the latest plan, until that visit is reported
     * @param blocked why nobody can work on it for now
     * @param onHold the reason, if it was put on hold
     */
    public record Job(
            WorkOrder order,
            boolean own,
            double hoursWorked,
            @Nullable String vessel,
            double hoursPlanned,
            @Nullable String blocked,
            @Nullable String onHold) {}

    /** {@code fact} names it to correct or withdraw it. */
    public record Absence(UUID fact, String technician, Instant from, Instant until, String reason) {}

    /** {@code canUndo} is for the move whose {@code fact} can be withdrawn now. */
    public record Moved(UUID fact, Move move, String summary, String by, Instant time, boolean canUndo) {}
}
