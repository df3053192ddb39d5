package dev.leeway.offshore.internal;

import dev.leeway.core.Default;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.sailing.Technician;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a farm keeps between steps, apart from its {@link Archive}.
 *
 * @param live false in a replay, which takes no reports and misses no shift
 * @param revision of the newest terms
 * @param runningSince when it was registered or came back from retirement; shifts from before are its past, not missed
 * @param next the books after the latest shift, from which the next will open
 * @param waiting failures after the latest shift's vessels leave
 * @param jobNumbers by task, the highest number that a repair has had, so that none is used twice
 * @param asked the last request for a plan
 * @param waitingOrders changes to work orders since the latest shift's vessels left
 * @param away the absences that were reported by name
 */
public record FarmState(
        boolean live,
        long revision,
        Instant runningSince,
        Opening next,
        @Nullable ShiftRecord latest,
        List<Fact.Failed> waiting,
        List<Fact.Absent> absences,
        Map<String, Integer> jobNumbers,
        @Nullable Asked asked,
        @Default("[]") List<OrderChange> waitingOrders,
        @Default("[]") List<Technician> crew,
        @Default("[]") List<Fact.Away> away) {

    /** Without work orders or a crew list. */
    public FarmState(
            boolean live,
            long revision,
            Instant runningSince,
            Opening next,
            @Nullable ShiftRecord latest,
            List<Fact.Failed> waiting,
            List<Fact.Absent> absences,
            Map<String, Integer> jobNumbers,
            @Nullable Asked asked) {
        this(
                live,
                revision,
                runningSince,
                next,
                latest,
                waiting,
                absences,
                jobNumbers,
                asked,
                List.of(),
                List.of(),
                List.of());
    }

    public record Asked(long revision, DeskState books) {}

    /** Before the first shift, with the desk of revision 0. */
    public static FarmState first(Desk desk, boolean live, Instant now) {
        var opening = new Opening(desk.start().state(), 0, false);
        return new FarmState(live, 0, now, opening, null, List.of(), List.of(), Map.of(), null);
    }

    /** When the latest dispatch stops being a draft, if it is one. */
    public @Nullable Instant deadline() {
        return latest == null || !latest.isDraft() ? null : latest.deadline();
    }
}
