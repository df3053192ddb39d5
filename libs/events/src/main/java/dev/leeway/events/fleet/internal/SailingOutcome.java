package dev.leeway.events.fleet.internal;

import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The scheduler's answer to an action on a farm with sailing plans.
 *
 * @param fact by which it is corrected or withdrawn; null if it is no fact, or changed nothing
 * @param plan the latest shift's, after it
 */
public record SailingOutcome(
        String message,
        @Nullable UUID fact,
        List<String> opened,
        List<String> changed,
        List<String> closed,
        @Nullable SailingPlan plan) {}
