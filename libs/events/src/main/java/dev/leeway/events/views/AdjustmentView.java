package dev.leeway.events.views;

import dev.leeway.inventory.forecast.Adjustment;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An adjustment of one live item. demand-service answers {@code /internal/adjustments?from=} with those of all items
 * that last until that day or later.
 *
 * @param id names it to withdraw it; one that was made for many items has the same on each
 */
public record AdjustmentView(
        UUID id, @Nullable String location, String item, Adjustment adjustment, String by, Instant time) {}
