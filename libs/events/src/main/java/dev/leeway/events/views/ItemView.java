package dev.leeway.events.views;

import dev.leeway.core.Default;
import dev.leeway.events.Alert;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.forecast.Forecast;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item as it stands.
 *
 * @param today the day that is open
 * @param order the latest
 * @param stock before today's sales, after all that has been reported of today
 * @param due the units that should arrive today
 * @param received those reported so far, or null
 * @param ledger the totals of the days that are closed
 * @param exceptions why a planner should look at it
 * @param revision of its terms, to send as {@code expectedRevision} with a change
 * @param counted the units of today's count, or null
 * @param discarded the units reported as thrown away today
 * @param awaitsPlan whether a plan is being made, which may change the draft
 * @param proposed what the facts now call for, where a committed order is outdated
 * @param needsReview whether the latest order is in doubt, and nobody has accepted or overridden it
 * @param doubts why it is in doubt, in whole sentences
 * @param deliveryDate the first day of the period in which it arrives
 * @param forecastError of the days that are closed
 * @param awaitsModel whether the shared model is being trained with its history for the first time, which may change the draft
 */
public record ItemView(
        String timeline,
        String site,
        @Nullable String location,
        String item,
        Standing standing,
        String method,
        Item terms,
        ItemInputs.Routine routine,
        LocalDate today,
        ItemDecisions.@Nullable Ordered order,
        Stock stock,
        double due,
        @Nullable Double received,
        Forecast forecast,
        Ledger ledger,
        List<String> exceptions,
        List<Alert> alerts,
        @Nullable Long revision,
        @Nullable Double counted,
        @Default("0") double discarded,
        boolean awaitsPlan,
        @Nullable Integer proposed,
        boolean needsReview,
        @Default("[]") List<String> doubts,
        @Nullable LocalDate deliveryDate,
        @Default("{}") ForecastError forecastError,
        boolean awaitsModel) {
    public ItemView(
            String timeline,
            String site,
            @Nullable String location,
            String item,
            Standing standing,
            String method,
            Item terms,
            ItemInputs.Routine routine,
            LocalDate today,
            ItemDecisions.@Nullable Ordered order,
            Stock stock,
            double due,
            @Nullable Double received,
            Forecast forecast,
            Ledger ledger,
            List<String> exceptions,
            List<Alert> alerts) {
        this(
                timeline,
                site,
                location,
                item,
                standing,
                method,
                terms,
                routine,
                today,
                order,
                stock,
                due,
                received,
                forecast,
                ledger,
                exceptions,
                alerts,
                null,
                null,
                0,
                false,
                null,
                false,
                List.of(),
                null,
                ForecastError.NONE,
                false);
    }
}
