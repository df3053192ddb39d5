package dev.leeway.events.views;

import dev.leeway.core.Default;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a farm has in hand after its latest shift's visits.
 *
 * @param jobs the repairs, and the services of which there is more to say than their visits left
 * @param output by asset, the share of its output that faults on it and towards the shore leave, where that is not all
 * @param charters those that are running or have been requested
 */
public record OpenWork(
        @Default("[]") List<Job> jobs,
        @Default("{}") Map<String, Double> output,
        @Default("[]") List<Stock> parts,
        @Default("[]") List<Charter> charters) {
    public static final OpenWork NONE = new OpenWork(List.of(), Map.of(), List.of(), List.of());

    /**
     * One open job.
     *
     * @param hoursLeft at sea; for a tow, the tugs' hours
     * @param outputLoss the share of output that it takes from each of the {@code turbines} that stop with its asset
     * @param partDue when its part comes, if it waits for one
     * @param inPortUntil when its repair in port ends, if that is under way
     */
    public record Job(
            String job,
            String task,
            String asset,
            double hoursLeft,
            double outputLoss,
            int turbines,
            @Nullable Instant due,
            @Nullable Instant partDue,
            @Nullable Tow tow,
            @Nullable Instant inPortUntil) {}

    /** Where a turbine is that is to be repaired in port. */
    public enum Tow {
        AT_THE_FARM,
        GOING_IN,
        IN_PORT,
        COMING_BACK
    }

    /** A task's spare parts. {@code onOrder} has the time at which each comes, whether for the stock or for a job. */
    public record Stock(String task, int inStock, List<Instant> onOrder) {}

    public record Charter(String vessel, Instant from, Instant until) {}
}
