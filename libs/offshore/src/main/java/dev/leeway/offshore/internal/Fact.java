package dev.leeway.offshore.internal;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Something that was reported or decided about a farm, and that can be corrected or withdrawn. */
public sealed interface Fact {

    Stamp stamp();

    /** A correction keeps the stamp. Of two reports on one thing, that with the later {@code time} counts. */
    record Stamp(UUID id, String by, Instant time) {
        /** Of what nobody reported to this farm, such as a replay's failures. */
        public static final Stamp NONE = new Stamp(new UUID(0, 0), "", Instant.EPOCH);
    }

    /**
     * A turbine has stopped.
     *
     * @param revision of the terms by which its task is named
     * @param job the number of its job, or 0 until it has one
     */
    record Failed(Stamp stamp, Failure failure, long revision, int job) implements Fact {

        public Failed(Stamp stamp, Failure failure) {
            this(stamp, failure, 0, 0);
        }
    }

    /**
     * How a visit went.
     *
     * @param shift its start, or null for the visit that crews would be reporting on now
     * @param vessel that was to make it; empty until the report is taken
     * @param hours that the crew really worked, if not those planned
     * @param hoursLeft that the job still needs after it, if the crew says so; 0 finishes the job
     */
    record Visited(
            Stamp stamp,
            @Nullable Instant shift,
            String job,
            boolean done,
            String vessel,
            @Nullable Double hours,
            @Nullable Double hoursLeft)
            implements Fact {
        public Visited(
                Stamp stamp, @Nullable Instant shift, String job, boolean done, String vessel, @Nullable Double hours) {
            this(stamp, shift, job, done, vessel, hours, null);
        }

        public Visited(Stamp stamp, @Nullable Instant shift, String job, boolean done, String vessel) {
            this(stamp, shift, job, done, vessel, null);
        }

        public Visited(Stamp stamp, @Nullable Instant shift, String job, boolean done) {
            this(stamp, shift, job, done, "");
        }
    }

    /** A vessel is away, or with {@code technicians} so many of a base's are. {@code name} is the vessel's or the base's. */
    record Absent(Stamp stamp, String name, @Nullable Integer technicians, Instant from, Instant until)
            implements Fact {}

    /** Someone on the crew list is away, such as when sick. */
    record Away(Stamp stamp, String technician, Instant from, Instant until, String reason) implements Fact {}

    /**
     * Work orders, which are taken all or not at all. One whose id is open is edited.
     *
     * @param complete whether they are all that are open, so that the work orders which are missing are closed
     * @param closed the ids of others, which are closed if they are open
     * @param onHold by id of one of the {@code orders}, why nobody is to work on it for now
     */
    record Ordered(
            Stamp stamp, List<WorkOrder> orders, boolean complete, List<String> closed, Map<String, String> onHold)
            implements Fact {
        public Ordered(Stamp stamp, List<WorkOrder> orders, boolean complete) {
            this(stamp, orders, complete, List.of(), Map.of());
        }
    }

    /** A work order, or any other open job, needs so many hours more. With 0 it is closed. */
    record Progressed(Stamp stamp, String job, double hoursLeft) implements Fact {}

    /** A planner changes the sailing plan of the latest shift, which starts at this time. */
    record Moved(Stamp stamp, Instant shift, Move move) implements Fact {}

    /**
     * A planner accepts a dispatch, or changes it.
     *
     * @param overtime whether trips may end after the shift
     * @param expected the visits that the planner saw, if they are to be checked
     * @param expectedTrips the same for the trips of a sailing plan
     */
    record Reviewed(
            Stamp stamp,
            Instant shift,
            List<String> hold,
            List<String> release,
            List<String> skip,
            List<Assignment> add,
            boolean overtime,
            @Nullable List<Assignment> expected,
            String reason,
            @Nullable List<SailingPlan.Trip> expectedTrips)
            implements Fact {

        public Reviewed(
                Stamp stamp,
                Instant shift,
                List<String> hold,
                List<String> release,
                List<String> skip,
                List<Assignment> add,
                boolean overtime,
                @Nullable List<Assignment> expected,
                String reason) {
            this(stamp, shift, hold, release, skip, add, overtime, expected, reason, null);
        }

        public String changesInWords() {
            return Words.override(this);
        }

        public boolean overrides() {
            return !(hold.isEmpty() && release.isEmpty() && skip.isEmpty() && add.isEmpty());
        }
    }
}
