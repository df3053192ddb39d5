package dev.leeway.offshore.sailing;

import dev.leeway.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A planner's change to a sailing plan.
 *
 * <ul>
 *   <li>{@code job} and {@code vessel}: the job goes on that vessel.
 *   <li>{@code job} alone: it is left out.
 *   <li>{@code technician} and {@code job}: they join its team, in place of {@code replaces} if that is given.
 *   <li>{@code technician} alone: they stay ashore.
 * </ul>
 */
public record Move(
        @Nullable String job,
        @Nullable String vessel,
        @Nullable String technician,
        @Nullable String replaces) {

    public Move {
        if ((job == null && technician == null) || (vessel != null && technician != null)) {
            throw new BadInputException(
                    "Name a 'job' and perhaps its 'vessel', or a 'technician' and perhaps their 'job'.");
        }
        if (replaces != null && (technician == null || job == null)) {
            throw new BadInputException("'replaces' needs the 'technician' who comes, and the 'job'. Give both.");
        }
    }

    /** Such as "WO3 moved to port-ctv-2". */
    public String inWords() {
        if (technician == null) {
            return job + (vessel == null ? " left out" : " moved to " + vessel);
        }
        return job == null
                ? technician + " kept ashore"
                : technician + " moved to " + job + (replaces == null ? "" : " in place of " + replaces);
    }
}
