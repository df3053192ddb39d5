package dev.leeway.offshore.internal;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that can happen to a farm. */
public sealed interface Input {

    /** The next shift is to be planned. A replay's failures come with it; a live farm's are {@link Reported}. */
    record ShiftOpened(Conditions conditions, List<Failure> failures, Instant openedAt) implements Input {}

    /** More is known of the weather of a shift that has been opened. */
    record WeatherRevised(Conditions conditions) implements Input {}

    record Reported(Fact fact) implements Input {}

    /** Replaces the fact with the same id. */
    record Corrected(Fact fact) implements Input {}

    record Withdrawn(UUID fact) implements Input {}

    /**
     * A planner wants a new draft of the latest shift, or of what is left of it.
     *
     * @param stopsMade by vessel that has not kept to a sailing plan's times, how many stops it has made or begun
     * @param inHarbour vessels that should have left by that plan, and have not
     */
    record PlanAgain(Instant shift, Map<String, Integer> stopsMade, List<String> inHarbour) implements Input {
        public PlanAgain(Instant shift) {
            this(shift, Map.of(), List.of());
        }
    }

    /** The optimiser's answer to {@link Outputs.SailingWanted}. {@code plan} is null if it could make none. */
    record SailingPlanned(
            Instant shift, String fingerprint, @Nullable SailingPlan plan) implements Input {}

    /** Replaces the crew list. Without one, teams have no names. */
    record CrewListed(List<Technician> crew) implements Input {}

    /** Adds someone to the crew list, or replaces the one of that name. */
    record TechnicianSet(Technician technician) implements Input {}

    record TechnicianRemoved(String name) implements Input {}

    /** As {@link Fleet#parse} takes it. */
    record FleetChosen(String fleet) implements Input {}

    /** Their season starts with the next shift to open. It also brings a retired farm back. */
    record TermsChanged(Terms terms) implements Input {}

    /** The optimiser's answer to a request under this revision of the terms. */
    record PlanMade(long revision, Plan plan) implements Input {}

    /** Nothing but time has passed. Send it at the state's {@link FarmState#deadline}. */
    record Deadline() implements Input {}

    record Retired() implements Input {}

    /** A replay's season is over, with the failures since its last shift began. */
    record SeasonOver(List<Failure> lastFailures) implements Input {}
}
