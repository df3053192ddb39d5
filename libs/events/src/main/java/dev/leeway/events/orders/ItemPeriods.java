package dev.leeway.events.orders;

import dev.leeway.events.Replay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What demand-service tells the scheduler, in one ordered stream for each item. */
public final class ItemPeriods {
    private ItemPeriods() {}

    /** The terms that hold from the forecast's first day. */
    public record Opened(
            String timeline,
            @Nullable String location,
            String item,
            Item terms,
            Method method,
            Forecast forecast,
            ItemInputs.Routine routine,
            @Nullable Replay replay)
            implements ItemEvent {}

    /**
     * A day is over.
     *
     * @param silent nothing was heard although much was expected, so the forecast has not learnt from it
     * @param late sold on earlier days, and heard of only after those were closed
     */
    public record PeriodClosed(
            String timeline,
            @Nullable String location,
            String item,
            ClosedPeriod period,
            boolean silent,
            List<SalesDay> late)
            implements ItemEvent {}

    /** The item is retired. */
    public record Closed(String timeline, @Nullable String location, String item) implements ItemEvent {}
}
